import { semanticsOf, type Target } from "./semantics.ts";
import type { CodeQuery, HeadingQuery, Query, WordsQuery, YearQuery } from "./tree.ts";

const prefixOf = (target: Target): string => semanticsOf(target).box[0];
const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
const quoted = (text: string): string =>
  `"${tidy(text.replace(/(?<=[א-ת])"(?=[א-ת])/g, "״").replace(/["“”«»]/g, " "))}"`;

export function yearText({ from, to }: YearQuery): string {
  if (from !== undefined && from === to) return String(from);
  return `${from ?? (to === undefined ? 0 : "")}-${to ?? ""}`;
}

function wordsText({ index, text, phrase, masked, forms }: WordsQuery): string | undefined {
  if (forms || (masked && text.includes("?"))) return undefined;
  const literal = masked ? text : text.replaceAll("*", " ");
  const prefix = index === "all" ? "" : `${prefixOf({ words: index })}:`;
  if (phrase) return prefix + quoted(literal);
  const plain = literal
    .replace(/(?<![א-ת])"|[“”„«»():=]/g, " ")
    .replace(/\b(AND|OR|NOT)\b/g, (word) => word.toLowerCase());
  return prefix && tidy(plain).includes(" ") ? `${prefix}(${tidy(plain)})` : prefix + tidy(plain);
}

function headingText({ index, text, match }: HeadingQuery): string | undefined {
  if (match === "whole" || (match === "under" && index === "dewey")) return undefined;
  const sign = match === "exact" && index === "subject" ? "==" : "=";
  const star = match === "prefix" ? "*" : match === "start" ? " *" : "";
  return prefixOf({ headings: index }) + sign + quoted(tidy(text.replaceAll("*", " ")) + star);
}

function codeText({ index, values }: CodeQuery): string {
  const isBare = (value: string): boolean => /^[^\s"()=:]*[^\s"()=:,;.]$/.test(value) && !/^(AND|OR|NOT)$/.test(value);
  const texts = (index === "shelfmark" ? values : [values.join(",")]).map(
    (value) => `${prefixOf({ code: index })}:${isBare(value) ? value : quoted(value)}`,
  );
  return texts.length > 1 ? `(${texts.join(" OR ")})` : texts[0];
}

/** The query as text for the box. There is none for proximity, nor for a few other things that only commands can say. */
export function toBox(query: Query): string | undefined {
  const operand = (part: Query, alone: boolean): string | undefined => {
    const text = toBox(part);
    const compound =
      part.op === "or" || (alone && (part.op === "and" || (part.op === "words" && !/^\S+$|[")]$/.test(text ?? ""))));
    return text && compound ? `(${text})` : text;
  };
  switch (query.op) {
    case "everything":
      return "";
    case "near":
      return undefined;
    case "words":
      return wordsText(query) || undefined;
    case "heading":
      return headingText(query);
    case "like":
      return `like:${query.id}`;
    case "year":
      return `year:${yearText(query)}`;
    case "code":
      return codeText(query);
    case "not": {
      const text = operand(query.of, true);
      return text ? `NOT ${text}` : undefined;
    }
    default: {
      const parts = query.of
        .filter(({ op }) => op !== "everything" || query.op === "or")
        .map((part) => operand(part, false));
      if (!parts.every(Boolean) || query.of.length === 0) return undefined;
      return parts.join(query.op === "or" ? " OR " : " ");
    }
  }
}
