import type { Job } from "../../../io/workers/pool.ts";
import type { Name } from "../../../model/record/document.ts";
import { withDates } from "../../normalize/headings/forms.ts";
import { nameHash, soleFullName } from "../../normalize/headings/lookalikes.ts";
import { type CorpusFiles, openCorpus, rangesOf } from "../../normalize/open-corpus.ts";
import type { BuildContext } from "../../shared/context.ts";

/** A name of record `n` that looks like a variant, and the heading that it would be corrected to. */
export interface VariantHeading {
  n: number;
  heading: string;
  to: string;
}

/** Where a surname and an initial are shared by more full names than this, a short form could be anyone's. */
const MOST_FULL_NAMES = 6;

/** Triples of a family, a name in it (see `nameForms`), and the first record of each member in the range that has it. */
export const nameFormsJob: Job<{ corpus: CorpusFiles; from: number; to: number }, Float64Array> = {
  module: import.meta.url,
  name: "nameFormsJob",
  run({ corpus: files, from, to }) {
    const corpus = openCorpus(files);
    const [found, seen] = [[] as number[], new Set<number>()];
    try {
      for (let n = from; n < to; n++) {
        if (n > from && corpus.member(n) !== corpus.member(n - 1)) seen.clear();
        const forms = corpus.nameForms(n);
        for (let at = 0; at < forms.length; at += 2)
          if (seen.size < seen.add(forms[at] - forms[at + 1]).size) found.push(forms[at], forms[at + 1], n);
      }
    } finally {
      corpus.close();
    }
    return Float64Array.from(found);
  },
};

function* triples(parts: Float64Array[]): Generator<Float64Array> {
  for (const part of parts) for (let at = 0; at < part.length; at += 3) yield part.subarray(at, at + 3);
}

/** Each member's names that look like a variant of just one name in the network. Each comes once, with one of its records. */
export async function variantHeadings({ pool }: BuildContext, files: CorpusFiles): Promise<VariantHeading[]> {
  const parts: Float64Array[] = [];
  for await (const part of pool.map(nameFormsJob, rangesOf(files))) parts.push(part);
  const fullNames = new Map<number, Map<number, number>>();
  for (const [family, name] of triples(parts)) if (name < 0 && !fullNames.has(family)) fullNames.set(family, new Map());
  for (const [family, name, n] of triples(parts)) if (name > 0) fullNames.get(family)?.set(name, n);

  const corpus = openCorpus(files);
  const shortNames = new Map<string, { n: number; name: number; families: Set<number> }>();
  for (const [family, name, n] of triples(parts)) {
    if (name > 0 || !fullNames.get(family)?.size) continue;
    const key = `${corpus.member(n)} ${name}`;
    shortNames.set(key, shortNames.get(key) ?? { n, name: -name, families: new Set() });
    shortNames.get(key)?.families.add(family);
  }
  // A name that an authority or a correction has already changed is no longer in its record.
  const nameIn = (n: number, name: number): Name | undefined =>
    corpus.document(n).names?.find((each) => nameHash(each) === name);
  try {
    return [...shortNames.values()].flatMap(({ n, name, families }) => {
      const candidates = [...families].flatMap((family) => [...(fullNames.get(family) ?? [])]);
      const short = candidates.length <= MOST_FULL_NAMES && nameIn(n, name);
      if (!short) return [];
      const full = soleFullName(
        short,
        corpus.summary(n).year,
        candidates.flatMap(([each, record]) => nameIn(record, each) ?? []),
      );
      if (!full) return [];
      return {
        n,
        heading: withDates(short.text, short.dates),
        to: withDates(full.text, short.dates && (full.dates ?? short.dates)),
      };
    });
  } finally {
    corpus.close();
  }
}
