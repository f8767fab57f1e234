import { type Name, type Series, SUBDIVISION } from "../../model/record/document.ts";
import { filingForm } from "../text/analyse.ts";
import type { HeadingIndex, HeadingQuery, Query } from "./tree.ts";

export function exactHeading(index: HeadingIndex, text: string): HeadingQuery {
  return { op: "heading", index, text, match: "exact" };
}

const GENERATION =
  /\b(?:fils|pere|jr|sr|junior|senior|younger|elder|figlio|padre|giovane|vecchio|hijo|jungere|altere)\b/;

/** A name with the years that tell it from its namesakes, or else with its generation, if it has either. */
export function datedName({ text, dates }: Pick<Name, "text" | "dates">): string | undefined {
  const years = dates && (dates.match(/\d+/g) ?? GENERATION.exec(filingForm(dates)));
  return years ? text + SUBDIVISION + years.join("-") : undefined;
}

/** Whatever the dates, because one library records them and the next does not. */
export const nameQuery = ({ text }: Pick<Name, "text">): Query => exactHeading("author", text);

/** One person. The forgiving search adds the records that give the name no dates, unless it has namesakes. */
export const personQuery = (name: Pick<Name, "text" | "dates">): Query =>
  exactHeading("author", datedName(name) ?? name.text);

/** With its subdivisions. */
export const subjectQuery = (text: string): Query => ({ op: "heading", index: "subject", text, match: "under" });

export const seriesQuery = ({ title, nonSort = 0 }: Series): Query =>
  exactHeading("series", title.slice(nonSort).trim());

export const deweyQuery = (number: string): Query => ({ op: "code", index: "dewey", values: [number] });
