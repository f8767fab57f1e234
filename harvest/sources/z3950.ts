import { SourceFailure } from "../../io/failure.ts";
import { DEFAULT_TIMEOUT, withRetries } from "../../io/net/retry.ts";
import { type Presented, parseAddress, Z3950Client } from "../../io/protocols/z3950/client.ts";
import { Z3950Error } from "../../io/protocols/z3950/connection.ts";
import { parsePqf } from "../../io/protocols/z3950/pqf.ts";
import type { Source } from "../../model/config/source.ts";
import { messageOf, UsageError } from "../../model/errors.ts";
import type { FetchPage, Hit } from "./result-pages.ts";
import { harvestResultSets } from "./result-sets.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

type Syntax = NonNullable<Source["syntax"]>;

/** Zebra's. The protocol has no such query of its own. */
const ALL_RECORDS = '@attr 1=_ALLRECORDS @attr 2=103 ""';

/** Bib-1 conditions. */
const WRONG_SYNTAX = new Set([227, 238, 239]);
const PASSING = new Set([2, 27, 30]);
const TOO_LARGE_FOR_A_PAGE = 16;
const NO_SUCH_DATABASE = new Set([109, 235]);

export async function harvestZ3950(visit: Visit): Promise<Delivery> {
  const queries = [visit.source.query ?? ALL_RECORDS].flat();
  const session = new Session(visit.source);
  visit.signal.addEventListener("abort", () => session.close());
  try {
    const { host, port } = parseAddress(visit.source.z3950 as string);
    for (const query of queries) parsePqf(query);
    const fetchPage: FetchPage = (query, start, count) =>
      withRetries(`${host}:${port}`, requestOptions(visit), () =>
        session.page(query, start, count).catch((error) => {
          session.close();
          throw classify(error);
        }),
      );
    return await harvestResultSets(visit, queries, fetchPage);
  } catch (error) {
    throw classify(error);
  } finally {
    session.close();
  }
}

/** An association that is opened again, and searched again, after it has been lost. */
class Session {
  readonly #source: Source;
  /** The first is in use. Until a record has come, the others may take its place. */
  #syntaxes: Syntax[];
  #client?: Z3950Client;
  #found?: { query: string; total: number };

  constructor(source: Source) {
    this.#source = source;
    const usual: Syntax[] = source.flavour === "unimarc" ? ["unimarc", "marc21"] : ["marc21", "unimarc"];
    this.#syntaxes = source.syntax ? [source.syntax] : [...usual, "xml", "opac"];
  }

  async page(query: string, start: number, count: number): Promise<{ total: number; hits: Hit[] }> {
    const { z3950, timeout = DEFAULT_TIMEOUT, username: user, password } = this.#source;
    this.#client ??= await Z3950Client.open(z3950 as string, { timeout, user, password });
    if (this.#found?.query !== query) this.#found = { query, total: await this.#client.search(query) };
    const { total } = this.#found;
    if (start > total) return { total, hits: [] };
    const hits = await this.#present(this.#client, start, Math.min(count, total - start + 1));
    for (const [index, hit] of hits.entries()) {
      // A record that is asked for alone may be larger.
      const isTooLarge = "diagnostic" in hit && hit.diagnostic === TOO_LARGE_FOR_A_PAGE && count > 1;
      if (isTooLarge) [hits[index]] = await this.#present(this.#client, start + index, 1);
    }
    return { total, hits: hits.map(usable) };
  }

  close(): void {
    this.#client?.close();
    this.#client = this.#found = undefined;
  }

  async #present(client: Z3950Client, start: number, count: number): Promise<Presented[]> {
    const mayChange = this.#syntaxes.length > 1;
    try {
      const hits = await client.present(start, count, this.#syntaxes[0], this.#source.elements);
      if (!mayChange || !hits.every((hit) => "diagnostic" in hit && WRONG_SYNTAX.has(hit.diagnostic))) {
        this.#syntaxes.length = 1;
        return hits;
      }
    } catch (error) {
      if (!mayChange || !(error instanceof Z3950Error) || !WRONG_SYNTAX.has(error.diagnostic ?? 0)) throw error;
    }
    this.#syntaxes.shift();
    return this.#present(client, start, count);
  }
}

/** The syntax asked for proves nothing, and nor does the label, so a record is judged by its first bytes. */
function usable(hit: Presented): Hit {
  if (!("bytes" in hit)) return hit;
  const text = Buffer.from(hit.bytes).toString("latin1");
  if (/^\s*</.test(text)) return { bytes: Buffer.from(text.replace(/^\s*(<\?xml[^>]*>\s*)?/, ""), "latin1") };
  if (text.includes("\x1e")) return hit;
  return { message: `the server sent neither MARC nor XML (syntax ${hit.syntax}); try another "syntax" or "elements"` };
}

function classify(error: unknown): unknown {
  if (error instanceof UsageError) return new SourceFailure("bad-address", messageOf(error));
  if (!(error instanceof Z3950Error)) return error;
  const { failure, diagnostic = 0, message } = error;
  if (NO_SUCH_DATABASE.has(diagnostic))
    return new SourceFailure("bad-address", `${message}. Check the database's name.`);
  const mayPass = failure === "unreachable" || failure === "timed-out" || PASSING.has(diagnostic);
  return new SourceFailure(failure, `${message}.`, mayPass ? {} : undefined);
}
