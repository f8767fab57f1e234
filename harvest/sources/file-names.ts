// What a file's name says of it: whether a pattern takes it, whether it is an export at all, and its date.

const baseName = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
export const folded = (name: string): string => name.normalize().toLowerCase();
const unaccented = (name: string): string => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** What Office and Windows leave beside a file, and the names of uploads that have not ended. */
export function isLeftover(name: string): boolean {
  return /^~\$|^(thumbs\.db|desktop\.ini)$|\.(part|filepart|crdownload)$/i.test(name);
}

/** Tests the names in a folder against a pattern with `*`. Case is ignored, and so are hidden files and leftovers. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const escaped = folded(pattern).replace(/[$()+.?[\\\]^{|}]/g, "\\$&");
  const expression = new RegExp(`^${escaped.replace(/\*+/g, "[^/]*")}$`);
  return (name) => expression.test(folded(name)) && !name.startsWith(".") && !isLeftover(name);
}

/** Without a last `.gz`. */
export function extensionOf(name: string): string {
  return /\.([a-z][a-z\d]*)$/.exec(folded(name).replace(/\.gz$/, ""))?.[1] ?? "";
}

/** A note, a document, a picture or a checksum, which need not be opened to know that it is no export. */
export function isNamedAsStray(name: string): boolean {
  return (
    /^(read[ _-]?me|leggimi|lisez[ _-]?moi|liesmich|leeme|(md5|sha\d*)sums?)(\.\w+)?$/i.test(baseName(name)) ||
    /^(pdf|docx?|odt|rtf|md|eml|msg|jpe?g|png|gif|md5|sha\d*|sig|asc|lnk|exe|bat|sh)$/.test(extensionOf(name))
  );
}

export function isNamedAsMarc(name: string): boolean {
  return /^(mrc|marc|marc21|mrk|marcxml|iso|iso2709|uni|unimarc|unm|seq)$/.test(extensionOf(name));
}

/** The words for deleted and discarded records, in English, Italian, French, German and Spanish. */
export const DELETION_WORDS =
  /delet|withdraw|discard|weeded|removed|cancella[tz]|scart[aio]|elimina[tdz]|rimoss|dismess|supprim|suppression|pilon|desherb|geloscht|loschung|ausgesondert|borrad|bajas/i;

export const isNamedAsDeletions = (name: string): boolean => DELETION_WORDS.test(unaccented(baseName(name)));

/** In the same five languages, whole or shortened. */
const MONTHS = [
  "jan(uary?|v(ier)?)?|gen(naio)?|ene(ro)?",
  "feb(ruary?|braio|rero)?|fev(r(ier)?)?",
  "mar(ch|zo?|s)?|maerz",
  "apr(ile?)?|avr(il)?|abr(il)?",
  "mayo?|mag(gio)?|mai",
  "jun(e|io?)?|giu(gno)?|juin",
  "jul(y|io?)?|lug(lio)?|juil(let)?",
  "aug(ust)?|ago(sto)?|aout",
  "sep(t(ember|embre|iembre)?)?|set(t(embre)?)?",
  "o[ck]t(ober|obre|ubre)?|ott(obre)?",
  "nov(ember|embre|iembre)?",
  "de[cz](ember|embre)?|dic(embre|iembre)?",
].map((names) => new RegExp(`(?<![a-z])(${names})(?![a-z])`));

/** From 1 to 12, or 0 if the name has no month in words. */
export function monthInName(name: string): number {
  const words = unaccented(name.replace(/(?<=[a-z])(?=[A-Z])/g, " "));
  const places = MONTHS.map((month) => words.search(month));
  return places.indexOf(Math.max(0, ...places)) + 1;
}

const [YEAR, MONTH, DAY] = ["((?:19|20)\\d\\d)", "(0[1-9]|1[0-2])", "(0[1-9]|[12]\\d|3[01])"];
const whole = (pattern: string): RegExp => new RegExp(`(?<!\\d)${pattern}(?!\\d)`);
const YEAR_FIRST = whole(
  `${YEAR}[-_./ ]?${MONTH}(?:[-_./ ]?${DAY}(?:[-_. Tt]?([0-2]\\d)[-_.:h]?([0-5]\\d)(?:[-_.:]?([0-5]\\d))?)?)?`,
);
const YEAR_LAST = [whole(`(\\d\\d?)[-_. ](\\d\\d?)[-_. ]${YEAR}`), whole(`${DAY}${DAY}${YEAR}`)];
const SHORT_YEAR_FIRST = whole(`${YEAR}[-_./](\\d\\d?)(?:[-_./](\\d\\d?))?`);
const MONTH_AND_YEAR = whole(`(0?[1-9]|1[0-2])[-_. ]${YEAR}`);

/**
 * The date in a name, as digits from the year down to as far as it goes, such as `202612` or `20261201`. It is given
 * twice, since `01-12-2026` may have the day first or the month. Nothing, if the name has no year.
 */
export function datesInName(name: string): [dayFirst: string, monthFirst: string] | undefined {
  const digits = (...parts: (string | number | undefined)[]): string =>
    parts.map((part) => (part ? String(part).padStart(2, "0") : "")).join("");
  const [, first, second, lastYear] = YEAR_LAST.map((pattern) => pattern.exec(name)).find(Boolean) ?? [];
  const readings = [
    [second, first],
    [first, second],
  ]
    .filter(([month]) => Number(month) <= 12)
    .map((date) => digits(lastYear, ...date));
  const yearFirst = YEAR_FIRST.exec(name);
  if (readings.length > 0 && !yearFirst?.[3]) return [readings[0], readings.at(-1) as string];
  const year = whole(YEAR).exec(name)?.[1];
  const month = monthInName(name);
  const [, numberedMonth, itsYear] = MONTH_AND_YEAR.exec(name) ?? [];
  const numbers = yearFirst?.[3] ? yearFirst : month ? undefined : (SHORT_YEAR_FIRST.exec(name) ?? yearFirst);
  const date = numbers
    ? digits(...numbers.slice(1))
    : year && month
      ? digits(year, month)
      : numberedMonth
        ? digits(itsYear, numberedMonth)
        : year;
  return date ? [date, date] : undefined;
}
