// The rule on what a publication is called.

import { numberOf } from "../../search/text/numbers.ts";
import type { Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { soundAlike } from "../text/sounds.ts";
import { both, comparable, isUnromanized, share } from "../text/words.ts";
import { compareTitles, DIFFERENT, type TitleComparison } from "../titles/compare-titles.ts";
import { type Explained, type Likeness, namesCompanion } from "../titles/gaps.ts";
import { compareReordered } from "../titles/reordered-titles.ts";
import { areSiblings } from "../titles/sibling-titles.ts";
import { distinctiveness, saysNothing, significant, type TitleWords } from "../titles/title.ts";
import { describes } from "../works/work-title.ts";
import { alikeByChance, extent } from "./extent.ts";
import { imprint } from "./imprint.ts";
import { publisherNumber, runningTime } from "./materials.ts";
import { names } from "./names.ts";
import { label, parent, partNumber, setInTitle } from "./part.ts";
import { samePrinting, year } from "./publication.ts";
import type { Rule } from "./rule.ts";

const LIKENESS: Partial<Record<Likeness, Evidence>> = {
  respelt: FOUND.respeltTitle,
  shortened: FOUND.shortenedTitle,
  reworded: FOUND.rewordedTitle,
};
const VOUCHING = [FOUND.author, FOUND.coauthor, FOUND.body, FOUND.parent];
const BY_WEIGHT = [FOUND.genericTitle, FOUND.oneWordTitle, FOUND.shortTitle, FOUND.title, FOUND.title, FOUND.longTitle];
/** The booklets of a set share its ISBN, and have one length. */
const BOOKLET = 64;

function explainedIn(a: Elements, b: Elements): Explained {
  // Where the parts differ, their own rule says so.
  const numbers = partNumber(a).concat(partNumber(b));
  // "B. 2" and "Bind II": what stands before a part's number is a word for "volume", even if it is not known here.
  const marks = ({ partWords }: Elements, word: string): boolean => partWords.length === 2 && partWords[0] === word;
  // "Proceedings" and "Proceedings of the Conference on Salt", where that conference is the author of both.
  const generic = saysNothing(a.titles[0].words) || saysNothing(b.titles[0].words);
  const isName = (word: string, { names }: Elements): boolean =>
    word.length > 1 &&
    names.some(
      ({ person, key, rest }, at) => (person || (generic && at === 0)) && (key === word || rest.includes(word)),
    );
  const ofSet = (setInTitle(a, b) ?? setInTitle(b, a))?.split(" ") ?? [];
  return (word) =>
    ofSet.includes(word) ||
    (numbers.length > 0 && (numbers.includes(label(word)) || marks(a, word) || marks(b, word))) ||
    (isName(word, a) && isName(word, b));
}

const hasParallel = ({ titles: [{ text }] }: Elements): boolean => /^[^:]* = /.test(text);

/** The subtitle of a record, unless it is a parallel title or only describes: "a novel", "texte intégral". */
function tellingSubtitle(record: Elements): string[] {
  const [{ words, proper }] = record.titles;
  const subtitle = words.slice(proper);
  return hasParallel(record) || describes(subtitle.join(" ")) ? [] : subtitle;
}

/**
 * One cataloguer copies a subtitle from the title page, and another gives the genre, a parallel title, or what the
 * exhibition was. Subtitles that have half their words in common follow one formula, and differ on purpose.
 */
function compareProper(a: Elements, b: Elements, identified: boolean): TitleComparison {
  const [x, y] = [a, b].map(({ titles: [{ words, proper }] }) => significant(words.slice(0, proper)));
  const [p, q] = [a, b].map(({ titles: [{ words, proper }] }) => significant(words.slice(proper)));
  const [m, n] = [p, q].map((words) => words.flatMap((word) => numberOf(word) ?? []));
  const numberedApart = m.some((number) => !n.includes(number)) && n.some((number) => !m.includes(number));
  if (String(x) !== String(y) || !both(p, q) || numberedApart || [p, q].some(namesCompanion)) return DIFFERENT;
  const [first, second] = [a, b].map(tellingSubtitle);
  const long = Math.max(p.length, q.length) > 2;
  const ofOneFormula = 2 * p.filter((word) => q.includes(word)).length >= Math.max(p.length, q.length);
  const weighty =
    a.kind === "book" ? identified && a.extent.pages > BOOKLET && !alikeByChance(a, b) : identified || !saysNothing(x);
  const unrelated = both(first, second)
    ? weighty && long
    : identified || (long && (a.kind !== "book" || [a, b].some(hasParallel)));
  return unrelated && !ofOneFormula ? { likeness: "reworded", weight: distinctiveness(x) } : DIFFERENT;
}

/** Titles that differ may still be one, where the rest of the two records agrees. */
function secondLook(a: Elements, b: Elements): TitleComparison | Evidence {
  const identified =
    share(a.isbn, b.isbn) || share(a.numbers, b.numbers) || publisherNumber(a, b) === FOUND.publisherNumber;
  const printing = samePrinting(a, b);
  const sameFilm =
    runningTime(a, b) === FOUND.runningTime && year(a, b) === FOUND.year && imprint(a, b) === FOUND.publisher;
  if (printing || sameFilm) {
    const samePages = (extent(a, b) === FOUND.extent && !alikeByChance(a, b)) || extent(a, b) === FOUND.volumes;
    if (samePages && soundAlike(a.titles[0], b.titles[0])) return FOUND.romanizedTitle;
    const reordered = compareReordered(a, b, samePages);
    if (reordered !== DIFFERENT) return reordered;
    if (identified && inOtherScripts(a, b)) return FOUND.otherScript;
  }
  const uncounted = !a.extent.pages || !b.extent.pages;
  if (!printing && !sameFilm && !(identified && (a.kind !== "book" || uncounted))) return DIFFERENT;
  // A disc or a score has titles in several languages, and each library takes its own as the first.
  const retitled = share(a.knownAs, b.knownAs) || (identified && share(a.material.opus, b.material.opus));
  if (retitled && a.knownAs[0] !== b.knownAs[0] && (identified || sameFilm)) return { likeness: "reworded", weight: 2 };
  return compareProper(a, b, identified);
}

function inOtherScripts(a: Elements, b: Elements): boolean {
  const [x, y] = [a, b].map(({ titles }) => titles.flatMap(({ words }) => words.filter((word) => !numberOf(word))));
  return both(x, y) && !comparable(x, y);
}

const original = ({ titles }: Elements): TitleWords[] => titles.filter(({ words }) => words.some(isUnromanized));

/** Shanxi and Shaanxi are romanized alike. But one character has several shapes, so this is no veto. */
function differInOriginal(a: Elements, b: Elements, explained: Explained): boolean {
  if (a.titles.length + b.titles.length < 4) return false;
  const [x, y] = [original(a), original(b)];
  return both(x, y) && compareTitles(x, y, explained).likeness === "different";
}

export const title: Rule = (a, b) => {
  const explained = explainedIn(a, b);
  let found: TitleComparison | Evidence = compareTitles(a.titles, b.titles, explained);
  if (found.likeness === "different" && (a.ledTitle ?? b.ledTitle) && !(a.ledTitle && b.ledTitle))
    found = compareTitles([a.ledTitle ?? a.titles[0]], [b.ledTitle ?? b.titles[0]], explained);
  const direct = found.likeness !== "different";
  if (!direct) found = secondLook(a, b);
  if ("says" in found) return found;
  let { likeness, weight } = found;
  if (likeness === "different" || areSiblings(a, b, direct && !a.ledTitle === !b.ledTitle && likeness === "reworded"))
    return FOUND.otherTitle;
  if (differInOriginal(a, b, explained)) likeness = "reworded";
  const flaw = likeness === "reworded" && a.kind === "score" ? FOUND.rewordedMusic : LIKENESS[likeness];
  const evidence = [BY_WEIGHT[Math.min(weight, BY_WEIGHT.length - 1)], flaw ?? []].flat();
  const vouched = weight > 0 || share([names(a, b), parent(a, b)], VOUCHING);
  return vouched ? evidence : [...evidence, FOUND.anonymousGenericTitle];
};
