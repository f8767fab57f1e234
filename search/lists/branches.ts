import { SUBDIVISION } from "../../model/record/document.ts";
import type { Branch, BranchRequest } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { afterPrefix, deweyDigits, KEY_END, levelsOf, numberKeys } from "../format/keys.ts";
import { deweyQuery, subjectQuery } from "../query/links.ts";
import type { Searcher } from "../searcher.ts";
import type { Site } from "../site/site.ts";
import { countOf } from "./entries.ts";

async function deweyBranches(site: Site, parent: string, scope: DocSet | undefined): Promise<Branch[]> {
  const numbers = await site.list("numbers");
  const digits = deweyDigits(parent);
  const level = async (depth: number): Promise<{ node: string; caption: string; count: number }[]> => {
    const prefix = numberKeys.dewey(digits, depth);
    const nodes: { node: string; caption: string; count: number }[] = [];
    await numbers.each(prefix, afterPrefix(prefix), ({ shard, k }) => {
      const count = countOf(shard, k, scope);
      if (count) nodes.push({ node: shard.keys[k].slice(-depth), caption: shard.texts[k], count });
    });
    return nodes;
  };
  const [children, grandchildren] = await Promise.all([level(digits.length + 1), level(digits.length + 2)]);
  return children.map(({ node, caption, count }) => {
    const value = node.replace(/^\d{3}(?=\d)/, "$&.");
    const leaf = !grandchildren.some((each) => each.node.startsWith(node));
    return { value, label: value.padEnd(3, "0"), ...(caption && { caption }), count, leaf, query: deweyQuery(value) };
  });
}

async function subjectBranches(site: Site, parent: string, scope: DocSet | undefined): Promise<Branch[]> {
  const levels = levelsOf("subject", parent);
  const prefix = levels.length ? `${levels.join(" ")} ` : "";
  const cuts = levels.map((level) => level.length).join(",");
  const found: { branch: Branch; words: string }[] = [];
  const parents = new Set<string>();
  await (await site.list("subject")).each(prefix, afterPrefix(prefix), ({ shard, k }) => {
    const [words, shape = ""] = shard.keys[k].split(KEY_END);
    // A key's shape lists the lengths of all its levels but the last. A see-reference has none.
    const below = cuts ? `${shape},`.startsWith(`${cuts},`) : !shape.startsWith(">");
    const count = below ? countOf(shard, k, scope) : 0;
    if (count === 0) return;
    if (shape !== cuts) {
      const length = Number(shape.split(",")[levels.length]);
      parents.add(words.slice(0, prefix.length + length));
      return;
    }
    const value = shard.texts[k];
    const label = value.split(SUBDIVISION).at(-1) as string;
    found.push({ branch: { value, label, count, leaf: true, query: subjectQuery(value) }, words });
  });
  return found.map(({ branch, words }) => ({ ...branch, leaf: !parents.has(words) }));
}

/** The next level of a tree. A branch with no records in the scope is left out. */
export async function branches(searcher: Searcher, { tree, parent, scope }: BranchRequest): Promise<Branch[]> {
  return (tree === "dewey" ? deweyBranches : subjectBranches)(searcher.site, parent, await searcher.scoped(scope));
}
