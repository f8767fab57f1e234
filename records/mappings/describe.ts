import type { Target } from "../../model/mapping.ts";
import type { Description, Name, Note, Title } from "../../model/record/document.ts";
import { languageCode, languageNamed } from "../../model/record/languages.ts";
import { countryCode, countryFromMarc } from "./fields/countries.ts";
import { readForms, readParticulars } from "./fields/forms.ts";
import { readImprint } from "./fields/imprint.ts";
import { readLinks } from "./fields/links.ts";
import { isMediaType, readMaterial } from "./fields/material.ts";
import { addRecordVariants, readNames } from "./fields/names.ts";
import { readNumbers } from "./fields/numbers.ts";
import { readRelations } from "./fields/relations.ts";
import { readClassifications, readSubjects } from "./fields/subjects.ts";
import { readOtherTitles, readSeries, readTitle } from "./fields/titles.ts";
import { withinSets } from "./fields/volumes.ts";
import { distinct, inBothScripts, joined, type Reading, sentValues, texts, values, warn } from "./reading.ts";
import { rawValues } from "./select.ts";
import { balanceBrackets, comparable, trimPunctuation, withoutMarks } from "./text.ts";

/** Stands for the title of a record that has none, in every language. */
export const NO_TITLE = "[…]";

const NOTES: [Target, Note["kind"]][] = [
  ["note", "general"],
  ["thesis", "thesis"],
  ["summary", "summary"],
  ["contents", "contents"],
];

function readLanguages(reading: Reading): string[] {
  const codes: (string | undefined)[] = [];
  for (const text of sentValues(reading, "language")) {
    const known = languageCode(text);
    if (known) codes.push(known);
    // Older records run their codes together: "engfre".
    else if (reading.isMarc && /^([a-z]{3})+\.?$/i.test(text.trim()) && (text.length <= 3 || !languageNamed(text)))
      codes.push(...(text.match(/[a-z]{3}/gi) ?? []).map(languageCode));
    else if (/\p{L}{2}/u.test(text)) {
      const whole = languageNamed(text);
      codes.push(
        ...(whole ? [whole] : text.split(/[;,/|+&()-]| (?:and|e|et|und) /).map((part) => languageNamed(part.trim()))),
      );
    }
  }
  const languages = distinct(codes.filter((code) => code !== undefined));
  return languages.length > 1 ? languages.filter((code) => code !== "mul") : languages;
}

function readCountry(reading: Reading): string | undefined {
  for (const hit of reading.hits("country")) {
    for (const text of rawValues(hit)) {
      const byMarc = reading.schema === "marc21" && !/^[A-Z-]+$/.test(text);
      const country = byMarc ? countryFromMarc(text) : countryCode(text.trim());
      if (country) return country;
    }
  }
  return undefined;
}

function readNotes(reading: Reading): Note[] {
  const notes: Note[] = [];
  for (const [target, kind] of NOTES) {
    for (const hit of inBothScripts(reading, target)) {
      // A $5 makes the note one library's remark about its own copy.
      if (reading.isMarc && hit.field.subfields.some(({ code }) => code === "5")) continue;
      const text = withoutMarks(joined(reading, hit));
      // A summary is prose, and keeps its last stop.
      if (text) notes.push({ kind, text: kind === "summary" ? text : trimPunctuation(text) });
    }
  }
  return distinct(
    notes.filter(({ text }) => text),
    ({ text }) => text,
  );
}

function statement(reading: Reading, target: Target): string | undefined {
  const text = texts(reading, target).find((each) => reading.schema !== "dc" || !isMediaType(each));
  return text && balanceBrackets(text);
}

function inOriginalScript(reading: Reading, shownTitle: string): Description["script"] {
  const { scriptHits } = reading;
  if (!scriptHits) return undefined;
  const twin = { ...reading, hits: scriptHits };
  const { title } = readTitle(twin);
  const script = {
    title: (title !== shownTitle && title) || undefined,
    responsibility: statement(twin, "responsibility"),
    edition: statement(twin, "edition"),
  };
  return Object.values(script).some(Boolean) ? script : undefined;
}

function otherThan(title: string, titles: Title[]): Title[] {
  const others = titles.filter(({ kind, text }) => text && (text !== title || kind === "uniform"));
  return distinct(others, ({ kind, text }) => (kind === "uniform" || kind === "original" ? kind : "") + text);
}

function withNames(names: Name[], more: Name[]): Name[] {
  return more.length === 0 ? names : distinct([...names, ...more], ({ text }) => comparable(text));
}

const some = <T>(list: T[] | undefined): T[] | undefined => (list?.length ? list : undefined);

/** `varied` are the names whose variants the record itself gives. */
export function describe(reading: Reading, id?: string): { description: Description; varied: Name[] } {
  const languages = readLanguages(reading);
  let main = readTitle(reading, languages[0]);
  const linked = readRelations(reading, main);
  const titles = [...readOtherTitles(reading, languages[0]), ...linked.titles];
  const series = readSeries(reading, languages[0]);
  let names = readNames(reading);

  const ownTitle = main.title;
  main = withinSets(reading, main, linked.relations, linked.titles);
  if ((main.part || main.title !== ownTitle) && !names.some(({ primary }) => primary))
    names = withNames(linked.setNames, names);
  names = withNames(names, linked.names);
  if (!main.title) {
    warn(reading, "missing-title", "The record has no title.");
    main.title = titles[0]?.text || series[0]?.title || NO_TITLE;
  }

  const varied = addRecordVariants(reading, names);
  const { places, publishers, date, year, endYear, period } = readImprint(reading, linked.hostDate);
  if (year === undefined)
    warn(reading, "missing-year", date ? `The date "${date}" gives no year.` : "The record has no date.");
  const { isbn, shortIsbn, issn, identifiers, keywords } = readNumbers(reading, id);
  const script = inOriginalScript(reading, main.title);
  keywords.push(...values(reading, "keyword"), ...linked.keywords);
  for (const text of [script?.responsibility, script?.edition]) if (text) keywords.push(text);
  const { relations } = linked;
  const notes = readNotes(reading);
  const { links, cover } = readLinks(reading);
  const edition = statement(reading, "edition");
  const extent = statement(reading, "extent");
  const { type, level, carrier } = readMaterial(reading, { extent, edition, isbn, issn, links, relations, notes });
  const { unique, prepublication, publisherNumbers, minutes, scale } = readParticulars(reading, type);
  const forms = readForms(reading, { type, carrier, extent, edition }, unique === true);

  const description: Description = {
    title: main.title,
    nonSort: main.nonSort,
    properLength: main.properLength,
    ownTitleAt: main.ownTitleAt,
    part: main.part,
    responsibility: statement(reading, "responsibility"),
    titles: some(otherThan(main.title, titles)),
    names: some(names),
    edition,
    script,
    places: some(places),
    publishers: some(publishers),
    date,
    year,
    endYear,
    period,
    extent,
    series: some(series),
    subjects: some(readSubjects(reading)),
    classifications: some(readClassifications(reading)),
    notes: some(notes),
    languages: some(languages),
    country: readCountry(reading),
    type,
    level,
    carrier: carrier === "print" && forms.includes("large-print") ? "large-print" : carrier,
    forms: some(forms),
    unique,
    prepublication,
    minutes,
    scale,
    cover,
    publisherNumbers,
    isbn: some(isbn),
    shortIsbn,
    issn: some(issn),
    identifiers: some(identifiers),
    links: some(links),
    relations: some(relations),
    keywords: some(distinct(keywords)),
  };
  return { description, varied };
}
