import type { DirectoryEntry } from "../config/directory.ts";
import type { OpacInterface, OpacSection } from "../config/opac.ts";
import { MATERIALS } from "./categories.ts";

export type Material = (typeof MATERIALS)[number];

/** Seconds to wait for an interface that sets no time-out of its own. */
export const DEFAULT_TIMEOUT = 15;

type Catalogued = Partial<Pick<DirectoryEntry, "opac" | "sections">>;

/** `opac:` is the short form for one complete section with one interface. */
export function sectionsOf({ opac, sections = [] }: Catalogued): OpacSection[] {
  return opac ? [{ materials: [...MATERIALS], complete: true, interfaces: [opac] }, ...sections] : sections;
}

export const isActive = ({ active }: Pick<OpacInterface, "active">): boolean => active !== false;

/** Priority 1 comes first, and an interface without one comes last. */
export function byPriority(a: Pick<OpacInterface, "priority">, b: Pick<OpacInterface, "priority">): number {
  return (a.priority ?? Number.MAX_SAFE_INTEGER) - (b.priority ?? Number.MAX_SAFE_INTEGER);
}

/** A member's active interfaces, best first: those of sections that hold the material, then of complete sections. */
export function interfacesOf(member: Catalogued, material?: Material): OpacInterface[] {
  if (!member.sections?.length) return member.opac && isActive(member.opac) ? [member.opac] : [];
  const rank = ({ materials, complete }: OpacSection) =>
    (material && !materials.includes(material) ? 2 : 0) + (complete ? 0 : 1);
  return sectionsOf(member)
    .flatMap((section) => section.interfaces.filter(isActive).map((entry) => ({ entry, rank: rank(section) })))
    .sort((a, b) => a.rank - b.rank || byPriority(a.entry, b.entry))
    .map(({ entry }) => entry);
}
