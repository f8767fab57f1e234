// The evidence that each kind of material has of its own.
import { compareCitations } from "../elements/citation.ts";
import type { Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { both, share } from "../text/words.ts";
import { height } from "./extent.ts";
import { imprint } from "./imprint.ts";
import { creditOthers } from "./names.ts";
import type { Rule } from "./rule.ts";

const labelOf = (value: string): string => value.split(":", 1)[0];

/** Whether both give values, written "label:value", under some label, and have none of those in common. */
function contradict(a: string[], b: string[]): boolean {
  return a.some((value) => {
    const [x, y] = [a, b].map((values) => values.filter((each) => labelOf(each) === labelOf(value)));
    return y.length > 0 && !share(x, y);
  });
}

const disc: Rule = ({ material: a }, { material: b }) => {
  if (!both(a.media, b.media)) return undefined;
  return String(a.media) === String(b.media) ? FOUND.medium : FOUND.otherMedium;
};

/** A second disc of extras is counted by one library, and called accompanying material by another. */
const discs: Rule = ({ material: a }, { material: b }) => {
  if (!a.discs || !b.discs) return undefined;
  if (a.discs === b.discs) return a.discs > 1 ? FOUND.discs : undefined;
  return Math.abs(a.discs - b.discs) > 1 ? FOUND.otherVolumes : FOUND.otherDiscs;
};

/** Many short films and songs have the same few minutes. */
const SHORT = 20;

/** Boxes round the time, and a film runs 4% faster on European video. */
export const runningTime: Rule = ({ material: { minutes: a } }, { material: { minutes: b } }) => {
  if (!a || !b) return undefined;
  const [apart, most] = [Math.abs(a - b), Math.max(a, b)];
  if (apart <= 1 && most > SHORT) return FOUND.runningTime;
  if (apart <= Math.max(1, most / 22)) return FOUND.nearTime;
  return apart > Math.max(4, most / 10) ? FOUND.farTime : FOUND.otherTime;
};

const director: Rule = (a, b) => {
  if (creditOthers(a, b, "directors")) return FOUND.otherDirector;
  return share(a.credits.directors, b.credits.directors) ? FOUND.director : undefined;
};

/** Cataloguers name a kind of score loosely, so the same pages outweigh another name. */
const kindOfScore: Rule = (a, b) => {
  const samePages = a.extent.pages > 0 && a.extent.pages === b.extent.pages;
  return !samePages && disc(a, b) === FOUND.otherMedium ? FOUND.otherMedium : undefined;
};

/** The number of a plate is often the publisher's number too. Short ones recur from one publisher to the next. */
export const publisherNumber: Rule = (a, b) => {
  const [x, y] = [a, b].map(({ material }) =>
    material.publisherNumbers.map((each) => each.slice(each.indexOf(":") + 1)),
  );
  if (!both(x, y)) return undefined;
  const shared = x.filter((one) =>
    y.some(
      (other) =>
        one === other ||
        (Math.min(one.length, other.length) > 4 &&
          (one.startsWith(other) || other.startsWith(one)) &&
          a.kind !== "score"),
    ),
  );
  if (shared.length === 0)
    return contradict(a.material.publisherNumbers, b.material.publisherNumbers)
      ? FOUND.otherPublisherNumber
      : undefined;
  const telling = shared.some(({ length }) => length > 4) || imprint(a, b) === FOUND.publisher;
  return telling && a.kind !== "book" ? FOUND.publisherNumber : undefined;
};

const opus: Rule = ({ material: a }, { material: b }) => (contradict(a.opus, b.opus) ? FOUND.otherOpus : undefined);

const key: Rule = ({ material: a }, { material: b }) => {
  const agree = a.keys.some((x) => b.keys.some((y) => x.startsWith(y) || y.startsWith(x)));
  return both(a.keys, b.keys) && !agree ? FOUND.otherKey : undefined;
};

/** A scale that is not printed on the map is measured, and no two cataloguers measure alike. */
const scale: Rule = ({ material: { scale: a } }, { material: { scale: b } }) => {
  if (!a || !b) return undefined;
  return a === b ? FOUND.scale : Math.max(a, b) > 1.2 * Math.min(a, b) ? FOUND.otherScale : undefined;
};

const sheet: Rule = ({ material: a }, { material: b }) => {
  if (!a.sheet || !b.sheet) return undefined;
  return a.sheet === b.sheet ? FOUND.sheet : FOUND.otherSheet;
};

const occasion: Rule = (a, b) =>
  contradict(a.material.occasion, b.material.occasion) ? FOUND.otherOccasion : undefined;

/** Two copies of one article may be dated by when each went online, so its place in the host outranks its date. */
const issue: Rule = (a, b) => {
  const place = a.citation && b.citation && compareCitations(a.citation, b.citation);
  return place === "different"
    ? FOUND.otherPart
    : a.citation?.firstPage && place === "same"
      ? undefined
      : occasion(a, b);
};

const BY_KIND: Record<string, Rule[]> = {
  video: [publisherNumber, disc, discs, runningTime, director],
  sound: [publisherNumber, disc, discs, runningTime, opus, key, occasion],
  score: [publisherNumber, kindOfScore, opus, key, height],
  map: [publisherNumber, scale, sheet],
  article: [issue],
};
const OTHERWISE: Rule[] = [publisherNumber, disc, occasion, height];

const unique = (a: Elements, b: Elements): Evidence[] => (a.material.unique || b.material.unique ? [FOUND.unique] : []);

export const ownEvidence: Rule = (a, b) => [
  ...(BY_KIND[a.kind] ?? OTHERWISE).flatMap((rule) => rule(a, b) ?? []),
  ...unique(a, b),
];
