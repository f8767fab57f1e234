// Sorts the labelled pairs that a build left apart by what parts them. It prints no record, so a held-out set stays unread.

import { normalize } from "../build/normalize/normalize.ts";
import { openCorpus } from "../build/normalize/open-corpus.ts";
import { withBuildContext } from "../build/with-context.ts";
import { type Elements, elementsOf } from "../matching/elements/elements.ts";
import { type Aspect, ENOUGH } from "../matching/evidence.ts";
import { judge, type Verdict } from "../matching/verdict.ts";
import { silentReporter } from "../model/progress.ts";
import { loadProject } from "../project/project.ts";

export interface LabelledPair {
  ids: [string, string];
  same: boolean;
  merged: boolean;
}

/** A pair that meets several vetoes is counted under the first. */
const VETOES: Record<string, Aspect[]> = {
  "Veto: carrier or type": ["carrier", "type"],
  "Veto: language": ["language"],
  "Veto: edition": ["edition"],
  "Veto: volume or part": ["part"],
  "Veto: far-off year": ["year"],
  "Veto: far-off extent": ["extent", "scale"],
  "Veto: a word or a number in the title": ["title"],
};
const [OBJECTED, THIN, UNMET] = [
  "Another objection",
  "Too little evidence",
  "Never compared, or parted within a cluster",
];

function causeOf({ outcome, standing }: Verdict): string {
  const vetoed = standing.filter(({ weight }) => weight === "veto").map(({ aspect }) => aspect);
  const veto = Object.keys(VETOES).find((name) => VETOES[name].some((aspect) => vetoed.includes(aspect)));
  return veto ?? (standing.length > 0 ? OBJECTED : outcome === "match" ? UNMET : THIN);
}

async function elementsById(config: string): Promise<Map<string, Elements>> {
  const project = await loadProject({ config });
  const files = await withBuildContext(project, { reporter: silentReporter }, normalize);
  const corpus = openCorpus(files.corpus);
  const elements = new Map<string, Elements>();
  for (let n = 0; n < corpus.size; n++) {
    const document = corpus.document(n);
    elements.set(document.id, elementsOf(corpus.member(n), document, new Set()));
  }
  corpus.close();
  return elements;
}

/** For each cause and each set: the matches that it loses, and the non-matches that it alone keeps apart. */
export async function causesOfMisses(config: string, sets: LabelledPair[][]): Promise<(string | number)[][]> {
  const elements = await elementsById(config);
  const judged = sets.map((pairs) =>
    pairs
      .filter(({ merged }) => !merged)
      .map(({ ids: [a, b], same }) => {
        const [x, y] = [elements.get(a), elements.get(b)];
        // A record that is marked as deleted is not published.
        if (!x || !y) return { same, cause: UNMET, alone: false };
        const verdict = judge(x, y, true);
        return { same, cause: causeOf(verdict), alone: verdict.standing.length === 1 && verdict.points >= ENOUGH };
      }),
  );
  return [...Object.keys(VETOES), OBJECTED, THIN, UNMET].map((name) => [
    name,
    ...judged.flatMap((pairs) => {
      const caused = pairs.filter(({ cause }) => cause === name);
      return [caused.filter(({ same }) => same).length, caused.filter(({ same, alone }) => !same && alone).length];
    }),
  ]);
}
