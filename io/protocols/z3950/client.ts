import { type Z3950Address, z3950Address } from "../../../model/z3950-address.ts";
import {
  type Diagnostic,
  type DiagnosticRecord,
  type NamePlusRecord,
  OPTIONS,
  type Records,
  SYNTAXES,
} from "./apdu.ts";
import { octets } from "./asn1.ts";
import { Connection, MAX_MESSAGE_BYTES, Z3950Error } from "./connection.ts";
import { describeDiagnostic } from "./diagnostics.ts";
import { readOpacRecord } from "./opac.ts";
import { parsePqf } from "./pqf.ts";

export interface ClientOptions {
  /** Seconds to wait for each answer. */
  timeout: number;
  user?: string;
  password?: string;
  group?: string;
  /** The size of reply to ask for, in bytes. */
  messageSize?: number;
}

/** A position of the result set: a record, or the server's reason for not sending it. */
export type Presented = { bytes: Uint8Array; syntax?: string } | { diagnostic: number; message: string };

/** Some servers know no other name for a result set. */
const RESULT_SET = "default";
const VERSION_3 = 2;

/** `host:port/database`. The port is 210 if left out, and `+` joins several databases. */
export function parseAddress(address: string): Z3950Address {
  const parts = z3950Address(address);
  if (parts) return parts;
  throw new Z3950Error("bad-address", `"${address}" is not a Z39.50 address. Write it as host:port/database`);
}

/** A Z39.50 origin: Init, Search, Present and Close. */
export class Z3950Client {
  #connection: Connection;
  #databases: string[];
  #version3 = false;

  private constructor(connection: Connection, databases: string[]) {
    this.#connection = connection;
    this.#databases = databases;
  }

  static async open(address: string, options: ClientOptions): Promise<Z3950Client> {
    const { host, port, databases } = parseAddress(address);
    const { timeout, user, password, group, messageSize = MAX_MESSAGE_BYTES / 8 } = options;
    const client = new Z3950Client(new Connection(host, port, timeout), databases);
    const request = {
      versions: [0, 1, VERSION_3],
      options: [OPTIONS.search, OPTIONS.present],
      preferredMessageSize: messageSize,
      exceptionalRecordSize: MAX_MESSAGE_BYTES / 2,
      authentication: user ? ({ kind: "idPass", value: { group, user, password } } as const) : undefined,
      implementationName: "Schedario",
    };
    const reply = await client.#connection.ask({ kind: "initRequest", value: request }, "initResponse");
    if (!reply.accepted) {
      client.close();
      throw new Z3950Error("protocol", "the server refused the association. Check the user name and password");
    }
    client.#version3 = reply.versions.includes(VERSION_3);
    return client;
  }

  /** Runs a PQF query, and gives the number of hits. */
  async search(query: string): Promise<number> {
    const request = {
      smallSetUpperBound: 0,
      largeSetLowerBound: 1,
      mediumSetPresentNumber: 0,
      replace: true,
      resultSetName: RESULT_SET,
      databases: this.#databases,
      query: { kind: "type1", value: parsePqf(query) } as const,
    };
    const reply = await this.#connection.ask({ kind: "searchRequest", value: request }, "searchResponse");
    recordsOf(reply.records);
    if (!reply.succeeded || reply.resultCount < 0)
      throw new Z3950Error("protocol", "the search failed, with no diagnostic");
    // A subset, an interim set or an estimate would pass for the whole catalogue.
    if (reply.resultSetStatus !== undefined && reply.resultSetStatus !== 3) {
      throw new Z3950Error("protocol", "the server found only part of the result. Split the query into narrower ones");
    }
    return reply.resultCount;
  }

  /**
   * Up to `count` positions of the last search, from `start` (counted from 1). A server sends fewer when its message
   * is full, and Zebra sends none if the range passes the end, so the caller clamps it and advances by what came.
   */
  async present(start: number, count: number, syntax: keyof typeof SYNTAXES, elementSet = "F"): Promise<Presented[]> {
    const elements = { kind: "generic", value: elementSet } as const;
    const request = { resultSetId: RESULT_SET, start, count, elements, recordSyntax: SYNTAXES[syntax] };
    const reply = await this.#connection.ask({ kind: "presentRequest", value: request }, "presentResponse");
    const records = recordsOf(reply.records);
    if (records.length === 0 || records.length > count) {
      throw new Z3950Error(
        "protocol",
        `the server sent ${records.length} records when asked for ${count} from ${start}`,
      );
    }
    return records.map(presented);
  }

  close(): void {
    // Version 2 has no Close message.
    this.#connection.close(this.#version3);
  }
}

function reason(diagnostic: Diagnostic | undefined): { diagnostic: number; message: string } {
  const condition = diagnostic?.condition ?? 100;
  return { diagnostic: condition, message: describeDiagnostic(condition, diagnostic?.addinfo?.value) };
}

const standard = (record?: DiagnosticRecord): Diagnostic | undefined =>
  record?.kind === "standard" ? record.value : undefined;

function recordsOf(records: Records | undefined): NamePlusRecord[] {
  if (!records || records.kind === "records") return records?.value ?? [];
  const { diagnostic, message } = reason(records.kind === "diagnostic" ? records.value : standard(records.value[0]));
  throw new Z3950Error("protocol", message, diagnostic);
}

function presented({ record }: NamePlusRecord): Presented {
  if (record.kind === "surrogate") return reason(standard(record.value));
  if (record.kind === "other") return { diagnostic: 14, message: "the server sent a fragment of a record" };
  const { syntax, encoding } = record.value;
  if (syntax === SYNTAXES.opac && encoding.kind === "single") {
    const bytes = readOpacRecord(encoding.value);
    return bytes ? { syntax, bytes } : { diagnostic: 14, message: "the server sent copies without their record" };
  }
  if (encoding.kind === "single") return { syntax, bytes: octets.read(encoding.value) };
  // A bit string starts with the count of its unused bits.
  return { syntax, bytes: encoding.kind === "arbitrary" ? encoding.value.subarray(1) : encoding.value };
}
