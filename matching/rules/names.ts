// The rules on who made a publication.

import type { Elements } from "../elements/elements.ts";
import { formsOf, likeName, type NameWords, sameName, sameSurname } from "../elements/names.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { speltApart } from "../text/scripts.ts";
import { both, comparable, share } from "../text/words.ts";
import { samePrinting } from "./publication.ts";
import type { Rule } from "./rule.ts";

const keysOf = (names: NameWords[]): string[] => names.flatMap(formsOf).map(({ key }) => key);

/** A name in Hebrew or Chinese says nothing about one in Latin letters. */
const shareScript = (a: NameWords[], b: NameWords[]): boolean => comparable(keysOf(a), keysOf(b));

/** Headings differ from one cataloguing language to another, but the title page is copied as it stands. */
function statedIn(names: NameWords[], a: Elements, b: Elements): boolean {
  const backed = (key: string, rest: string[]): boolean =>
    a.responsibility.includes(key) || b.names.length === 0 || share(rest, b.responsibility);
  return names.some(
    ({ person, key, rest, numbers }) =>
      person && numbers.length === 0 && b.responsibility.includes(key) && backed(key, rest),
  );
}

/** Whether `b` knows one of these names of `a`. */
function knows(b: Elements, names: NameWords[], a: Elements): boolean {
  return names.some((x) => b.names.some((y) => (x.person || y.person) && sameName(x, y))) || statedIn(names, a, b);
}

const sharePerson = (a: Elements, b: Elements): boolean => knows(b, a.names, a) || statedIn(b.names, b, a);

/** An engraver, a lyricist or an illustrator works for many authors, so one in common does not make them the same. */
function compareAuthors(a: Elements, b: Elements): Evidence | undefined {
  const firsts = [knows(b, a.authors.slice(0, 1), a), knows(a, b.authors.slice(0, 1), b)];
  if (firsts[0] && firsts[1]) return FOUND.author;
  if (firsts[0] || firsts[1] || knows(b, a.authors, a) || knows(a, b.authors, b)) return FOUND.coauthor;
  if (!shareScript(a.authors, b.authors)) return undefined;
  const alike = likeName(a.authors[0], b.authors[0], speltApart(a, b)) && samePrinting(a, b);
  return alike ? FOUND.likeAuthor : FOUND.otherAuthor;
}

export const names: Rule = (a, b) => {
  if (both(a.authors, b.authors)) return compareAuthors(a, b);
  if (sharePerson(a, b)) return FOUND.author;
  if (a.names.some((x) => b.names.some((y) => sameName(x, y)))) return FOUND.body;
  if (!shareScript(a.names, b.names)) return undefined;
  if ([a, b].every((each) => each.names.some(({ person }) => person))) return FOUND.otherPeople;
  // Every town has its society, and every society its bulletin.
  return (a.byBody && b.byBody) || a.kind === "serial" ? FOUND.otherIssuer : FOUND.otherBody;
};

/** Each credits someone whom the other does not name anywhere. */
export function creditOthers(a: Elements, b: Elements, role: keyof Elements["credits"]): boolean {
  const isNamed = (words: string[], { responsibility, names }: Elements): boolean =>
    words.some((word) => [...responsibility, ...keysOf(names)].some((other) => sameSurname(word, other)));
  const [x, y] = [a.credits[role], b.credits[role]];
  return both(x, y) && !isNamed(x, b) && !isNamed(y, a);
}

export const contributors: Rule = (a, b) => {
  const [x, y] = [a.interpreters, b.interpreters];
  const others = shareScript(x, y) && !x.some((one) => y.some((other) => sameName(one, other)));
  if (others || creditOthers(a, b, "translators")) return FOUND.otherInterpreter;
  return creditOthers(a, b, "editors") && names(a, b) !== FOUND.otherPeople ? FOUND.otherPeople : undefined;
};
