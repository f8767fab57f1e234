// The rule on publishers and places.

import type { Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { speltApart } from "../text/scripts.ts";
import { consonants } from "../text/sounds.ts";
import { comparable, isSlip, isUnromanized, share } from "../text/words.ts";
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
    a.some((x) => b.some((y) => x === y || shortens(x, y) || shortens(y, x) || isSlip(x, y))) ||
    spells(a, b) ||
    spells(b, a)
  );
}

function otherPublisher(a: Elements, b: Elements): Evidence {
  const isLicensed = ({ edition, imprint }: Elements): boolean => edition.licensed || imprint.bookClub;
  const restated = a.edition.words.length > 0 !== b.edition.words.length > 0;
  return restated || alikeByChance(a, b) || isLicensed(a) !== isLicensed(b)
    ? FOUND.rivalPublisher
    : FOUND.otherPublisher;
}

export const imprint: Rule = (a, b) => {
  const [x, y] = [a.imprint, b.imprint];
  const sounds = (words: string[]): string[] => words.map(consonants).filter(({ length }) => length > 1);
  const agree = (p: string[], q: string[]): boolean => akin(p, q) || (speltApart(a, b) && share(sounds(p), sounds(q)));
  if (agree(x.publishers, y.publishers) || share(x.acronyms, y.publishers) || share(y.acronyms, x.publishers))
    return FOUND.publisher;
  const samePlace = agree(x.places, y.places) || share(x.places, y.publishers) || share(y.places, x.publishers);
  const place = samePlace ? FOUND.place : comparable(x.places, y.places) ? FOUND.otherPlace : undefined;
  if (!comparable(x.publishers, y.publishers) || x.statePrinter || y.statePrinter) return place;
  // A record without ISBD punctuation may have the two the wrong way round.
  return share(x.places, y.publishers) && share(y.places, x.publishers) ? FOUND.publisher : otherPublisher(a, b);
};
