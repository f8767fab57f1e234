import type { Hit } from "../api.ts";
import { rangeOf } from "../format/bytes.ts";
import type { Site } from "../site/site.ts";

export async function hitOf(site: Site, doc: number): Promise<Hit> {
  const layout = await site.layout();
  const [[briefs, row], [profiles, at]] = await Promise.all([layout.briefs.at(doc), layout.profiles.at(doc)]);
  const { languages, type, level, online } = profiles.traits[profiles.traitsOf[at]];
  const year = layout.years[rangeOf(layout.yearStarts, doc)]?.[0];
  return {
    ...briefs[row],
    ...(year !== undefined && { year }),
    languages,
    type,
    level,
    online,
    libraries: profiles.holders[profiles.holdersOf[at]].libraries.map((number) => layout.libraries[number]),
  };
}
