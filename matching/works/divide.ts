// Divides the records that share the key of a title into works.
import type { Description } from "../../model/record/document.ts";
import { type NameWords, readName, sameName } from "../elements/names.ts";
import { both, isSlip, share } from "../text/words.ts";
import { compareTitles } from "../titles/compare-titles.ts";
import { titlesOf } from "../titles/title.ts";
import { isEstablished, type Work } from "./work.ts";

/** Each record is compared with this many of each group, so a title that thousands bear stays cheap. */
const COMPARED = 8;

/** Gathers the items that `alike` connects. */
function gathered<Item>(items: Item[], alike: (a: Item, b: Item) => boolean): Item[][] {
  let groups: Item[][] = [];
  for (const item of items) {
    const met = groups.filter((group) => group.slice(0, COMPARED).some((other) => alike(item, other)));
    groups = [...groups.filter((group) => !met.includes(group)), [...met.flat(), item]];
  }
  return groups;
}

/** Under one title, Plato is Platon and Cicero is Cicerone. */
export function sameAuthor(a: NameWords, b: NameWords): boolean {
  const stem = Math.max(4, Math.min(a.key.length, b.key.length) - 2);
  const forenamesAgree = !both(a.rest, b.rest) || a.rest[0][0] === b.rest[0][0];
  return sameName(a, b) || (a.person && b.person && forenamesAgree && a.key.slice(0, stem) === b.key.slice(0, stem));
}

/** Whether more than the title ties two records. `established`: a uniform title vouches for the title. */
export function sameOrigin(a: Work, b: Work, established: boolean): boolean {
  const publisher = share(a.publishers, b.publishers);
  if (a.author && b.author) return sameAuthor(a.author, b.author) && (!a.generic || established || publisher);
  if (a.kind === "text" && ((a.classic && b.classic) || established)) return true;
  return both(a.names, b.names) ? a.names.some((x) => b.names.some((y) => sameName(x, y))) : publisher;
}

/** One may have a slip, or be a long subtitle that was cut short. */
export function sameSubtitle({ subtitle: a }: Work, { subtitle: b }: Work): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (a.join("") === b.join("")) return true;
  if (short.length < long.length && (short.length < 3 || /\d/.test(long.slice(short.length).join("")))) return false;
  return short.every((word, at) => word === long[at] || isSlip(word, long[at]));
}

/**
 * Whether a linking field that calls one record another edition or format of the other can be believed. Catalogues
 * also link each state's report to the whole census in this way. `alone`: neither is linked to a third record.
 */
export function mayBeVersions(a: Description, b: Description, alone: boolean): boolean {
  if (a.languages && b.languages && a.languages[0] !== b.languages[0]) return true;
  const { likeness } = compareTitles(titlesOf(a), titlesOf(b), () => false);
  const [x, y] = [a, b].map(({ names = [] }) => names.find(({ primary, kind }) => primary && kind === "person"));
  const retitled =
    likeness !== "different" || (x !== undefined && y !== undefined && sameName(readName(x), readName(y)));
  return likeness === "same" || likeness === "respelt" || (alone && retitled);
}

/** Where several volumes of one set bear a title, the title is not the name of any of them. */
function withNumbers(works: Work[]): void {
  const numbers = new Map<string, Set<string>>();
  for (const { place } of works)
    if (place) numbers.set(place.set, (numbers.get(place.set) ?? new Set()).add(place.number));
  for (const work of works) {
    if (!work.place || numbers.get(work.place.set)?.size === 1) continue;
    work.subtitle = [work.place.number, work.place.set];
    work.omitted = "never";
  }
}

/** The group that the bare title names comes first, and is empty if there is none. */
function bySubtitle(works: Work[]): Work[][] {
  withNumbers(works);
  const isBare = ({ subtitle, omitted }: Work): boolean => subtitle.length === 0 || omitted === "always";
  const groups = gathered(
    works.filter((work) => !isBare(work)),
    sameSubtitle,
  );
  // The bare title goes with the subtitle that most editions have, and never bridges two.
  const subtitled = groups.flat().length;
  const usual = groups.find(
    (group) => 2 * group.length > subtitled && group.every(({ omitted }) => omitted !== "never"),
  );
  return [[...works.filter(isBare), ...(usual ?? [])], ...groups.filter((group) => group !== usual)];
}

/** The works, as places in `works`. The first is the one that a uniform title means by the name, and may be empty. */
export function divideIntoWorks(works: Work[]): number[][] {
  const places = new Map(works.map((work, place) => [work, place]));
  const established = works.some(isEstablished);
  return gathered(works, (a, b) => sameOrigin(a, b, established))
    .sort((a, b) => b.length - a.length)
    .flatMap(bySubtitle)
    .map((group) => group.map((work) => places.get(work) as number));
}
