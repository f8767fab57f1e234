// A work is known in the index by the number of its first document, which is its newest edition.
import { DocSet } from "../evaluate/doc-set.ts";
import type { Site } from "../site/site.ts";

/** The work of each of the ascending `docs`. */
export async function worksOf(site: Site, docs: Uint32Array): Promise<Uint32Array> {
  const works = docs.slice();
  await (await site.layout()).works.each(docs, ({ starts, values }, firstDoc, from, to) => {
    for (let at = from; at < to; at++) {
      const row = docs[at] - firstDoc;
      if (starts[row + 1] > starts[row]) works[at] -= values[starts[row]];
    }
  });
  return works;
}

/** Every edition of the work of the record with this id. */
export async function editionsOf(site: Site, id: string): Promise<DocSet> {
  const editions = new DocSet(site.size);
  const doc = await site.documentOf(id);
  if (typeof doc !== "number") return editions;
  const [work] = await worksOf(site, Uint32Array.of(doc));
  const docs = new DocSet(site.size).addRange(work, site.size).list();
  for (const [at, each] of (await worksOf(site, docs)).entries()) if (each === work) editions.add(docs[at]);
  return editions;
}

/** For each work that has several of the documents, their places in `works`. */
export function sharedWorks(docs: Uint32Array, works: Uint32Array): Map<number, number[]> {
  const places = new Map<number, number[]>();
  for (let at = 0; at < docs.length; at++) if (works[at] !== docs[at]) places.set(works[at], []);
  for (let at = 0; at < docs.length; at++) places.get(works[at])?.push(at);
  for (const [work, { length }] of places) if (length < 2) places.delete(work);
  return places;
}
