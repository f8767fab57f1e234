import { comparable } from "../../../records/mappings/text.ts";

/** What two spellings of one heading have in common: its letters and digits, and the signs of C++ and C#. */
export const formOf = (text: string): string =>
  /[+#]/.test(text)
    ? comparable(text.replace(/(?<=\p{L}\+?)\+/gu, " plus ").replace(/(?<=\p{L})#/gu, " sharp "))
    : comparable(text);

/** "Rossi, M." is a form of many names. */
export const hasInitial = (form: string): boolean =>
  /(^| )[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]( |$)/u.test(form);

/** "rossi m" for "Rossi, Mario", "Rossi, M. G." and "ROSSI M.". */
export function withOneInitial(text: string): string {
  const [surname, forenames] = text.split(",").map(formOf);
  return forenames ? `${surname} ${forenames[0]}` : surname.replace(/( \p{L}) .*/u, "$1");
}

/** A person as a subject, or in the overrides file, has the dates in the text: "Eco, Umberto, 1932-2016". */
export function splitDates(whole: string): { text: string; dates?: string } {
  const dated = /[, (<]+(\d{3,4}\??-[\d? ]*)[. )>]*$/.exec(whole);
  return dated ? { text: whole.slice(0, dated.index), dates: dated[1].trim() } : { text: whole };
}

export const withDates = (text: string, dates: string | undefined): string => (dates ? `${text}, ${dates}` : text);

/** The first year in a name's dates, or 0. */
export const firstYear = (dates = ""): number => Number(/\d{3,4}/.exec(dates)?.[0] ?? 0);

/** Whether the dates or qualifiers of two names, where both have any, allow them to be one person's. */
export function datesAgree(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || one === other) return true;
  const [a, b] = [one, other].map((dates) => dates.match(/\d{3,4}/g));
  if (!a || !b) return formOf(one) === formOf(other);
  // "1932-" and "d. 2016" each agree with "1932-2016".
  return a.every((year) => b.includes(year)) || b.every((year) => a.includes(year));
}
