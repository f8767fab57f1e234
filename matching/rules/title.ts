// The rule on what a publication is called.

import { numberOf } from "../../search/text/numbers.ts";
import type { Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { soundAlike } from "../text/sounds.ts";
import { both, comparable, isUnromanized, share } from "../text/words.ts";
import { compareTitles, DIFFERENT, type TitleComparison } from "../titles/compare-titles.ts";
import { type Explained, type Likeness, namesCompanion } from "../titles/gaps.ts";
import { compareGarbled } from "../titles/garbled-titles.ts";
import { areSiblings } from "../titles/sibling-titles.ts";
import { distinctiveness, saysNothing, significant, type TitleWords } from "../titles/title.ts";
import { alikeByChance, extent } from "./extent.ts";
import { names } from "./names.ts";
import { label, parent, partNumber, setInTitle } from "./part.ts";
import { samePrinting } from "./publication.ts";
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

/** One cataloguer copies a subtitle from the title page, and another says what the exhibition or the conference was. */
function compareProper(a: Elements, b: Elements): TitleComparison {
  const [x, y] = [a, b].map(({ titles: [{ words, proper }] }) => significant(words.slice(0, proper)));
  const [p, q] = [a, b].map(({ titles: [{ words, proper }] }) => words.slice(proper));
  const [m, n] = [p, q].map((words) => words.flatMap((word) => numberOf(word) ?? []));
  const numberedApart = m.some((number) => !n.includes(number)) && n.some((number) => !m.includes(number));
  if (String(x) !== String(y) || !both(p, q) || numberedApart || [p, q].some(namesCompanion)) return DIFFERENT;
  // Two short subtitles are the names of two parts.
  return Math.max(p.length, q.length) > 3 ? { likeness: "reworded", weight: distinctiveness(x) } : DIFFERENT;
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
  let { likeness, weight } = compareTitles(a.titles, b.titles, explained);
  if (likeness === "different" && samePrinting(a, b)) {
    const samePages = extent(a, b) === FOUND.extent;
    const tellingPages = samePages && !alikeByChance(a, b);
    if (tellingPages && soundAlike(a.titles[0], b.titles[0])) return FOUND.romanizedTitle;
    ({ likeness, weight } = compareGarbled(a, b, samePages && names(a, b) === FOUND.author));
    if (likeness === "different" && (share(a.isbn, b.isbn) || share(a.numbers, b.numbers))) {
      if (inOtherScripts(a, b)) return FOUND.otherScript;
      if (tellingPages && a.extent.pages > BOOKLET) ({ likeness, weight } = compareProper(a, b));
    }
  }
  if (likeness === "different" || areSiblings(a, b, likeness)) return FOUND.otherTitle;
  if (differInOriginal(a, b, explained)) likeness = "reworded";
  const flaw = likeness === "reworded" && a.kind === "score" ? FOUND.rewordedMusic : LIKENESS[likeness];
  const evidence = [BY_WEIGHT[Math.min(weight, BY_WEIGHT.length - 1)], flaw ?? []].flat();
  const vouched = weight > 0 || share([names(a, b), parent(a, b)], VOUCHING);
  return vouched ? evidence : [...evidence, FOUND.anonymousGenericTitle];
};
