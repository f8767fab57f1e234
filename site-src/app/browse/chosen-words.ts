import { termQuery } from "../../../search/query/semantics.ts";
import { and, or, type Query, WORD_INDEXES } from "../../../search/query/tree.ts";

/** DUO's dictionaries of codes. */
export const CODE_LISTS = ["language", "library"] as const;

/** A chosen word as the address has it: `title:rosa`. */
export const wordKey = (list: string, word: string): string => `${list}:${word}`;

function splitKey(key: string): [list: string, word: string] {
  const colon = key.indexOf(":");
  return [key.slice(0, colon), key.slice(colon + 1)];
}

function wordQuery(list: string, word: string): Query | undefined {
  const code = CODE_LISTS.find((each) => each === list);
  const words = WORD_INDEXES.find((each) => each === list);
  return code ? termQuery({ code }, word) : words && termQuery({ words }, word);
}

/** Words from one dictionary are alternatives, unless `every` is wanted. Each dictionary must match. */
export function chosenQuery(keys: string[], every: boolean): Query {
  const byList = new Map<string, Query[]>();
  for (const [list, word] of keys.map(splitKey)) {
    const query = wordQuery(list, word);
    if (query) byList.set(list, [...(byList.get(list) ?? []), query]);
  }
  return and(...[...byList.values()].map((queries) => (every ? and : or)(...queries)));
}
