import { compoundsOf } from "../text/analyse.ts";
import { type BoxToken, boxTokens, type Field } from "./box-tokens.ts";
import { checkDepth, checkLength } from "./check.ts";
import { termQuery } from "./semantics.ts";
import { and, EVERYTHING, not, or, type Query, type WordIndex } from "./tree.ts";

const ANYWHERE: Field = { target: { words: "all" }, sign: ":" };
const TRUNCATED = /[\p{L}\p{N}\p{M}]\*|\*[\p{L}\p{N}]/u;
/** A control number, as opposed to a year or a word. */
const NUMBER_LIKE = /^(?:\(\S+\))?[^\s"*:=()]*\d{6}[^\s"*:=()]*$/;

const hasWords = (text: string): boolean => compoundsOf(text).some((compound) => compound !== "&");

function wordsQuery(index: WordIndex, text: string, phrase: boolean): Query | undefined {
  if (!hasWords(text)) return undefined;
  const masked = TRUNCATED.test(text);
  return termQuery({ words: index }, masked ? text.replaceAll("?", " ") : text, { phrase, masked });
}

/** A value that does not suit its field is searched as plain words. */
function valueQuery({ target, sign }: Field, text: string, phrase: boolean): Query | undefined {
  if (target === "like") return { op: "like", id: text };
  if ("words" in target) return wordsQuery(target.words, text, phrase);
  if (!("headings" in target)) return termQuery(target, text.replace(/[,;.]$/, "")) ?? wordsQuery("all", text, phrase);
  const [, heading, star] = /^(.*?)( ?\*)?$/s.exec(text) as string[];
  const whole = target.headings === "subject" && sign === "=" ? "under" : "exact";
  return {
    op: "heading",
    index: target.headings,
    text: heading,
    match: star === "*" ? "prefix" : star ? "start" : whole,
  };
}

const isCode = ({ target }: Field): boolean => target !== "like" && "code" in target;
const isNumber = ({ target }: Field): boolean => target !== "like" && "code" in target && target.code === "isbn";

/** OR binds more loosely than AND, NOT and a space. An operator with nothing to work on is passed over. */
class BoxParser {
  readonly #tokens: BoxToken[];
  #at = 0;

  constructor(tokens: BoxToken[]) {
    this.#tokens = tokens;
  }

  #next(): BoxToken["kind"] | undefined {
    return this.#tokens[this.#at]?.kind;
  }

  alternatives(field: Field, depth: number): Query | undefined {
    checkDepth(depth);
    const found: Query[] = [];
    do {
      const all: Query[] = [];
      while (this.#next() && this.#next() !== "OR" && this.#next() !== ")") {
        const query = this.#operand(field, depth, false);
        if (query) all.push(query);
      }
      if (all.length) found.push(and(...all));
    } while (this.#tokens[this.#at++]?.kind === "OR");
    return found.length ? or(...found) : undefined;
  }

  /** With `single`, it takes one word and not a run of them: that is as far as NOT and a field reach. */
  #operand(field: Field, depth: number, single: boolean): Query | undefined {
    let [current, negated, alone] = [field, false, single];
    for (let token = this.#tokens[this.#at]; token && token.kind !== "OR" && token.kind !== ")"; ) {
      this.#at++;
      if (token.kind === "NOT") negated = !negated;
      else if (token.kind === "field") current = token.field;
      else if (token.kind !== "AND") {
        const query = this.#value(token, current, depth, alone);
        return query && negated ? not(query) : query;
      }
      alone ||= token.kind !== "AND";
      token = this.#tokens[this.#at];
    }
    return undefined;
  }

  #value(token: BoxToken, field: Field, depth: number, single: boolean): Query | undefined {
    if (token.kind === "(") return this.alternatives(field, depth + 1);
    if (token.kind === "phrase") return valueQuery(field, token.text, true);
    const words = [token.text];
    const goesOn = ({ text }: BoxToken): boolean =>
      !single ||
      (isNumber(field) && /^[\d\p{Pd}]*[\dxX\p{Pd}][.,;]?$/u.test(text)) ||
      (isCode(field) && words[words.length - 1].endsWith(",") && /^\p{L}{2,3},?$/u.test(text));
    while (this.#next() === "word" && goesOn(this.#tokens[this.#at])) words.push(this.#tokens[this.#at++].text);
    return valueQuery(field, words.join(" "), false);
  }
}

interface BoxReading {
  query: Query;
  /** The syntax in it that may just as well be part of a pasted title. */
  doubtful: BoxToken[];
}

/** Any text at all makes a query. */
export function parseBox(typed: string): BoxReading {
  checkLength(typed);
  const text = typed.normalize("NFC").trim();
  if (text === "" || text === "*") return { query: EVERYTHING, doubtful: [] };
  const tokens = boxTokens(text);
  const query = new BoxParser(tokens).alternatives(ANYWHERE, 0) ?? { op: "words", index: "all", text };
  const doubtful = tokens.filter(
    (token) =>
      token.kind === "OR" ||
      token.kind === "NOT" ||
      (token.kind === "field" && token.spaced) ||
      (token.kind === "word" && /\p{L}\*+\p{L}/u.test(token.text)),
  );
  // An ISBN is found among the words, and sooner.
  const number = NUMBER_LIKE.test(text) && !/^97[89][\d-]{10,}$/.test(text);
  return { query: number ? or(query, { op: "code", index: "number", values: [text] }) : query, doubtful };
}
