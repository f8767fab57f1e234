// The numbers by which a record finds its set, its host and the records that its linking fields name.

import { hash } from "../../model/hash.ts";
import type { Relation } from "../../model/record/document.ts";
import { distinctiveness, readTitle, significant } from "../titles/title.ts";
import { type KeyWords, properWords, titleHash } from "./key-words.ts";

export const LINK_KINDS: Relation["kind"][] = [
  "set",
  "host",
  "volume",
  "part",
  "original",
  "translation",
  "other-edition",
  "other-format",
  "related",
];

/** One hash of a title and an author, for one purpose. */
const named = (purpose: string, title: number, author = 0): number =>
  hash(purpose, title > author ? title - author : author - title);

const isUpwards = ({ kind }: Relation): boolean => kind === "set" || kind === "host";

/** Volumes and articles often name their set or host by its title alone. */
export function titleNames({ document, proper, properTitle, author, part, pages }: KeyWords): number[] {
  if (part || document.relations?.some(isUpwards)) return [];
  if (document.level === "serial") return [named("host", properTitle)];
  if (document.level === "collection" || !pages) return [named("set", properTitle, author)];
  return distinctiveness(proper.slice(0, 6)) >= 3 ? [named("host", properTitle)] : [];
}

export function linksOf({ document, titles, author, part }: KeyWords): number[] {
  const links: number[] = [];
  for (const relation of document.relations ?? []) {
    const { kind, id, identifiers, title } = relation;
    const place = LINK_KINDS.indexOf(kind);
    if (id) links.push(place, 1, hash(id));
    for (const { scheme, value } of identifiers ?? []) links.push(place, 0, hash(`${scheme}:${value}`));
    if (!title || id || identifiers || !isUpwards(relation)) continue;
    const parent = titleHash(properWords(readTitle(title.split(" / ", 1)[0])));
    links.push(place, 0, named("set", parent, author));
    if (kind === "host") links.push(place, 0, named("host", parent));
  }
  if (part && !document.relations?.some(({ kind }) => kind === "set")) {
    const [{ words, pauses, proper }] = titles;
    const common = significant(words.slice(0, Math.min(proper, pauses[0])));
    if (author || distinctiveness(common) > 1)
      links.push(LINK_KINDS.indexOf("set"), 0, named("set", titleHash(common), author));
  }
  return links;
}
