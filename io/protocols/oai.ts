import { SourceFailure, serverWords } from "../failure.ts";
import { type HttpClient, HttpFailure } from "../net/http.ts";
import { attribute, child, children, type Element, inUtf8, readEnvelope, textOf } from "./envelope.ts";

/** The repository answered with `<error>`. */
export class OaiError extends SourceFailure {
  readonly codes: string[];

  constructor(errors: Element[]) {
    const codes = errors.map((error) => attribute(error, "code") ?? "error");
    const words = errors.map((error, index) =>
      `${codes[index]} ("${serverWords(textOf(error))}")`.replace(' ("")', ""),
    );
    const mend = codes.includes("cannotDisseminateFormat") ? ' Check "prefix".' : "";
    super("protocol", `the repository said ${words.join(" and ")}.${mend}`);
    this.codes = codes;
  }
}

export function isOaiError(error: unknown, code: string): boolean {
  return error instanceof OaiError && error.codes.includes(code);
}

/** The repository does not take the request as it was put, but might take another. */
export function isRefusal(error: unknown): boolean {
  return isOaiError(error, "badArgument") || (error instanceof HttpFailure && [400, 422].includes(error.status));
}

export interface OaiIdentity {
  /** By the repository's own clock, if it says. */
  now?: number;
  countsSeconds: boolean;
  keepsDeletions: boolean;
  /** The whole answer, in which a system may name itself. */
  text: string;
}

export interface OaiPage {
  bytes: Buffer;
  /** One for each record, in order. */
  identifiers: string[];
  token?: string;
  listSize?: number;
}

/** Metadata prefixes and namespaces, the richest first. */
const FORMATS = [/^marc_?21$/i, /^(uni)?marc_?xml$/i, /^unimarc$/i, /marcxchange|MARC21\/slim/i, /^oai_dc$/];

export class OaiClient {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    this.#http = http;
  }

  async identify(): Promise<OaiIdentity> {
    const { root, answer } = await this.#ask("Identify", "");
    const date = textOf(child(root, "responseDate"));
    return {
      // Dates are UTC, even from a repository that leaves out the Z.
      now: Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date) || undefined,
      countsSeconds: /hh:mm:ss/i.test(textOf(child(answer, "granularity"))),
      keepsDeletions: textOf(child(answer, "deletedRecord")).toLowerCase() === "persistent",
      text: answer.content,
    };
  }

  /** The metadata prefixes that the repository offers, and the richest of those that can be read. */
  async formats(): Promise<{ prefixes: string[]; richest: string }> {
    const { answer } = await this.#ask("ListMetadataFormats", "");
    const offered = children(answer, "metadataFormat").map((format) =>
      ["metadataPrefix", "metadataNamespace"].map((name) => textOf(child(format, name))),
    );
    const best = FORMATS.flatMap((wanted) => offered.filter((names) => names.some((name) => wanted.test(name))));
    return { prefixes: offered.map(([prefix]) => prefix), richest: best[0]?.[0] ?? "oai_dc" };
  }

  /** `query` is the escaped arguments after the verb. */
  async listRecords(query: string): Promise<OaiPage> {
    const { bytes, answer } = await this.#ask("ListRecords", query);
    const token = child(answer, "resumptionToken");
    return {
      bytes,
      identifiers: children(answer, "record").map((record) => textOf(child(child(record, "header"), "identifier"))),
      token: textOf(token) || undefined,
      listSize: Number(attribute(token, "completeListSize")) || undefined,
    };
  }

  async #ask(verb: string, query: string): Promise<{ bytes: Buffer; root: Element; answer: Element }> {
    const url = this.#http.withQuery(`verb=${verb}${query && `&${query}`}`);
    return this.#http
      .page(url, (bytes) => {
        const root = readEnvelope(inUtf8(bytes), ["OAI-PMH"], ["metadata", "about"]);
        const errors = children(root, "error");
        if (errors.length > 0) throw new OaiError(errors);
        const answer = child(root, verb);
        if (!answer) throw new SourceFailure("protocol", `the response holds neither ${verb} nor an error.`, {});
        return { bytes, root, answer };
      })
      .catch((error) => Promise.reject(errorInBody(error) ?? error));
  }
}

/** Some repositories send their errors with HTTP 400 or 422. */
function errorInBody(error: unknown): OaiError | undefined {
  if (!(error instanceof HttpFailure) || error.retry || !/<\/(\w+:)?OAI-PMH>/.test(error.body)) return undefined;
  const errors = children(readEnvelope(Buffer.from(error.body), ["OAI-PMH"], []), "error");
  return errors.length > 0 ? new OaiError(errors) : undefined;
}
