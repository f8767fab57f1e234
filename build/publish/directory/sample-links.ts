import type { Member } from "../../../model/config/member.ts";
import { recordLink } from "../../../model/opac/record-link.ts";
import type { Project } from "../../../model/project.ts";
import { openMember } from "../../../project/store/open-member.ts";
import { LibraryCodes } from "../../../records/mappings/copies/library-codes.ts";
import { MemberMapper } from "../../normalize/member-mapper.ts";

/**
 * A few records with their links, spread evenly through a member's store. The links are made afresh, not read from the site,
 * so that an editor can try a mended template before the next build.
 */
export function sampleRecords(project: Project, member: Member, count: number): { id: string; url?: string }[] {
  const store = count > 0 ? openMember(project, member.id) : undefined;
  if (!store) return [];
  try {
    const mapper = new MemberMapper(member, new LibraryCodes([member]), project.config.site.languages[0]);
    return store.ranges(Math.max(1, Math.ceil(store.counts.live / count))).flatMap(({ from }) => {
      const header = store.header(from);
      // A record from another site's mirror brings its own link, which is that site's to check.
      const mapped = header && !header.part.origin ? mapper.map(header, store.pieces(header)) : undefined;
      if (mapped?.kind !== "bibliographic") return [];
      return [{ id: mapped.document.id, url: recordLink(member, mapped.document) }];
    });
  } finally {
    store.close();
  }
}

export const sampleLinks = (project: Project, member: Member, count: number): { id: string; url: string }[] =>
  sampleRecords(project, member, count).flatMap(({ id, url }) => (url ? [{ id, url }] : []));
