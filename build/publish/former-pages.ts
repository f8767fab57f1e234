import type { Member } from "../../model/config/member.ts";
import type { Page } from "./section.ts";

/**
 * For each page whose address has a member's id, the same address with each of its former ids. A page there leads to
 * the new one. A feed is repeated whole, since its readers follow no such page.
 */
export function formerPages<Each extends Page & { file?: string }>(
  members: readonly Member[],
  pages: Each[],
): (Each | Page)[] {
  const renamed = new Map(members.flatMap((member) => (member.formerly?.length ? [[member.id, member]] : [])));
  const taken = new Set(pages.map(({ path }) => path));
  return pages.flatMap((page) => {
    const [, before, id, after] =
      /^((?:libraries|quality|(?:collections|new)\/libraries)\/)([^/]+)(\/.*)$/.exec(page.path) ?? [];
    const { formerly = [], name: heir } = renamed.get(id) ?? {};
    const paths = formerly.map((former) => before + former + after).filter((path) => !taken.has(path));
    return paths.map((path): Each | Page =>
      page.file
        ? { ...page, path }
        : {
            path,
            template: "moved.njk",
            title: { key: "pages.formerLibrary.title" },
            noindex: true,
            data: { successor: page.path, heir },
          },
    );
  });
}
