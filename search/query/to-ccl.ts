import { isReserved } from "./ccl-tokens.ts";
import { semanticsOf, type Target } from "./semantics.ts";
import { yearText } from "./to-box.ts";
import type { Proximate, Query, WordsQuery, YearQuery } from "./tree.ts";

const nameOf = (target: Target): string => semanticsOf(target).ccl[0];

/** Bare if it cannot be taken for anything else. */
function term(text: string): string {
  const words = text.split(/\s+/).filter(Boolean);
  const bare =
    words.length > 0 && words.every((word) => /^[\p{L}\p{N}?][^"“”()<>=/]*$/u.test(word) && !isReserved(word));
  return bare ? words.join(" ") : `"${words.join(" ").replace(/[“”]/g, " ").replaceAll('"', '""')}"`;
}

const unmasked = (text: string): string => text.replace(/[*?#]/g, " ").trim();

function wordsText({ index, text, phrase, masked, forms }: WordsQuery): string {
  const written = masked ? text.replaceAll("#", " ").replaceAll("?", "#").replaceAll("*", "?") : unmasked(text);
  const several = /\s/.test(written.trim());
  // One word such as "e-mail" is not a phrase unless it is said to be.
  const kind = phrase ? (!several && /[^\p{sc=Latin}\d?#]/u.test(written) ? "/phrase" : "") : several ? "/all" : "";
  return `${nameOf({ words: index })}${kind}${forms ? "/forms" : ""} ${term(written)}`;
}

function nearText(query: Proximate): string {
  if (query.op === "words") return wordsText({ ...query, phrase: /\s/.test(query.text) });
  const right = query.right.op === "near" ? `(${nearText(query.right)})` : nearText(query.right);
  return `${nearText(query.left)} ${query.ordered ? "within" : "near"} ${query.distance} ${right}`;
}

function dateText(query: YearQuery): string {
  if (query.to === undefined) return `>=${query.from ?? 0}`;
  return query.from === undefined ? `<=${query.to}` : yearText(query);
}

function expression(query: Query): string {
  const operand = (part: Query): string => {
    const compound = part.op === "and" || part.op === "or" || part.op === "not";
    return compound ? `(${expression(part)})` : expression(part);
  };
  switch (query.op) {
    case "everything":
      return "KW ?";
    case "words":
      return wordsText(query);
    case "near":
      return nearText(query);
    case "like":
      return `LIKE=${term(query.id)}`;
    case "year":
      return `DA ${dateText(query)}`;
    case "heading": {
      const name = nameOf({ headings: query.index });
      if (query.match === "prefix") return `${name} ${term(`${unmasked(query.text)}?`)}`;
      return `${name}${query.match === "start" ? "" : `/${query.match}`} ${term(unmasked(query.text))}`;
    }
    case "code": {
      const values = query.values.map((value) => unmasked(value) + (value.endsWith("*") ? "?" : ""));
      const terms = query.index === "shelfmark" && values.length ? values : [values.join(",")];
      const texts = terms.map((each) => `${nameOf({ code: query.index })} ${term(each)}`);
      return texts.length > 1 ? `(${texts.join(" or ")})` : texts[0];
    }
    case "not":
      return `not ${operand(query.of)}`;
    default: {
      if (query.of.length === 0) return query.op === "and" ? "KW ?" : 'KW ""';
      const parts = query.of.map((part, at) => {
        if (at === 0) return operand(part);
        return part.op === "not" && query.op === "and" ? `not ${operand(part.of)}` : `${query.op} ${operand(part)}`;
      });
      return parts.join(" ");
    }
  }
}

/** The command that finds what the query finds. */
export function toCcl(query: Query): string {
  return `find ${expression(query)}`;
}
