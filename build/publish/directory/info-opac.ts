import { membersOfGroup } from "../../../model/config/group.ts";
import type { Member } from "../../../model/config/member.ts";
import type { OpacInterface } from "../../../model/config/opac.ts";
import type { Config } from "../../../model/config/schema.ts";
import { byPriority, interfacesOf, isActive, sectionsOf } from "../../../model/directory/interfaces.ts";
import { METASEARCH_PATH } from "../../../model/directory/library.ts";
import { homeOf, opacOf, protocolOf } from "../../../model/opac/opac.ts";
import { supportedFields } from "../../../model/opac/plan.ts";
import { interfaceKey, type MemberCheck } from "../../../project/directory/link-check.ts";
import type { Page } from "../section.ts";
import type { Listing } from "./listing.ts";
import type { Places } from "./places.ts";

/** What the page shows of a member. Naming the keys keeps private notes and sources away from every template. */
const SHOWN = [
  ...["isil", "address", "latitude", "longitude", "coverage", "covers", "website", "email", "phone", "request"],
  ...["notes", "created", "updated", "compiler", "mirror"],
];

function describeInterface(settings: OpacInterface, check: MemberCheck | undefined): object {
  const opac = opacOf(settings);
  const { name, notes, priority, timeout } = settings;
  return {
    ...{ name, notes, priority, timeout },
    protocol: protocolOf(settings),
    software: opac.label,
    address: homeOf(settings),
    active: isActive(settings),
    fields: supportedFields(opac),
    outcome: check?.interfaces.find(({ key }) => key === interfaceKey(settings))?.outcome,
  };
}

/** MAI's InfoOPAC record: all that is public about one library and its catalogue. */
export function infoOpacPage(
  member: Member,
  listing: Listing,
  around: { places: Places; groups: { id: string; name: string; members: Set<string> }[]; check?: MemberCheck },
): Page {
  const { places, groups, check } = around;
  const region = places.regions.find(({ name }) => name === member.region);
  const namesakes = places.provinces.filter(({ name }) => name === member.province);
  const web = interfacesOf(member).find((settings) => protocolOf(settings) === "web");
  const sections = sectionsOf(member).map(({ name, materials, complete, notes, interfaces }) => ({
    ...{ name, materials, complete, notes },
    interfaces: interfaces.toSorted(byPriority).map((settings) => describeInterface(settings, check)),
  }));
  const tried = check?.records.filter(({ outcome }) => outcome !== "unknown") ?? [];
  const canBeAsked = interfacesOf(member).some((settings) => opacOf(settings).search);
  return {
    path: listing.path,
    template: "directory/library.njk",
    bulk: true,
    title: { text: member.name },
    description: [member.name, member.city, member.region].filter(Boolean).join(", "),
    data: {
      library: { ...listing, ...Object.fromEntries(Object.entries(member).filter(([key]) => SHOWN.includes(key))) },
      region,
      province: namesakes.find((province) => province.region === region) ?? namesakes[0],
      groups: groups.filter(({ members }) => members.has(member.id)),
      home: web && homeOf(web),
      search: canBeAsked && `${METASEARCH_PATH}?choose=selective&only=${member.id}`,
      sections,
      checked: check?.checked,
      recordLinks: { tried: tried.length, working: tried.filter(({ outcome }) => outcome === "ok").length },
    },
  };
}

export function groupsOf({ groups }: Config): { id: string; name: string; members: Set<string> }[] {
  return groups.map(({ id, name }) => ({ id, name, members: new Set(membersOfGroup(groups, id)) }));
}
