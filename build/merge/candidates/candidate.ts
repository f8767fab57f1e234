import { type Elements, elementsOf } from "../../../matching/elements/elements.ts";
import { judge, type Verdict } from "../../../matching/verdict.ts";
import type { Corpus } from "../../normalize/corpus.ts";

/** What the overrides file asks of matching, with records by their numbers in the corpus. */
export interface Constraints {
  /** Identifiers to disregard, as "scheme:value". */
  ignored: Set<string>;
  /** The records that each must be kept from. */
  apart: Map<number, number[]>;
}

/** A record that is being compared. */
export interface Candidate {
  n: number;
  elements: Elements;
  apart?: number[];
}

export function readCandidate(corpus: Corpus, n: number, { ignored, apart }: Constraints): Candidate {
  return { n, elements: elementsOf(corpus.member(n), corpus.document(n), ignored), apart: apart.get(n) };
}

const FORBIDDEN: Verdict = { outcome: "conflict", points: 0, evidence: [], standing: [] };

export function compare(a: Candidate, b: Candidate): Verdict {
  return a.apart?.includes(b.n) ? FORBIDDEN : judge(a.elements, b.elements);
}

/**
 * Gathers the records that matching cannot tell apart, in an order that depends only on what they say:
 * by year, then by title.
 */
export function alike(candidates: Candidate[]): Candidate[][] {
  const named = new Set(candidates.flatMap(({ elements }) => elements.others));
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const { self, dates, titles, part, ...rest } = candidate.elements;
    const title = titles.map(({ text, words, proper }) => [words.join(" "), proper, text]);
    const signature = JSON.stringify([
      dates,
      title,
      part,
      rest,
      named.has(self) && self,
      candidate.apart && candidate.n,
    ]);
    const group = groups.get(signature);
    if (group) group.push(candidate);
    else groups.set(signature, [candidate]);
  }
  return [...groups.keys()].sort().map((signature) => groups.get(signature) as Candidate[]);
}
