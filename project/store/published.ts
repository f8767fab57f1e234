import type { Member } from "../../model/config/member.ts";
import type { Holding } from "../../model/record/document.ts";
import type { MirroredHolding } from "../../model/site/mirror.ts";

/**
 * Places copies that another site published in this site's directory. A copy of a library that is not listed here
 * is the harvesting member's, with that library's name as its location.
 */
export function holdingsPlacer(members: readonly Member[], member: Member): (copy: MirroredHolding) => Holding {
  const byIsil = new Map(members.flatMap(({ id, isil }) => (isil ? [[isil.toUpperCase(), id]] : [])));
  const byId = new Map(members.map((each) => [each.id, each]));
  return ({ name, isil, ...copy }) => {
    const namesake = byId.get(copy.library);
    const isSame = namesake?.name === name && !(isil && namesake.isil);
    const library = byIsil.get(isil?.toUpperCase() ?? "") ?? (isSame ? copy.library : undefined);
    if (library) return { ...copy, library };
    return { ...copy, library: member.id, location: [name, copy.location].filter(Boolean).join(", ") };
  };
}
