import { SearchError, type SyntaxCode } from "../errors.ts";
import { SEMANTICS, type Target } from "./semantics.ts";

export interface CclToken {
  kind: "word" | "quoted" | "relation" | "(" | ")" | "end";
  /** Without the quotation marks. */
  text: string;
  at: number;
  length: number;
}

export function failAt(code: SyntaxCode, { at, length, text }: CclToken): never {
  throw new SearchError({ code, at, length, text });
}

/** Within quotation marks, two of them stand for one. */
const TOKEN = /(\s*)(?:([()])|["“]((?:[^"”]|"")*)["”]|(<>|[<>]=?|=)|(["“])|([^\s()<>=]+))/y;

export function cclTokens(command: string): CclToken[] {
  const tokens: CclToken[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(command); match; match = TOKEN.exec(command)) {
    const [whole, space, parenthesis, quoted, relation, unclosed, word] = match;
    const kind = (parenthesis as "(" | ")") ?? (relation ? "relation" : word ? "word" : "quoted");
    const text = quoted?.replaceAll('""', '"') ?? whole.slice(space.length);
    const token: CclToken = { kind, text, at: match.index + space.length, length: whole.length - space.length };
    if (unclosed) failAt("unclosed-quote", token);
    tokens.push(token);
  }
  return [...tokens, { kind: "end", text: "", at: command.trimEnd().length, length: 0 }];
}

const MODIFIERS = ["all", "phrase", "forms", "whole", "exact", "under"] as const;
export type Modifier = (typeof MODIFIERS)[number];

export interface Index {
  target: Target;
  modifiers: Modifier[];
}

/** `TW`, `tw,sw` or `SU/exact`. */
export function indexesNamed(word: string): Index[] | undefined {
  const indexes = word
    .replace(/,$/, "")
    .split(",")
    .map((each) => {
      const [name, ...modifiers] = each.toLowerCase().split("/") as [string, ...Modifier[]];
      const row = SEMANTICS.find(({ ccl }) => ccl.includes(name.toUpperCase()));
      return row && modifiers.every((modifier) => MODIFIERS.includes(modifier))
        ? { target: row.target, modifiers }
        : undefined;
    });
  return indexes.every((index) => index !== undefined) ? indexes : undefined;
}

/** The box's prefixes, in any of their languages: `title`, `autore`. */
export function spelledOutIndex(word: string): Index[] | undefined {
  const row = SEMANTICS.find(({ box }) => box.includes(word.toLowerCase()));
  return row && [{ target: row.target, modifiers: [] }];
}

export const BOOLEAN = /^(and|or|not)$/i;
/** `near`, `near3` and `near/3`. */
export const PROXIMITY = /^(near|within)(?:\/?(\d+))?$/i;
/** `s1` and `#1`. */
export const SET = /^[s#](\d+)$/i;

/** Whether a word has to be quoted to be searched for. */
export function isReserved(word: string): boolean {
  return (
    [BOOLEAN, PROXIMITY, SET, /^[A-Z]{2}$/, /^set$/i].some((shape) => shape.test(word)) || Boolean(indexesNamed(word))
  );
}
