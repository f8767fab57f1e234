import type { Command, Sets } from "../api.ts";
import { nearQuery, termIn } from "./ccl-terms.ts";
import {
  BOOLEAN,
  type CclToken,
  cclTokens,
  failAt,
  type Index,
  indexesNamed,
  PROXIMITY,
  SET,
  spelledOutIndex,
} from "./ccl-tokens.ts";
import { checkDepth, checkLength, checkLimits } from "./check.ts";
import { listOf } from "./semantics.ts";
import { and, not, or, type Query } from "./tree.ts";

const DEFAULT_DISTANCE = 5;
const ANYWHERE: Index[] = [{ target: { words: "all" }, modifiers: [] }];

const isWord = ({ kind, text }: CclToken, shape: RegExp): boolean => kind === "word" && shape.test(text);
const isOperator = (token: CclToken): boolean => isWord(token, BOOLEAN) || isWord(token, PROXIMITY);
const endsTerm = (token: CclToken): boolean => token.kind === "end" || token.kind === ")" || isOperator(token);
const inCapitals = ({ text }: CclToken): boolean => !/\p{Ll}/u.test(text.split("/")[0]);
const isText = ({ target }: Index): boolean => "words" in target || "headings" in target;

/** "la" and "da" are everyday words too, so in small letters they name an index only before a value that suits it. */
const SUITS: Record<string, RegExp> = { la: /^(=|\p{L}{3}(,\p{L}{2,3})*,?)$/u, da: /^[<>=\d-]/ };

const COMMON_NAMES = /^(title|titolo|titre|author|autore|auteur|subject|soggetto|sujet|publisher|editore|editeur)$/i;

type Operator = "and" | "or";

/** An index name holds until the next one, and all that it governs is one group. Operators work from left to right. */
class CclParser {
  readonly #tokens: CclToken[];
  readonly #sets: Sets;
  #at = 0;
  #indexes = ANYWHERE;
  /** The last operand was a set, or a parenthesis with its own index. */
  #lastWasApart = false;
  #metShortName = false;

  constructor(command: string, sets: Sets) {
    this.#tokens = cclTokens(command);
    this.#sets = sets;
  }

