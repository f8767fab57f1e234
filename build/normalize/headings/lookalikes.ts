// Says which personal names look like a short or uninverted form of another: "PIRANDELLO L." and "Luigi Pirandello"
// beside "Pirandello, Luigi". Names with one surname and one first initial are a family, and only they are compared.
import { hash } from "../../../model/hash.ts";
import type { Name, VirtualDocument } from "../../../model/record/document.ts";
import { datesAgree, firstYear, formOf, withDates } from "./forms.ts";

interface Reading {
  surname: string;
  forenames: string[];
}

/** No author published younger than this. */
const YOUNGEST = 12;

/** A name without a comma may start or end with its surname. */
function readingsOf({ text, kind }: Name): Reading[] {
  const [before, after] = text.split(",").map(formOf);
  if (kind !== "person" || !before) return [];
  if (after) return [{ surname: before, forenames: after.split(" ") }];
  const words = before.split(" ");
  if (words.length > 4) return [];
  return words.slice(1).flatMap((_, at) => {
    const [start, end] = [words.slice(0, at + 1), words.slice(at + 1)];
    return [
      { surname: start.join(" "), forenames: end },
      { surname: end.join(" "), forenames: start },
    ].filter(({ surname }) => surname.length > 1);
  });
}

/** "Surname, Forename", with the first forename written out. */
export const isFull = (name: Name): boolean => name.text.includes(",") && readingsOf(name)[0]?.forenames[0].length > 1;

export const nameHash = ({ text, dates }: Name): number => hash(withDates(formOf(text), dates));

/** Pairs of a family's hash and a `nameHash`, which is negative unless the name `isFull`. */
export function nameForms({ names = [] }: VirtualDocument): number[] {
  return names.flatMap((name) => {
    const full = isFull(name);
    // With an authority's number, a short form is the one that the author is known by.
    if (!full && name.authority) return [];
    const own = full ? nameHash(name) : -nameHash(name);
    return readingsOf(name).flatMap(({ surname, forenames }) => [hash(`${surname} ${forenames[0][0]}`), own]);
  });
}

/** The one full name that a short name, in a book of `year`, can stand for. */
export function soleFullName(short: Name, year: number | undefined, candidates: Name[]): Name | undefined {
  const abbreviates = (own: Reading, { surname, forenames }: Reading): boolean =>
    own.surname === surname && own.forenames.every((word, at) => word === forenames[at] || word === forenames[at]?.[0]);
  const fitting = candidates.filter(
    (full) =>
      readingsOf(short).some((reading) => abbreviates(reading, readingsOf(full)[0])) &&
      datesAgree(short.dates, full.dates) &&
      !(year && /^\d+-/.test(full.dates ?? "") && year < firstYear(full.dates) + YOUNGEST),
  );
  const isOnePerson = fitting.every((a) =>
    fitting.every((b) => formOf(a.text) === formOf(b.text) && datesAgree(a.dates, b.dates)),
  );
  const full = fitting.find(({ text }) => text !== text.toUpperCase()) ?? fitting[0];
  // "PIRANDELLO LUIGI" is filed with "Pirandello, Luigi" already.
  return full && isOnePerson && formOf(full.text) !== formOf(short.text) ? full : undefined;
}
