import { DisjointSets } from "../../shared/disjoint-sets.ts";
import { alike, type Candidate, compare } from "./candidate.ts";
import { placesOfPairs } from "./pairs.ts";
import type { PairJob } from "./remembered.ts";

interface Match {
  a: number;
  b: number;
  points: number;
}

/** A match this close to a record's best is a rival to it. */
const MARGIN = 1;
/** Every two descriptions in an edition are compared, so a group with more than this is cut, in sorted order. */
const MOST_DESCRIPTIONS = 200;

/**
 * Divides records that matches connect into editions, none of which holds two records that conflict.
 * The strongest matches go first, and a record that fits two editions equally joins neither. Nothing here depends on
 * the order of the records.
 */
export function editionsOf(candidates: Candidate[]): Candidate[][] {
  const groups = alike(candidates);
  return Array.from({ length: Math.ceil(groups.length / MOST_DESCRIPTIONS) }, (_, run) =>
    divide(groups.slice(run * MOST_DESCRIPTIONS, (run + 1) * MOST_DESCRIPTIONS)),
  ).flat();
}

/** Each group holds the records of one description. */
function divide(groups: Candidate[][]): Candidate[][] {
  const matches: Match[] = [];
  const conflicts = new Uint8Array(groups.length ** 2);
  for (let a = 0; a < groups.length; a++) {
    for (let b = a + 1; b < groups.length; b++) {
      const { outcome, points } = compare(groups[a][0], groups[b][0]);
      if (outcome === "match") matches.push({ a, b, points });
      if (outcome === "conflict") conflicts[a * groups.length + b] = 1;
    }
  }
  const conflict = (a: number, b: number): boolean => conflicts[Math.min(a, b) * groups.length + Math.max(a, b)] === 1;

  let editions = groups.map((_, index) => [index]);
  const levels = [...new Set(matches.map(({ points }) => points))].sort((a, b) => b - a);
  for (const level of levels) editions = joinAt(level, editions, matches, conflict);
  return editions.flatMap((edition) => {
    const records = edition.flatMap((index) => groups[index]);
    const tooThin = edition.length === 1 && records.length > 1 && compare(records[0], records[1]).outcome !== "match";
    return tooThin ? records.map((record) => [record]) : [records];
  });
}

function joinAt(
  level: number,
  editions: number[][],
  matches: Match[],
  conflict: (a: number, b: number) => boolean,
): number[][] {
  const editionOf: number[] = [];
  editions.forEach((edition, index) => {
    for (const description of edition) editionOf[description] = index;
  });
  const clashing = editions.map((edition) =>
    editions.map((other) => edition.some((a) => other.some((b) => conflict(a, b)))),
  );
  const anyClash = (indexes: number[]): boolean => indexes.some((x) => indexes.some((y) => clashing[x][y]));

  const open = matches
    .map(({ a, b, points }) => ({ a: editionOf[a], b: editionOf[b], points }))
    .filter(({ a, b, points }) => points >= level - MARGIN && a !== b && !clashing[a][b]);
  const suitors = editions.map(() => new Set<number>());
  for (const { a, b } of open) {
    suitors[a].add(b);
    suitors[b].add(a);
  }
  const torn = suitors.map((each) => anyClash([...each]));
  const sets = new DisjointSets(editions.length);
  for (const { a, b, points } of open) if (points >= level && torn[a] === torn[b]) sets.join(a, b);
  const joined: number[][] = [];
  for (let index = 0; index < editions.length; index++) {
    const root = sets.find(index);
    joined[root] ??= [];
    joined[root].push(index);
  }
  return joined.flatMap((indexes) =>
    anyClash(indexes) ? indexes.map((index) => editions[index]) : [indexes.flatMap((index) => editions[index])],
  );
}

/** For a batch of connected groups, pairs of records that belong together. */
export const divideJob: PairJob = {
  module: import.meta.url,
  name: "divideJob",
  run: (batch) =>
    placesOfPairs(batch, (group, found) => {
      for (const [first, ...rest] of editionsOf(group)) for (const other of rest) found(first, other);
    }),
};
