import { Refusal } from "../refusal.ts";

/** `/distance<=3` has a comparison and a value; `/ordered` has neither. Names are in lower case. */
export interface Modifier {
  name: string;
  comparison?: string;
  value?: string;
}

export interface Clause {
  index: string;
  relation: string;
  modifiers: Modifier[];
  /** Without its quotes. Backslashes stay, because they tell a literal `*` from a mask. */
  term: string;
}

export interface Combination {
  operator: "and" | "or" | "not" | "prox";
  modifiers: Modifier[];
  left: CqlNode;
  right: CqlNode;
}

export type CqlNode = Clause | Combination;

export interface SortKey {
  index: string;
  modifiers: Modifier[];
}

export const CONTEXT_SETS: Record<string, string> = {
  cql: "info:srw/cql-context-set/1/cql-v1.2",
  dc: "info:srw/cql-context-set/1/dc-v1.1",
  rec: "info:srw/cql-context-set/2/rec-1.1",
  bath: "http://zing.z3950.org/cql/bath/2.0/",
  local: "urn:schedario:cql-context-set:local",
};

interface Token {
  kind: "word" | "quoted" | "comparison" | "(" | ")" | "/" | "end";
  text: string;
  at: number;
}

/** From a query's own prefixes to ours. The empty prefix is that of an index written without one. */
type Prefixes = ReadonlyMap<string, string>;

const OPERATORS = ["and", "or", "not", "prox"];

function tokenize(query: string): Token[] {
  const pattern = /"((?:\\.|[^"\\])*)"|(<>|<=|>=|==|[<>=])|([()/])|((?:\\.|[^\s()=<>"/])+)|"/gs;
  const tokens = [...query.matchAll(pattern)].map(
    ({ 1: quoted, 2: comparison, 3: sign, 4: word, index: at }): Token => {
      if (quoted !== undefined) return { kind: "quoted", text: quoted, at };
      if (comparison) return { kind: "comparison", text: comparison, at };
      if (sign) return { kind: sign as Token["kind"], text: sign, at };
      if (word) return { kind: "word", text: word, at };
      throw new Refusal(14, at + 1, `The quotation mark at character ${at + 1} is never closed`);
    },
  );
  return [...tokens, { kind: "end", text: "", at: query.length }];
}

/** Reads CQL 1.1 to 2.0. Indexes come out in lower case, with the prefixes of `CONTEXT_SETS`. */
export function parseCql(query: string, maxDepth: number): { node: CqlNode; sortKeys: SortKey[] } {
  const tokens = tokenize(query);
  let at = 0;
  const fail = (wanted: string): never => {
    const place = tokens[at].at + 1;
    throw new Refusal(10, place, `Expected ${wanted} at character ${place}`);
  };
  const take = (kind: Token["kind"]): string | undefined => (tokens[at].kind === kind ? tokens[at++].text : undefined);
  const text = (wanted: string): string => take("word") ?? take("quoted") ?? fail(wanted);
  const keyword = (): string => (tokens[at].kind === "word" ? tokens[at].text.toLowerCase() : "");

  const modifiers = (): Modifier[] => {
    const found: Modifier[] = [];
    while (take("/")) {
      const name = text("a modifier")
        .toLowerCase()
        .replace(/^(cql|sort)\./, "");
      const comparison = take("comparison");
      found.push(comparison ? { name, comparison, value: text("the modifier's value") } : { name });
    }
    return found;
  };
  const resolve = (index: string, prefixes: Prefixes): string => {
    const [, prefix = "", name] = /^(?:([^.]+)\.)?(.*)$/s.exec(index.toLowerCase()) as RegExpExecArray;
    const ours = prefixes.get(prefix) ?? (prefix === "srw" ? "cql" : prefix);
    return ours ? `${ours}.${name}` : name;
  };
  const assignments = (outer: Prefixes): Prefixes => {
    const prefixes = new Map(outer);
    while (tokens[at].kind === "comparison" && tokens[at].text === ">") {
      at++;
      const first = text("a context set");
      const named = tokens[at].text === "=" && take("comparison");
      const identifier = named ? text("a context set") : first;
      const ours = Object.keys(CONTEXT_SETS).find((set) => unversioned(CONTEXT_SETS[set]) === unversioned(identifier));
      if (!ours) throw new Refusal(15, identifier);
      prefixes.set(named ? first.toLowerCase() : "", ours);
    }
    return prefixes;
  };
  const clause = (prefixes: Prefixes, depth: number): CqlNode => {
    if (take("(")) {
      if (depth >= maxDepth) throw new Refusal(13, maxDepth, `Parentheses are nested more than ${maxDepth} deep`);
      const inner = clauses(assignments(prefixes), depth + 1);
      return take(")") ? inner : fail("a closing parenthesis");
    }
    const first = text("a search term");
    const named = keyword() && !OPERATORS.includes(keyword()) && keyword() !== "sortby";
    const relation =
      take("comparison") ??
      (named
        ? take("word")
            ?.toLowerCase()
            .replace(/^cql\./, "")
        : undefined);
    if (!relation) return { index: "cql.serverchoice", relation: "=", modifiers: [], term: first };
    const index = resolve(first, prefixes);
    return { index, relation, modifiers: modifiers(), term: text("a search term (put quotes around several words)") };
  };
  let operators = 0;
  const clauses = (prefixes: Prefixes, depth: number): CqlNode => {
    let left = clause(prefixes, depth);
    for (let operator = keyword(); OPERATORS.includes(operator); operator = keyword()) {
      at++;
      if (++operators > 10 * maxDepth) throw new Refusal(38, 10 * maxDepth);
      left = {
        operator: operator as Combination["operator"],
        left,
        modifiers: modifiers(),
        right: clause(prefixes, depth),
      };
    }
    return left;
  };

  const prefixes = assignments(new Map());
  const node = clauses(prefixes, 0);
  const sortKeys: SortKey[] = [];
  if (keyword() === "sortby") {
    at++;
    do sortKeys.push({ index: resolve(text("an index to sort by"), prefixes), modifiers: modifiers() });
    while (tokens[at].kind !== "end");
  }
  if (tokens[at].kind !== "end") fail("and, or, not or prox");
  return { node, sortKeys };
}

function unversioned(identifier: string): string {
  return identifier.replace(/[-/]v?\d\.\d\/?$/, "");
}
