// The rule on publishers and places.

import type { Elements } from "../elements/elements.ts";
import type { Imprint } from "../elements/imprint.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { speltApart } from "../text/scripts.ts";
import { consonants } from "../text/sounds.ts";
import { comparable, isJumbled, isSlip, isUnromanized, share } from "../text/words.ts";
import { alikeByChance } from "./extent.ts";
import type { Rule } from "./rule.ts";

function shortens(x: string, y: string): boolean {
  if (isUnromanized(x) && x >= "\u3040") return x.length > 1 && y.includes(x);
  return x.length > 2 && (y.startsWith(x) || (x.length > 4 && y.endsWith(x)));
}

const spells = (x: string[], y: string[]): boolean =>
  y.length > 1 && (x.includes(y.map(([initial]) => initial).join("")) || x.includes(y.join("")));

function akin(a: string[], b: string[]): boolean {
  return (
    a.some((x) => b.some((y) => x === y || shortens(x, y) || shortens(y, x) || isSlip(x, y) || isJumbled(x, y))) ||
    spells(a, b) ||
    spells(b, a)
  );
}

/** "The Museum" as publisher stands for the museum that the other record names in full. */
const isShortFor = (x: Imprint, y: Imprint): boolean =>
  share(x.acronyms, y.publishers) ||
  (x.publishers.length === 0 && x.commonWords.length > 0 && x.commonWords.every((word) => akin([word], y.commonWords)));

function otherPublisher(a: Elements, b: Elements): Evidence {
  const isLicensed = ({ edition, imprint }: Elements): boolean => edition.licensed || imprint.bookClub;
  return alikeByChance(a, b) || isLicensed(a) !== isLicensed(b) ? FOUND.rivalPublisher : FOUND.otherPublisher;
}

export const imprint: Rule = (a, b) => {
  const [x, y] = [a.imprint, b.imprint];
  const sounds = (words: string[]): string[] => words.map(consonants).filter(({ length }) => length > 1);
  const agree = (p: string[], q: string[]): boolean => akin(p, q) || (speltApart(a, b) && share(sounds(p), sounds(q)));
  if (agree(x.publishers, y.publishers) || isShortFor(x, y) || isShortFor(y, x)) return FOUND.publisher;
  const samePlace = agree(x.places, y.places) || share(x.places, y.publishers) || share(y.places, x.publishers);
  const place = samePlace ? FOUND.place : comparable(x.places, y.places) ? FOUND.otherPlace : undefined;
  if (!comparable(x.publishers, y.publishers) || x.statePrinter || y.statePrinter) return place;
  // One record gives the issuing body as publisher, where the other gives its printer.
  const isBody = (words: string[]): boolean =>
    [...a.names, ...b.names].some(({ key, rest }) => words.includes(key) || share(words, rest));
  return place !== FOUND.otherPlace && (isBody(x.publishers) || isBody(y.publishers)) ? place : otherPublisher(a, b);
};
