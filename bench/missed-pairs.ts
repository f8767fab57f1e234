// Sorts the labelled pairs that a build left apart by what parts them. It prints no record, so a held-out set stays unread.

import { type Aspect, ENOUGH } from "../matching/evidence.ts";
import type { Verdict } from "../matching/verdict.ts";

export interface LabelledPair {
  /** Missing if a record is marked as deleted, and so is not published. */
  verdict?: Verdict;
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

export const isVetoed = ({ verdict }: LabelledPair): boolean =>
  verdict?.standing.some(({ weight }) => weight === "veto") ?? false;

/** For each cause and each set: the matches that it loses, and the non-matches that it alone keeps apart. */
export function causesOfMisses(sets: LabelledPair[][]): (string | number)[][] {
  const judged = sets.map((pairs) =>
    pairs
      .filter(({ merged }) => !merged)
      .map(({ verdict, same }) => ({
        same,
        cause: verdict ? causeOf(verdict) : UNMET,
        alone: verdict?.standing.length === 1 && verdict.points >= ENOUGH,
      })),
  );
  return [...Object.keys(VETOES), OBJECTED, THIN, UNMET].map((name) => [
    name,
    ...judged.flatMap((pairs) => {
      const caused = pairs.filter(({ cause }) => cause === name);
      return [caused.filter(({ same }) => same).length, caused.filter(({ same, alone }) => !same && alone).length];
    }),
  ]);
}
