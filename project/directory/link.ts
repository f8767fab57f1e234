import type { Member } from "../../model/config/member.ts";
import type { Config } from "../../model/config/schema.ts";
import { interfacesOf, sectionsOf } from "../../model/directory/interfaces.ts";
import { plainWords } from "../../model/directory/names.ts";
import { UsageError } from "../../model/errors.ts";
import { inLinkOrder, opacOf } from "../../model/opac/opac.ts";
import { supportedFields } from "../../model/opac/plan.ts";
import type { OpacQuery } from "../../model/opac/query.ts";
import { permalink } from "../../model/opac/record-link.ts";
import { firstSearchLink, type SearchLink } from "../../model/opac/search-link.ts";
import { unknownMember } from "../../model/unknown-member.ts";

/** A member by its id or ISIL, as typed on the command line. */
export function memberNamed({ members, groups }: Config, name: string): Member {
  const member = members.find(({ id, isil, formerly = [] }) =>
    [id, isil, ...formerly].some((each) => each?.toLowerCase() === name.toLowerCase()),
  );
  if (member) return member;
  const ids = members.map(({ id }) => id);
  throw unknownMember(name, ids, groups);
}

/** The address of a record or a search in a member's OPAC, or an error that says why there is none. */
export function linkInto(
  config: Config,
  name: string,
  { query, record, section }: { query: OpacQuery; record?: string; section?: string },
): SearchLink {
  const member = memberNamed(config, name);
  const interfaces = inLinkOrder(interfacesOf(section === undefined ? member : withSection(member, section)));
  if (interfaces.length === 0) {
    throw new UsageError(`"${member.id}" has no active web or SRU interface. Give it one: opac: { product, url }.`);
  }
  const url = record && interfaces.map((settings) => permalink(settings, { id: record })).find(Boolean);
  if (url) return { url, asKeywords: [], leftOut: [] };
  const link = firstSearchLink(interfaces, query);
  if (link) return link;
  if (record !== undefined) {
    throw new UsageError(
      `The OPAC of "${member.id}" has no address for the id "${record}". ` +
        'Check the id, and the "record", "id" and "constants" of its interface.',
    );
  }
  const fields = supportedFields(opacOf(interfaces[0]));
  const mend = fields.length > 0 ? `It searches: ${fields.join(", ")}.` : 'Give it a "product" or a "search" template.';
  throw new UsageError(`The OPAC of "${member.id}" cannot search ${Object.keys(query).join(" and ")} alone. ${mend}`);
}

function withSection(member: Member, wanted: string): Pick<Member, "sections"> {
  const all = sectionsOf(member);
  const named = all.filter(({ name }) => name && plainWords(name) === plainWords(wanted));
  const sections = named.length > 0 ? named : all.filter(({ materials }) => materials.some((each) => each === wanted));
  if (sections.length > 0) return { sections };
  const known = new Set(all.flatMap(({ name, materials }) => [name ?? [], materials].flat()));
  throw new UsageError(`"${member.id}" has no section "${wanted}". Choose from: ${[...known].join(", ")}.`);
}
