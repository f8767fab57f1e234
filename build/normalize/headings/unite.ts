// Puts a document's headings in the forms that authorities prefer, and gives them the variants that should find them.
// Each function returns whether it may have changed the document.
import { type Name, SUBDIVISION, type Subject, type VirtualDocument } from "../../../model/record/document.ts";
import { distinct } from "../../../records/mappings/reading.ts";
import type { Authorities } from "./authorities.ts";
import { formOf, splitDates, withDates } from "./forms.ts";

function addVariants(heading: Name | Subject, more: string[]): void {
  const variants = distinct([...(heading.variants ?? []), ...more]).filter(
    (each) => formOf(each) !== formOf(heading.text),
  );
  heading.variants = variants.length > 0 ? variants : undefined;
}

/** The lengths of "Ennor Water Board. Finance Committee" and of each body above it. */
function bodyLengths(text: string): number[] {
  return [text.length, ...Array.from(text.matchAll(/(?<=\S\S)\. (?=\S)/g), ({ index }) => index).reverse()];
}

function uniteName(name: Name, member: string, authorities: Authorities, withParents: boolean): boolean {
  let changed = false;
  for (let level = 0; ; level++) {
    const length =
      level === 0 ? name.text.length : withParents && name.kind === "body" && bodyLengths(name.text)[level];
    if (!length) return changed;
    const own = level === 0 && { dates: name.dates, number: name.authority };
    const found = authorities.find({ member, use: "name", text: name.text.slice(0, length), ...own });
    if (!found) continue;
    const rest = name.text.slice(length);
    const whole = (form: string): string => (rest ? form.replace(/\.$/, "") + rest : form);
    if (found.preferred) name.text = whole(found.preferred.heading);
    if (own) name.dates = found.preferred?.dates ?? name.dates;
    addVariants(name, found.variants.map(whole));
    if (found.aliases.length > 0) name.aliases = distinct([...(name.aliases ?? []), ...found.aliases.map(whole)]);
    changed = true;
  }
}

/** Two headings of one record may have become the same. */
export function dropRepeatedHeadings(document: VirtualDocument): void {
  document.names &&= distinct(document.names, ({ text, dates }) => withDates(text, dates));
  document.subjects &&= distinct(document.subjects, ({ text }) => text);
}

export function uniteNames(
  document: VirtualDocument,
  member: string,
  authorities: Authorities,
  withParents: boolean,
): boolean {
  return (document.names ?? []).filter((name) => uniteName(name, member, authorities, withParents)).length > 0;
}

/** An authority may be for the whole heading, or for the heading without some or all of its subdivisions. */
function uniteSubject(document: VirtualDocument, subject: Subject, member: string, authorities: Authorities): boolean {
  const levels = subject.text.split(SUBDIVISION);
  for (let depth = levels.length; depth > 0; depth--) {
    const start = levels.slice(0, depth).join(SUBDIVISION);
    const sought = { member, use: "subject", number: subject.authority } as const;
    // The dates of a person stand apart in an authority, and those of a war do not.
    const { text, dates } = splitDates(start);
    const person = dates && depth === 1 ? authorities.find({ ...sought, text, dates, isName: true }) : undefined;
    const found = person ?? authorities.find({ ...sought, text: start, isName: dates ? false : undefined });
    if (!found) continue;
    const { heading, dates: known } = found.preferred ?? {};
    if (heading)
      subject.text = [withDates(heading, known ?? (person && dates)), ...levels.slice(depth)].join(SUBDIVISION);
    addVariants(subject, found.variants);
    if (found.aliases.length > 0) document.keywords = distinct([...(document.keywords ?? []), ...found.aliases]);
    return true;
  }
  return false;
}

export function uniteSubjects(document: VirtualDocument, member: string, authorities: Authorities): boolean {
  return (document.subjects ?? []).filter((subject) => uniteSubject(document, subject, member, authorities)).length > 0;
}

/** A work's other titles only find it. A classic has too many of them to show. */
export function uniteTitles(document: VirtualDocument, member: string, authorities: Authorities): boolean {
  const first = document.names?.find(({ primary }) => primary);
  const words: string[] = [];
  const find = (text: string, anonymous: boolean) => {
    const own = first && authorities.find({ member, use: "title", text, author: first.text, dates: first.dates });
    return own ?? (anonymous ? authorities.find({ member, use: "title", text }) : undefined);
  };
  const titles = [...(document.titles ?? []).filter(({ kind }) => /uniform|original|work/.test(kind))];
  for (const title of titles) {
    // A uniform title may go on with its language or its part: "Plotina. English".
    for (const length of bodyLengths(title.text)) {
      const from = Math.min(title.nonSort ?? 0, length);
      const found = find(title.text.slice(from, length), !first || title.kind === "work");
      if (!found) continue;
      if (found.preferred && title.kind === "uniform")
        Object.assign(title, { text: found.preferred.heading + title.text.slice(length), nonSort: undefined });
      words.push(found.preferred?.heading ?? "", ...found.variants);
      break;
    }
  }
  for (const series of document.series ?? []) {
    const found = authorities.find({ member, use: "title", text: series.title.slice(series.nonSort) });
    if (found?.preferred) Object.assign(series, { title: found.preferred.heading, nonSort: undefined });
    words.push(...(found?.variants ?? []));
  }
  const proper = document.title.slice(0, document.properLength);
  const found = find(proper, !first) ?? (document.nonSort ? find(proper.slice(document.nonSort), !first) : undefined);
  words.push(found?.preferred?.heading ?? "", ...(found?.variants ?? []));
  if (!words.some(Boolean)) return false;
  document.titleVariants = distinct(words.filter(Boolean));
  return true;
}
