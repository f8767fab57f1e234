import { RELATORS } from "../tables/relators.ts";

const LANGUAGES = ["en", "it", "fr"];

const ROLES = RELATORS.trim()
  .split("\n")
  .map((line) => {
    const [code, numbers] = line.split(" ", 2);
    const words = line.slice(code.length + numbers.length + 2).split("|");
    return { code, numbers: numbers === "-" ? [] : numbers.split(","), words };
  });
const BY_CODE = new Map(ROLES.map((role) => [role.code, role]));

/**
 * Later entries win. A term that two roles share means the one that both formats know, and an English term beats another
 * language's.
 */
const CODES = new Map([
  ...[false, true].flatMap((inBoth) =>
    ROLES.filter(({ numbers }) => numbers.length > 0 === inBoth).flatMap(({ code, numbers, words }) =>
      [...numbers, ...words].map((key) => [key, code] as const),
    ),
  ),
  ...ROLES.flatMap(({ code, words }) => [[words[0], code] as const, [code, code] as const]),
]);

/** The MARC relator code for a known word, or for a code of either flavour or an address that ends in one. */
export function knownRole(text: string, isCode = false): string | undefined {
  const key = text.toLowerCase().replace(/^https?:.*\/|^\(| \((work|expression|item)\)$|[.,)]+$/g, "");
  // In words, "cur." is Italian for an editor, and most other codes are words or abbreviations of something else.
  if (!isCode && key.length === 3 && BY_CODE.has(key) && !text.startsWith("http"))
    return key === "cur" ? "edt" : BY_CODE.get(key)?.numbers.length ? key : undefined;
  return CODES.get(key);
}

/** As `knownRole`, or else the record's own word. An unknown number would mean nothing to a reader. */
export function roleOf(text: string, isCode = false): string | undefined {
  return (
    knownRole(text, isCode) ??
    (/^\d+$|^(oth|sonstige)$|\/oth$/i.test(text) ? undefined : text.replace(/^https?:.*\//, ""))
  );
}

export const unimarcRole = (code: string): string | undefined => BY_CODE.get(code)?.numbers[0];

/** A role in words: in Italian or French if that is the language, and in English otherwise. */
export const roleName = (code: string, language = "en"): string | undefined =>
  BY_CODE.get(code)?.words[Math.max(0, LANGUAGES.indexOf(language))];