  #peek(ahead = 0): CclToken {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)];
  }

  #take(shape: RegExp): CclToken | undefined {
    return isWord(this.#peek(), shape) ? this.#tokens[this.#at++] : undefined;
  }

  command(): Command {
    if (this.#take(/^s(can?)?$/i)) return this.#scan();
    this.#take(/^f(ind?)?$/i);
    const query = this.#expression(0);
    if (this.#peek().kind === ")") failAt("unopened-parenthesis", this.#peek());
    checkLimits(query);
    return { verb: "find", query };
  }

  #scan(): Command {
    const name = this.#peek();
    const named = name.kind === "word" ? (indexesNamed(name.text) ?? this.#spelledOutAt(0)) : undefined;
    if (named) this.#at++;
    else this.#refuseUnknownIndex();
    const list = listOf((named ?? ANYWHERE)[0].target) ?? failAt("not-scannable", name);
    const words = this.#tokens.slice(this.#at).filter(({ kind }) => kind === "word" || kind === "quoted");
    return { verb: "scan", list, from: words.map(({ text }) => text).join(" ") };
  }

  #expression(depth: number): Query {
    checkDepth(depth);
    const join = (operator: Operator, left: Query | undefined, right: Query): Query =>
      left ? (operator === "and" ? and(left, right) : or(left, right)) : right;
    let before: Query | undefined;
    let group: { operator: Operator; negated: boolean; query: Query } | undefined;
    const closed = (): Query | undefined =>
      group && join(group.operator, before, group.negated ? not(group.query) : group.query);
    let grouping = false;
    do {
      const written = group ? this.#take(/^(and|or)$/i) : undefined;
      const operator = written?.text.toLowerCase() === "or" ? "or" : "and";
      const negated = Boolean(this.#take(/^not$/i));
      if (group && !written && !negated && !this.#startsGroup()) failAt("expected-operator", this.#peek());
      // An earlier set, or a parenthesis that names its own index, is no part of the group before it.
      const apart = this.#startsGroup() || this.#startsSet();
      const query = this.#proximity(depth);
      if (group && grouping && !apart) group.query = join(operator, group.query, negated ? not(query) : query);
      else [before, group] = [closed(), { operator, negated, query }];
      grouping = this.#indexes !== ANYWHERE && !this.#lastWasApart;
    } while (this.#peek().kind !== "end" && this.#peek().kind !== ")");
    return closed() as Query;
  }

  #indexesAt(ahead: number): Index[] | undefined {
    const [token, next] = [this.#peek(ahead), this.#peek(ahead + 1)];
    if (token.kind !== "word" || (!inCapitals(token) && endsTerm(next) && this.#at > 1)) return undefined;
    const suits =
      Object.hasOwn(SUITS, token.text.toLowerCase()) && !inCapitals(token) ? SUITS[token.text.toLowerCase()] : /(?:)/;
    return (suits.test(next.text) ? indexesNamed(token.text) : undefined) ?? this.#spelledOutAt(ahead);
  }

  /** "country music" is a phrase, so a name in full needs its "=", but for the commonest in a command without short ones. */
  #spelledOutAt(ahead: number): Index[] | undefined {
    const [{ text }, next] = [this.#peek(ahead), this.#peek(ahead + 1)];
    const plain = !this.#metShortName && COMMON_NAMES.test(text) && !endsTerm(next);
    return plain || next.kind === "relation" ? spelledOutIndex(text) : undefined;
  }

  #startsGroup(): boolean {
    let ahead = 0;
    while (this.#peek(ahead).kind === "(" || (ahead > 0 && isWord(this.#peek(ahead), /^not$/i))) ahead++;
    return Boolean(this.#indexesAt(ahead)) || (ahead > 0 && this.#startsSet(ahead));
  }

  #startsSet(ahead = 0): boolean {
    const [token, next] = [this.#peek(ahead), this.#peek(ahead + 1)];
    if (isWord(token, /^(set|like)$/i)) return next.text === "=" || (isWord(token, /^set$/i) && isWord(next, /^\d+$/));
    return isWord(token, SET) && endsTerm(next);
  }

  #refuseUnknownIndex(): void {
    const [token, next] = [this.#peek(), this.#peek(1)];
    const likeName = isWord(token, /^[A-Z]{2}$/) && !endsTerm(next) && !inCapitals(next);
    if (likeName || (token.kind === "word" && next.kind === "relation")) failAt("unknown-index", token);
  }

  #proximity(depth: number): Query {
    let query = this.#operand(depth);
    for (let operator = this.#take(PROXIMITY); operator; operator = this.#take(PROXIMITY)) {
      const written =
        PROXIMITY.exec(operator.text)?.[2] ?? (endsTerm(this.#peek(1)) ? undefined : this.#take(/^\d+$/)?.text);
      query = nearQuery(query, this.#operand(depth), operator, Number(written ?? DEFAULT_DISTANCE));
    }
    return query;
  }

  #operand(depth: number): Query {
    this.#lastWasApart = this.#startsSet();
    if (this.#lastWasApart) return this.#set();
    const named = this.#takeIndexes();
    if (!named) this.#refuseUnknownIndex();
    const relation = this.#peek().kind === "relation" ? this.#tokens[this.#at++] : undefined;
    const open = this.#peek();
    if (open.kind !== "(") return termIn(this.#indexes, relation, this.#term());
    if (relation && relation.text !== "=") failAt("bad-relation", relation);
    const apart = !named && this.#startsGroup();
    this.#at++;
    const query = this.#expression(depth + 1);
    if (this.#tokens[this.#at++].kind !== ")") failAt("unclosed-parenthesis", open);
    this.#lastWasApart = apart;
    return query;
  }

  /** Further names count as indexes only if they are written alike: `TI au bonheur des dames` has one. */
  #takeIndexes(): boolean {
    const first = this.#peek();
    const indexes = this.#indexesAt(0);
    if (!indexes) return false;
    this.#metShortName ||= Boolean(indexesNamed(first.text));
    for (this.#at++; indexes.every(isText) && !endsTerm(this.#peek(1)); this.#at++) {
      const more = inCapitals(this.#peek()) === inCapitals(first) ? this.#indexesAt(0) : undefined;
      if (!more?.every(isText)) break;
      indexes.push(...more);
    }
    this.#indexes = indexes;
    return true;
  }

  #set(): Query {
    const keyword = this.#take(/^(set|like)$/i);
    if (this.#peek().kind === "relation") this.#at++;
    const token = this.#peek();
    if (token.kind !== "word" && token.kind !== "quoted") failAt("expected-term", token);
    this.#at++;
    if (keyword?.text.toLowerCase() === "like") return { op: "like", id: token.text };
    const name = keyword ? token.text : (SET.exec(token.text)?.[1] ?? token.text);
    return Object.hasOwn(this.#sets, name) ? this.#sets[name] : failAt("unknown-set", token);
  }

  /** Words up to the next operator, or up to an index name that stands out from them. */
  #term(): CclToken {
    const first = this.#peek();
    if (endsTerm(first) || first.kind === "relation") failAt("expected-term", first);
    const words = [this.#tokens[this.#at++]];
    for (
      let next = this.#peek();
      (next.kind === "word" || next.kind === "quoted") && !isOperator(next);
      next = this.#peek()
    ) {
      const standsOut =
        (inCapitals(next) && words.some((word) => !inCapitals(word))) || this.#peek(1).kind === "relation";
      if (standsOut && !endsTerm(this.#peek(1)) && this.#indexesAt(0)) break;
      words.push(this.#tokens[this.#at++]);
    }
    const last = words[words.length - 1];
    return { ...first, text: words.map(({ text }) => text).join(" "), length: last.at + last.length - first.at };
  }
}

/** Reads a command of AMICUS's language. Without `find` or `scan` before it, it is a `find`. */
export function parseCommand(command: string, sets: Sets = {}): Command {
  checkLength(command);
  return new CclParser(command, sets).command();
}
