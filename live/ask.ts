import { networkFailure, SourceFailure } from "../io/failure.ts";
import { Z3950Client } from "../io/protocols/z3950/client.ts";
import { Z3950Error } from "../io/protocols/z3950/connection.ts";
import type { OpacInterface } from "../model/config/opac.ts";
import { DEFAULT_TIMEOUT } from "../model/directory/interfaces.ts";
import { messageOf } from "../model/errors.ts";
import { type Answer, counted, pageAnswer, sruAnswer } from "../model/opac/answer.ts";
import { type Opac, opacOf, protocolOf } from "../model/opac/opac.ts";
import { type Clause, planSearch } from "../model/opac/plan.ts";
import type { OpacQuery } from "../model/opac/query.ts";
import { type SearchLink, searchLink, sruRequest } from "../model/opac/search-link.ts";
import { fill } from "../model/opac/url.ts";
import type { FetchPage } from "./fetch-page.ts";

/** A query as one interface takes it. */
export interface Question extends SearchLink {
  /** For Z39.50, whose `url` is only the server's address. */
  pqf?: string;
}

/** Nothing, if the interface can search none of the fields. */
export function questionFor(settings: OpacInterface, query: OpacQuery): Question | undefined {
  const opac = opacOf(settings);
  if (opac.protocol !== "z3950") return searchLink(settings, query);
  const { clauses, asKeywords, leftOut } = planSearch(opac, query);
  const terms = clauses.flatMap((clause) => pqfTerms(clause, opac));
  if (terms.length === 0) return undefined;
  if (opac.limit) terms.push(opac.limit);
  return { url: opac.url, pqf: "@and ".repeat(terms.length - 1) + terms.join(" "), asKeywords, leftOut };
}

/** A term for each word, since servers differ on whether several words are a phrase. */
function pqfTerms({ index, value, years, phrase }: Clause, { range = "" }: Opac): string[] {
  if (years && years.from !== years.to) return [fill(range, { index, ...years })];
  const words = value.split(" ").filter((word) => /[\p{L}\p{N}]/u.test(word));
  const term = (text: string, structure = ""): string =>
    `@attr 1=${index} ${structure}${text.endsWith("*") ? "@attr 5=1 " : ""}"${text.replace(/\*+$/, "")}"`;
  return phrase && words.length > 0 ? [term(words.join(" "), "@attr 4=1 ")] : words.map((word) => term(word));
}

/** A web interface can give an answer only if it has a pattern to read its pages by. */
export const canAnswer = (settings: OpacInterface): boolean =>
  protocolOf(settings) !== "web" || (settings.hits ?? settings.none) !== undefined;

/** Runs `work` for at most `seconds`, and turns any failure into an answer. */
export async function withinTime<Result>(
  seconds: number = DEFAULT_TIMEOUT,
  work: (signal: AbortSignal, seconds: number) => Promise<Result>,
): Promise<Result | Answer> {
  const ended = new AbortController();
  const timer = setTimeout(() => ended.abort(), seconds * 1000);
  try {
    return await work(ended.signal, seconds);
  } catch (error) {
    const failure = networkFailure(error);
    const kind = failure instanceof Z3950Error ? failure.failure : failure instanceof SourceFailure && failure.kind;
    if (ended.signal.aborted || kind === "timed-out") {
      return { outcome: "timed-out", message: `no answer within ${seconds} s` };
    }
    const outcome = kind === "unreachable" || kind === "bad-address" ? "unreachable" : "error";
    return { outcome, message: messageOf(failure).replace(/\.( If the server uses.*)?$/, "") };
  } finally {
    clearTimeout(timer);
  }
}

/** Asks one interface how many records it has. It never rejects. */
export function ask(
  settings: OpacInterface,
  query: OpacQuery,
  fetchPage: FetchPage,
  timeout?: number,
): Promise<Answer> {
  return withinTime(timeout ?? settings.timeout, async (signal, seconds) => {
    const protocol = protocolOf(settings);
    const question: Question | undefined =
      protocol === "sru" ? sruRequest(settings, query, 0) : questionFor(settings, query);
    if (!question) return { outcome: "error", message: "it can search none of these fields" };
    const { url, pqf } = question;
    if (pqf) return counted(await countOverZ3950(url, pqf, signal, seconds));
    const { status, text } = await fetchPage(url, signal);
    const answer = protocol === "sru" ? sruAnswer(text) : pageAnswer(text, settings);
    // Some OPACs send their page of no results as a 404, and some SRU servers their diagnostics as a 400.
    const isUnderstood = answer.outcome === "none" || (protocol === "sru" && text.includes("diagnostic"));
    return status < 300 || (status < 500 && isUnderstood) ? answer : { outcome: "error", message: `HTTP ${status}` };
  });
}

async function countOverZ3950(address: string, pqf: string, signal: AbortSignal, timeout: number): Promise<number> {
  const client = await Z3950Client.open(address, { timeout });
  signal.addEventListener("abort", () => client.close());
  try {
    signal.throwIfAborted();
    return await client.search(pqf);
  } finally {
    client.close();
  }
}
