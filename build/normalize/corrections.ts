// Applies the `correct` lines of the overrides file to a document.
import { deweyCaptions } from "../../model/record/dewey.ts";
import { type MaterialType, type Name, SUBDIVISION, type VirtualDocument } from "../../model/record/document.ts";
import { datesAgree, formOf, splitDates, withDates } from "./headings/forms.ts";

/** New values for one record, named as in its JSON. An empty list removes what was there. */
export interface Fields {
  title?: string;
  authors?: string[];
  responsibility?: string;
  edition?: string;
  place?: string;
  publisher?: string;
  year?: number;
  extent?: string;
  language?: string;
  type?: MaterialType;
  isbn?: string[];
  issn?: string[];
  series?: string[];
  subjects?: string[];
  dewey?: string[];
  notes?: string[];
  links?: string[];
}

export interface HeadingCorrection {
  heading: string;
  to: string;
}

export interface Corrections {
  headings: HeadingCorrection[];
  /** 1 for each document that `headings` change. */
  withHeadings: Uint8Array;
  records: Map<number, Fields>;
  /** That of the Dewey captions. */
  language: string;
}

/** Something that a correction changed, for the member's quality report. */
export interface Change {
  /** A field's name, or the place of a `HeadingCorrection` in its list. */
  by: keyof Fields | number;
  from: string;
  to: string;
}

interface Field<Value> {
  read(document: VirtualDocument): Value | undefined;
  write(document: VirtualDocument, value: Value, language: string): Partial<VirtualDocument>;
}

const orNone = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** A value that was there already keeps what the record says of it, such as an author's role. */
function keeping<Item>(
  items: Item[] | undefined,
  textOf: (item: Item) => string,
  texts: string[],
  make: (text: string, at: number) => Item,
): Item[] | undefined {
  return orNone(texts.map((text, at) => items?.find((item) => textOf(item) === text) ?? make(text, at)));
}

const plain = <Key extends "responsibility" | "edition" | "extent" | "type">(
  key: Key,
): Field<NonNullable<VirtualDocument[Key]>> => ({
  read: (document) => document[key] ?? undefined,
  write: (_, value) => ({ [key]: value }),
});

const first = (key: "places" | "publishers" | "languages"): Field<string> => ({
  read: (document) => document[key]?.[0],
  write: (_, value) => ({ [key]: [value] }),
});

const FIELDS: { [Key in keyof Fields]-?: Field<NonNullable<Fields[Key]>> } = {
  title: {
    read: ({ title }) => title,
    write: ({ title: old, nonSort }, title) => ({
      title,
      nonSort: nonSort && title.startsWith(old.slice(0, nonSort)) ? nonSort : undefined,
      ownTitleAt: undefined,
      properLength: title.includes(" : ") ? title.indexOf(" : ") : undefined,
    }),
  },
  authors: {
    read: ({ names }) => names?.map(({ text }) => text),
    write: ({ names }, texts) => ({
      names: keeping(
        names,
        ({ text }) => text,
        texts,
        (text, at): Name => ({
          ...splitDates(text),
          kind: text.includes(",") ? "person" : (names?.[at]?.kind ?? "person"),
          primary: true,
        }),
      ),
    }),
  },
  responsibility: plain("responsibility"),
  edition: plain("edition"),
  place: first("places"),
  publisher: first("publishers"),
  year: { read: ({ year }) => year, write: (_, year) => ({ year, date: String(year), period: undefined }) },
  extent: plain("extent"),
  language: first("languages"),
  type: plain("type"),
  isbn: { read: ({ isbn }) => isbn, write: (_, isbn) => ({ isbn: orNone(isbn) }) },
  issn: { read: ({ issn }) => issn, write: (_, issn) => ({ issn: orNone(issn) }) },
  series: {
    read: ({ series }) => series?.map(({ title }) => title),
    write: ({ series }, texts) => ({
      series: keeping(
        series,
        ({ title }) => title,
        texts,
        (title, at) => ({ title, number: series?.[at]?.number }),
      ),
    }),
  },
  subjects: {
    read: ({ subjects }) => subjects?.map(({ text }) => text),
    write: ({ subjects }, texts) => ({
      subjects: keeping(
        subjects,
        ({ text }) => text,
        texts,
        (text) => ({ text }),
      ),
    }),
  },
  dewey: {
    read: ({ classifications }) => classifications?.flatMap(({ scheme, number }) => (scheme === "dewey" ? number : [])),
    write: ({ classifications = [] }, numbers, language) => ({
      classifications: orNone([
        ...numbers.map((number) => ({ scheme: "dewey", number, captions: deweyCaptions(number, language) })),
        ...classifications.filter(({ scheme }) => scheme !== "dewey"),
      ]),
    }),
  },
  notes: {
    read: ({ notes }) => notes?.map(({ text }) => text),
    write: ({ notes }, texts) => ({
      notes: keeping(
        notes,
        ({ text }) => text,
        texts,
        (text) => ({ kind: "general", text }),
      ),
    }),
  },
  links: {
    read: ({ links }) => links?.map(({ url }) => url),
    write: ({ links }, urls) => ({
      links: keeping(
        links,
        ({ url }) => url,
        urls,
        (url) => ({ url, label: new URL(url).host }),
      ),
    }),
  },
};

