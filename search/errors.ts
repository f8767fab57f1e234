import { SchedarioError } from "../model/errors.ts";

/** Why the engine could not answer, as a code and values that an interface can translate. */
export type Problem =
  | { code: "too-long" | "too-deep" | "too-many-terms" | "too-far"; limit: number }
  | { code: "too-broad"; term: string; limit: number }
  /** `at` and `length` mark the place in the command, counted from 0. `text` is what stands there. */
  | { code: SyntaxCode; at: number; length: number; text: string }
  | { code: "unknown-scope"; text: string }
  /** `file-unavailable`: it could not be loaded. `file-damaged`: what came is not the file that the manifest names. */
  | { code: "file-unavailable" | "file-damaged"; path: string }
  /** The site was built by another release than this engine's. */
  | { code: "other-version"; found: number; expected: number };

export type SyntaxCode =
  | "expected-term"
  | "expected-operator"
  | "unclosed-parenthesis"
  | "unopened-parenthesis"
  | "unclosed-quote"
  | "unknown-index"
  | "unknown-set"
  | "bad-year"
  | "bad-range"
  | "bad-relation"
  | "bad-proximity"
  | "bad-truncation"
  | "not-scannable"
  | "not-a-search";

const SYNTAX: Record<SyntaxCode, string> = {
  "expected-term": "a word to search for is missing",
  "expected-operator": "and, or or not is missing",
  "unclosed-parenthesis": "this parenthesis is never closed",
  "unopened-parenthesis": "this parenthesis was never opened",
  "unclosed-quote": "this quotation mark is never closed",
  "unknown-index": "there is no index of this name; try TW, AW, SW, TI, AU, SU, DA or LA",
  "unknown-set": "there is no earlier set of this number",
  "bad-year": "write a year as 1993, >1993, <=1993 or 1990-1999",
  "bad-range": "write a number of libraries as 1, <=2 or 2-5, and a date as 2026-12 or >2026-11-30",
  "bad-relation": "only DA, NHLD and DADD take < and >",
  "bad-proximity": "near and within join words of a word index, such as TW, AW or SW",
  "bad-truncation": "a heading or a number can be truncated only at its end",
  "not-scannable": "this index has no list to scan; try TI, AU, SU, TW, AW or SW",
  "not-a-search": "scan opens a list and finds no records; use find",
};

function describe(problem: Problem): string {
  switch (problem.code) {
    case "too-long":
      return `The query is longer than ${problem.limit} characters. Shorten it.`;
    case "too-deep":
      return `The query is nested more than ${problem.limit} deep. Use fewer parentheses.`;
    case "too-many-terms":
      return `The query has more than ${problem.limit} words and values. Use fewer.`;
    case "too-far":
      return `The distance between words must be from 1 to ${problem.limit}.`;
    case "too-broad":
      return `"${problem.term}" stands for more than ${problem.limit} words. Give more of its letters.`;
    case "unknown-scope":
      return `The catalogue has no library, group or region "${problem.text}".`;
    case "file-unavailable":
      return `The site's file ${problem.path} could not be loaded. Build the site again.`;
    case "file-damaged":
      return `The site's file ${problem.path} is damaged, or belongs to another build. Build the site again.`;
    case "other-version":
      return `The site's index has format ${problem.found}, and this release reads ${problem.expected}. Build the site again.`;
    default:
      return `At character ${problem.at + 1}${problem.text && ` ("${problem.text}")`}: ${SYNTAX[problem.code]}.`;
  }
}

/** Its message is in English, for the command line. The site translates `problem`. */
export class SearchError extends SchedarioError {
  override name = "SearchError";
  readonly problem: Problem;

  constructor(problem: Problem, cause?: unknown) {
    super(describe(problem), { cause });
    this.problem = problem;
  }
}
