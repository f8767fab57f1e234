import type { Engine } from "./api.ts";
import { parseBox } from "./query/box.ts";
import type { Field } from "./query/box-tokens.ts";
import type { Query } from "./query/tree.ts";
import { filingForm } from "./text/analyse.ts";

const TITLES_CHECKED = 5;
/** In a text all in capitals, fewer words than this are taken for a Boolean query: CATS OR DOGS. */
const SHOUTED_WORDS = 4;

const EMPHASIS = /(?:^|\s)\*\p{L}[^*]*[\p{L}\d.?!)]\*(?:[\s.,]|$)/u;

const isWordPrefix = ({ target }: Field, opensText: boolean): boolean =>
  opensText && target !== "like" && "words" in target;

/** The query that the text of the box stands for. What looks like syntax is plain words if it is, after all, a title. */
export async function readBox(searcher: Pick<Engine, "search">, text: string, best = false): Promise<Query> {
  const { query, doubtful } = parseBox(text);
  const literal: Query = { op: "words", index: "all", text };
  const words = filingForm(text);
  const isLong = words.split(" ").length >= SHOUTED_WORDS;
  const shouted = !/\p{Ll}/u.test(text) && isLong;
  // A citation may be in capitals, have its title between asterisks, or have a subtitle after what looks like a prefix.
  const mayBeCited =
    best &&
    isLong &&
    (shouted ||
      EMPHASIS.test(text) ||
      doubtful.some(
        (token) => token.kind === "field" && !isWordPrefix(token.field, text.trimStart().startsWith(token.text)),
      ));
  if (doubtful.length === 0 && (!mayBeCited || (query.op === "words" && !query.masked))) return query;
  const isPasted = (title: string): boolean =>
    doubtful.length > 0 &&
    `${filingForm(title)} `.startsWith(`${words} `) &&
    doubtful.every((token) => token.kind === "field" || shouted || title.includes(token.text));
  const finds = async (tree: Query): Promise<boolean> => (await searcher.search({ ask: { tree }, limit: 0 })).total > 0;
  const [{ hits }, fruitful] = await Promise.all([
    searcher.search({ ask: { tree: { ...literal, index: "title" } }, limit: TITLES_CHECKED }),
    // This loads its files in the same round. If it fails, it fails again when it is run for its results.
    finds(query).catch(() => false),
  ]);
  if (hits.some(({ title }) => isPasted(title)) || (mayBeCited && !fruitful)) return literal;

  // "The public library: a history Smith" is no request for the library "a". But "title: rosa" is what it seems.
  const mayBeSubtitle =
    doubtful.length > 0 &&
    doubtful.every((token) => token.kind === "field" && !text.trimStart().startsWith(token.text));
  return mayBeSubtitle && !fruitful && (await finds(literal)) ? literal : query;
}