const shown = (value: unknown): string => [value ?? []].flat().join("; ");

export function correctFields(document: VirtualDocument, fields: Fields, language: string): Change[] {
  return (Object.keys(fields) as (keyof Fields)[]).flatMap((by) => {
    const field = FIELDS[by] as Field<unknown>;
    const [from, to] = [shown(field.read(document)), shown(fields[by])];
    if (from === to) return [];
    Object.assign(document, field.write(document, structuredClone(fields[by]), language));
    return { by, from, to };
  });
}

/** Gives the function that corrects the names, subjects, series and uniform titles of a document. */
export function headingCorrector(corrections: HeadingCorrection[]): (document: VirtualDocument) => Change[] {
  const byForm = new Map(corrections.map(({ heading }, at) => [formOf(heading), at]));
  return (document) => {
    const changes: Change[] = [];
    /** A heading written without dates stands for the name with any dates, but for those of a namesake. */
    function corrected({ text, dates }: Pick<Name, "text" | "dates">): Pick<Name, "text" | "dates"> | undefined {
      const exact = dates ? byForm.get(formOf(withDates(text, dates))) : undefined;
      const by = exact ?? byForm.get(formOf(text));
      if (by === undefined) return undefined;
      const to = splitDates(corrections[by].to);
      if (exact === undefined && !datesAgree(dates, to.dates)) return undefined;
      if (exact === undefined) to.dates ??= dates;
      const change = { by, from: withDates(text, dates), to: withDates(to.text, to.dates) };
      if (change.from === change.to) return undefined;
      changes.push(change);
      return { text: to.text, dates: to.dates };
    }
    const correctedText = (text: string): string | undefined => {
      const to = corrected(splitDates(text));
      return to && withDates(to.text, to.dates);
    };
    for (const name of document.names ?? []) {
      const to = corrected(name);
      // Its number would lead back to the heading that was wrong.
      if (to) Object.assign(name, to, { authority: undefined });
    }
    for (const subject of document.subjects ?? []) {
      const levels = subject.text.split(SUBDIVISION);
      for (let depth = levels.length; depth > 0; depth--) {
        const to = correctedText(levels.slice(0, depth).join(SUBDIVISION));
        if (to === undefined) continue;
        Object.assign(subject, { text: [to, ...levels.slice(depth)].join(SUBDIVISION), authority: undefined });
        break;
      }
    }
    for (const title of document.titles ?? []) {
      const text = title.kind === "uniform" ? correctedText(title.text) : undefined;
      if (text !== undefined) Object.assign(title, { text, nonSort: undefined });
    }
    for (const series of document.series ?? []) {
      const title = correctedText(series.title);
      if (title === undefined) continue;
      if (!title.startsWith(series.title.slice(0, series.nonSort))) series.nonSort = undefined;
      series.title = title;
    }
    return changes;
  };
}
