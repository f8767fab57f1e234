import { filingForm } from "../text/analyse.ts";
import { SEMANTICS, type Target } from "./semantics.ts";

/** `like:` takes a record's id. `=` and `==` ask for a heading. */
export interface Field {
  target: Target | "like";
  sign: ":" | "=" | "==";
}

export type BoxToken = { text: string } & (
  | { kind: "word" | "phrase" | "(" | ")" | "AND" | "OR" | "NOT" }
  /** `spaced`: a space follows the colon, as it would in a title. */
  | { kind: "field"; field: Field; spaced: boolean }
);

/** A quotation mark opens a phrase only at the start of a word: within one it is an inch or a Hebrew acronym. */
const TOKEN = /\s*(?:([()])|["“„«]([^"“”«»]*)["“”»]|(\p{L}+)(:|==?)(?=\s*[^\s)])|([^\s()]+))/uy;

function fieldNamed(name: string, sign: Field["sign"]): Field | undefined {
  const plain = filingForm(name);
  const targets = SEMANTICS.filter(({ box }) => box.includes(plain)).map(({ target }) => target);
  const target = (sign !== ":" && targets.find((each) => "headings" in each)) || targets[0];
  return name === "like" ? { target: "like", sign } : target && { target, sign };
}

/** Before a space and more words, these prefixes end a title: "Work: a history". */
const isWordToo = ({ target }: Field): boolean =>
  target === "like" || ("code" in target && ["work", "holders", "added"].includes(target.code));

/** A parenthesis without its partner is punctuation. */
function balanced(tokens: BoxToken[]): BoxToken[] {
  const open: BoxToken[] = [];
  const stray = new Set<BoxToken>();
  for (const token of tokens) {
    if (token.kind === "(") open.push(token);
    else if (token.kind === ")" && !open.pop()) stray.add(token);
  }
  return tokens.filter((token) => !stray.has(token) && !open.includes(token));
}

export function boxTokens(text: string): BoxToken[] {
  const tokens: BoxToken[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, parenthesis, phrase, name, sign, word] = match;
    const field = name ? fieldNamed(name, sign as Field["sign"]) : undefined;
    const spaced = /\s/.test(text[TOKEN.lastIndex] ?? "");
    if (parenthesis) tokens.push({ kind: parenthesis as "(" | ")", text: parenthesis });
    else if (phrase !== undefined) tokens.push({ kind: "phrase", text: phrase });
    else if (field && !(spaced && isWordToo(field) && !/^\s+[<>\d]/.test(text.slice(TOKEN.lastIndex))))
      tokens.push({ kind: "field", text: name + sign, field, spaced });
    else if (word === "AND" || word === "OR" || word === "NOT") tokens.push({ kind: word, text: word });
    else tokens.push({ kind: "word", text: word ?? name + sign });
  }
  return balanced(tokens);
}
