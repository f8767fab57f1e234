// What `explain` shows of two source records: each piece of evidence, beside what the records say.
import { readMaterial } from "../../matching/elements/material.ts";
import type { Aspect, Evidence } from "../../matching/evidence.ts";
import { judge } from "../../matching/verdict.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import type { Corpus } from "../normalize/corpus.ts";
import { readCandidate } from "./candidates/candidate.ts";
import type { Clustering } from "./cluster.ts";
import { reasonFor } from "./reasons.ts";
import { explainWork } from "./related/explain-work.ts";

export interface Comparison {
  reason: string;
  /** `values` are what each of the two says. The key is part of the JSON output. */
  findings: (Evidence & { values: string[] })[];
  points: number;
  /** Whether they are editions of one work, and why. */
  work: { same: boolean; reason: string };
}

type Shown = string | number | undefined | (string | undefined)[];

export const numbersOf = ({ identifiers = [] }: VirtualDocument): string[] =>
  identifiers.map(({ scheme, value }) => `${scheme}:${value}`);

const SHOWN: Record<Aspect, (document: VirtualDocument) => Shown> = {
  type: ({ type }) => type,
  carrier: (document) => [document.carrier, ...readMaterial(document).media],
  language: ({ languages }) => languages,
  title: ({ title }) => title,
  part: ({ part, title, relations = [] }) => {
    const parent = relations.find(({ kind }) => kind === "set" || kind === "host");
    return parent ? [part, parent.title, parent.volume] : (part ?? title);
  },
  names: ({ names, responsibility }) => names?.map(({ text }) => text) ?? responsibility,
  edition: ({ edition }) => edition,
  year: ({ date, year }) => date ?? year,
  extent: ({ extent }) => extent,
  scale: (document) => `1:${readMaterial(document).scale}`,
  duration: (document) => `${readMaterial(document).minutes} minutes`,
  music: ({ title, titles }) => [title, titles?.find(({ kind }) => kind === "uniform")?.text],
  occasion: (document) => readMaterial(document).occasion.map((each) => each.replace(":", " ")),
  publisherNumber: (document) => readMaterial(document).publisherNumbers.map((each) => each.replace(":", " ")),
  publisher: ({ publishers }) => publishers,
  place: ({ places }) => places,
  series: ({ series }) => series?.map(({ title, number }) => (number ? `${title} ${number}` : title)),
  isbn: ({ isbn }) => isbn,
  issn: ({ issn }) => issn,
  numbers: numbersOf,
  classification: ({ classifications }) =>
    classifications?.filter(({ scheme }) => scheme === "sudoc").map(({ number }) => number),
  links: ({ links }) => links?.filter(({ fullText }) => fullText).map(({ url }) => url),
};

/** `pair` holds two numbers of the corpus. */
export function compareSources(pair: number[], corpus: Corpus, clustering: Clustering): Comparison {
  const documents = pair.map((n) => corpus.document(n));
  const [a, b] = pair.map((n) => readCandidate(corpus, n, clustering.constraints));
  const verdict = judge(a.elements, b.elements, true);
  return {
    reason: reasonFor(a, b, verdict, corpus, clustering),
    findings: verdict.evidence.map((each) => ({
      ...each,
      values: documents.map((document) => [SHOWN[each.aspect](document)].flat().filter(Boolean).join("; ")),
    })),
    points: verdict.points,
    work: explainWork(pair, corpus, clustering),
  };
}
