import { ENOUGH, type Evidence } from "../../matching/evidence.ts";
import { isIdentified, namesAnEdition, type Verdict } from "../../matching/verdict.ts";
import type { Corpus } from "../normalize/corpus.ts";
import type { Partition } from "../shared/disjoint-sets.ts";
import { type Candidate, compare, readCandidate } from "./candidates/candidate.ts";
import type { Clustering } from "./cluster.ts";

/** What it takes to speak of the other records that bear on a pair. */
interface Scene {
  clustering: Clustering;
  /** The records in the same set of `partition` as this one. */
  around(candidate: Candidate, partition: Partition): Candidate[];
  name(candidate: Candidate): string;
}

const clause = ({ says }: Evidence): string => says[0].toLowerCase() + says.slice(1);
const matches = (a: Candidate, b: Candidate): boolean => compare(a, b).outcome === "match";

/** One or two sentences on why a pair of records is, or is not, one union record. */
export function reasonFor(
  a: Candidate,
  b: Candidate,
  verdict: Verdict,
  corpus: Corpus,
  clustering: Clustering,
): string {
  if (a.n === b.n) return "They are one and the same source record.";
  const scene: Scene = {
    clustering,
    around: ({ n }, { labels }) => {
      const found: Candidate[] = [];
      for (let other = labels.indexOf(labels[n]); other >= 0; other = labels.indexOf(labels[n], other + 1)) {
        found.push(readCandidate(corpus, other, clustering.constraints));
      }
      return found;
    },
    name: ({ n }) => `${corpus.member(n)}:${corpus.document(n).id}`,
  };
  const { labels } = clustering.clusters;
  if (labels[a.n] === labels[b.n]) return whyMerged(a, b, verdict, scene);
  if (a.apart?.includes(b.n)) return `The overrides file keeps them apart (${forbiddenAt(a, b, scene)}).`;
  return verdict.outcome === "match" ? whyHeldApart(a, b, scene) : sentence(objection(verdict));
}

function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

function objection({ evidence, points, standing }: Verdict): string {
  const vetoes = standing.filter(({ weight }) => weight === "veto");
  if (vetoes.length > 0) {
    const identified = isIdentified(evidence);
    return vetoes.map(clause).join(", and ") + (identified ? ", which outranks the identifier that they share" : "");
  }
  if (standing.length > 0)
    return `${standing.map(clause).join(", and ")}, and they share no identifier that would settle it`;
  if (points >= ENOUGH && !namesAnEdition(evidence)) {
    return "they may be the same work, but no year, number of pages or identifier shows that they are the same edition";
  }
  const against = evidence.filter(({ weight }) => typeof weight === "string" || weight < 0).map(clause);
  return `there is too little evidence: ${points} points, where ${ENOUGH} are needed${against.length > 0 ? ` (${against.join("; ")})` : ""}`;
}

function forbiddenAt(a: Candidate, b: Candidate, { clustering: { rulings } }: Scene): string | undefined {
  const tied = (n: number): number[] => rulings.merge.find(({ records }) => records.includes(n))?.records ?? [n];
  return rulings.separate.find(({ records }) => [a, b].every(({ n }) => tied(n).some((each) => records.includes(each))))
    ?.place;
}

function whyMerged(a: Candidate, b: Candidate, verdict: Verdict, scene: Scene): string {
  const { rulings, clusters } = scene.clustering;
  const forced = rulings.merge.filter(({ records }) => clusters.labels[records[0]] === clusters.labels[a.n]);
  const named = forced.find(({ records }) => records.includes(a.n) && records.includes(b.n));
  if (named) return `The overrides file merges them (${named.place}).`;
  if (verdict.outcome === "match") {
    return `They describe the same edition: nothing parts them, and the evidence comes to ${verdict.points} points, where ${ENOUGH} are needed.`;
  }
  const cluster = scene.around(a, clusters);
  const paths = new Map([[a.n, [a]]]);
  // A map visits what is added to it while it is being iterated, so this finds a shortest chain.
  for (const path of paths.values()) {
    for (const next of cluster)
      if (!paths.has(next.n) && matches(path[path.length - 1], next)) paths.set(next.n, [...path, next]);
  }
  const chain = paths.get(b.n);
  if (!chain || verdict.outcome === "conflict") {
    return `The overrides file merges their editions (${forced.map(({ place }) => place).join(" and ")}).`;
  }
  return `Alone they would not be merged: ${objection(verdict)}. But each record of this chain matches the next: ${chain.map(scene.name).join(", ")}.`;
}

function whyHeldApart(a: Candidate, b: Candidate, scene: Scene): string {
  const { clusters, groups, rulings } = scene.clustering;
  const clash = (x: Candidate, y: Candidate): string | undefined => {
    const verdict = compare(x, y);
    if (verdict.outcome !== "conflict") return undefined;
    const why = x.apart?.includes(y.n)
      ? `the overrides file keeps them apart (${forbiddenAt(x, y, scene)})`
      : objection(verdict);
    return `${scene.name(x)} and ${scene.name(y)} cannot be one record: ${why}.`;
  };
  const [withA, withB] = [a, b].map((each) => scene.around(each, clusters));
  for (const x of withA) {
    for (const y of withB) {
      const why = clash(x, y);
      if (why) return `They match, but each union record must be free of conflict, and ${why}`;
    }
  }
  if (groups.labels[a.n] !== groups.labels[b.n]) {
    return "They would match, but were never compared: they share no identifier, and their titles begin differently. List them in the overrides file.";
  }
  for (const [torn, others] of [
    [a, withB],
    [b, withA],
  ] as const) {
    for (const rival of scene.around(torn, groups).filter((each) => matches(torn, each))) {
      const why = others.map((other) => clash(rival, other)).find(Boolean);
      if (why)
        return `They match, but ${scene.name(torn)} matches ${scene.name(rival)} about as well, and ${why} A record that fits two editions joins neither.`;
    }
  }
  const moved = rulings.merge.find(({ records }) => records.includes(a.n) || records.includes(b.n));
  return moved
    ? `They match, but the overrides file puts one of them in another record (${moved.place}).`
    : "They match, but so do records that conflict with each other, and no way of dividing them is better than another.";
}
