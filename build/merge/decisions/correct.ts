import type { Job } from "../../../io/workers/pool.ts";
import type { Corrections } from "../../normalize/corrections.ts";
import { type CorpusFiles, openCorpus, rangesOf } from "../../normalize/open-corpus.ts";
import type { BuildContext } from "../../shared/context.ts";
import type { Overrides } from "./overrides-file.ts";
import type { Ruling } from "./rulings.ts";

/** The records of a range whose headings are corrected, each followed by the place of the correction in its list. */
export const correctedJob: Job<{ corpus: CorpusFiles; from: number; to: number }, number[]> = {
  module: import.meta.url,
  name: "correctedJob",
  run({ corpus: files, from, to }) {
    const corpus = openCorpus(files);
    const found: number[] = [];
    try {
      for (let n = from; n < to; n++)
        for (const { by } of corpus.changes(n)) if (typeof by === "number") found.push(n, by);
    } finally {
      corpus.close();
    }
    return found;
  },
};

/** `lines` has the records of each line of `overrides.correct`. Of two lines that set one field, the later wins. */
export function fieldsByRecord({ correct }: Overrides, lines: Ruling[]): Corrections["records"] {
  const fields: Corrections["records"] = new Map();
  lines.forEach(({ records }, line) => {
    for (const n of records) fields.set(n, { ...fields.get(n), ...correct[line].fields });
  });
  return fields;
}

/** The corpus with the overrides file's corrections. It warns of a heading that no record has. */
export async function withCorrections(
  context: BuildContext,
  sent: CorpusFiles,
  overrides: Overrides,
  lines: Ruling[],
): Promise<CorpusFiles> {
  const { headings } = overrides;
  if (headings.length + lines.length === 0) return sent;
  const size = sent.members.reduce((sum, { published }) => sum + published, 0);
  const corrections: Corrections = {
    headings,
    withHeadings: new Uint8Array(new SharedArrayBuffer(size)),
    records: fieldsByRecord(overrides, lines),
    language: context.project.config.site.languages[0],
  };
  const corpus = { ...sent, corrections };
  const unused = new Map(headings.map(({ heading, place }) => [heading, place]));
  for await (const found of context.pool.map(correctedJob, headings.length > 0 ? rangesOf(corpus) : [])) {
    for (let at = 0; at < found.length; at += 2) {
      corrections.withHeadings[found[at]] = 1;
      const { heading, through = [] } = headings[found[at + 1]];
      for (const each of [heading, ...through]) unused.delete(each);
    }
  }
  for (const [heading, place] of unused)
    context.reporter.warn(
      `${place}: no record has the heading "${heading}", so this line changes nothing. Correct it or remove it.`,
    );
  return corpus;
}
