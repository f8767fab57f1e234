import { combine, hash, shortHash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { isAscii } from "../../search/text/fold.ts";
import { spanOf } from "../rules/publication.ts";
import { forMatching } from "../titles/retitle.ts";
import { type WorkKeys, workKeys, workOf } from "../works/work.ts";
import { type KeyWords, keyWordsOf } from "./key-words.ts";
import { keysOf } from "./keys.ts";
import { linksOf, titleNames } from "./links.ts";

/** How many numbers `MatchProfile.works` has. */
export const WORK_KEYS = 5;

/** The few numbers of a record that merging needs. Its text is read only if it shares a key with another. */
export interface MatchProfile {
  /** Records that share one of these are compared. */
  keys: number[];
  /** See `spanOf`. */
  span: [from: number, to: number];
  works: WorkKeys;
  /** What another record may call this one. The first is its id, which means something only within its member. */
  names: number[];
  /** The records that this one names: for each, a place in `LINK_KINDS`, 1 if the name is an id, and the name. */
  links: number[];
  /** What the ledger recognises it by, the surest first; 0 for none. */
  marks: number[];
  /** How full its description is. */
  fullness: number;
}

export function matchProfile(document: VirtualDocument): MatchProfile {
  const uniform = forMatching(document);
  const keyWords = keyWordsOf(uniform);
  const keys = keysOf(keyWords);
  const names = [hash(document.id), ...titleNames(keyWords)];
  const identify = (scheme: string, value: string): void => {
    const name = hash(`${scheme}:${value}`);
    keys.push(name >>> 0);
    names.push(name);
  };
  for (const isbn of document.isbn ?? []) identify("isbn", isbn);
  if (document.level === "serial") for (const issn of document.issn ?? []) identify("issn", issn);
  for (const { scheme, value } of document.identifiers ?? []) identify(scheme, value);
  return {
    keys,
    span: spanOf(uniform),
    works: workKeys(workOf(uniform)),
    names,
    links: linksOf(keyWords),
    marks: marksOf(uniform === document ? keyWords : keyWordsOf(document)),
    fullness: fullnessOf(document),
  };
}

/** A record without an id gets a new key whenever it is corrected, so it has marks that outlast one correction. */
function marksOf({ document, wholeTitle, author, part, pages }: KeyWords): number[] {
  const { year, publishers, isbn, type, carrier, edition, languages } = document;
  const title = shortHash(`${part} ${type} ${carrier}`, wholeTitle);
  const rest = shortHash(
    `${year} ${pages} ${part} ${isbn?.[0]} ${languages?.[0]} ${edition} ${publishers?.[0]}`,
    author,
  );
  const surest = year || isbn ? combine(title, rest) : 0;
  if (!document.madeId) return [surest, 0, 0];
  return [surest, title, isbn || (author && year && pages) ? rest : 0];
}

const ESSENTIALS = [
  "responsibility",
  "names",
  "edition",
  "places",
  "publishers",
  "year",
  "extent",
  "series",
  "languages",
] as const;
const EXTRAS = ["names", "titles", "subjects", "classifications", "notes"] as const;

function fullnessOf(document: VirtualDocument): number {
  let fields = 0;
  for (const field of ESSENTIALS) if (document[field]) fields += 3;
  for (const field of EXTRAS) fields += Math.min(document[field]?.length ?? 0, 3);
  // Between near equals, the fuller title, and the one that kept its accents.
  return fields * 64 + Math.min(document.title.length, 200) + (isAscii(document.title) ? 0 : 10);
}
