import {
  type Apdu,
  CLOSE_REASONS,
  type Diagnostic,
  type Message,
  OPTIONS,
  PRESENT_STATUS,
} from "../../io/protocols/z3950/apdu.ts";
import type { Engine } from "../../search/api.ts";
import { type Database, DEFAULT_DATABASE, databasesOf, withinDatabases } from "../databases.ts";
import { Refusal, refusalOf } from "../refusal.ts";
import { scanTerms } from "../scan.ts";
import type { Service } from "../site.ts";
import { type Agreement, type Page, present, type ResultSet, toDiagnostic, type Wanted } from "./present.ts";
import { rpnQuery, rpnScan } from "./rpn-query.ts";

const VERSION_3 = 2;
const NO_RESULT_SET = 3;
const SCAN_STATUS = { success: 0, endOfList: 5, failure: 6 };
const DELETE_STATUS = { success: 0, didNotExist: 1, notAllDeleted: 9 };

export function closing(reason: (typeof CLOSE_REASONS)[number], message?: string): Apdu {
  return { kind: "close", value: { reason: CLOSE_REASONS.indexOf(reason), message } };
}

/** One client's state, from Init to Close. */
export class Association {
  #service: Service;
  #agreement: Agreement = { version3: true, messageSize: 0, recordSize: 0 };
  #initialized = false;
  #sets = new Map<string, ResultSet>();

  constructor(service: Service) {
    this.#service = service;
  }

  /** Version 2 has no Close message: its connections just end. */
  get knowsClose(): boolean {
    return this.#agreement.version3;
  }

  async answer(request: Apdu): Promise<Apdu> {
    if (request.kind === "other") return closing("protocol error", `service [${request.value.tag}] is not offered`);
    const reply = await this.#reply(request);
    return { kind: reply.kind, value: { ...reply.value, referenceId: request.value.referenceId } } as Apdu;
  }

  async #reply({ kind, value }: Apdu): Promise<Apdu> {
    if (kind === "close") return closing("finished");
    if (kind === "initRequest") return { kind: "initResponse", value: this.#init(value) };
    if (!this.#initialized) return closing("protocol error", "Init must come first");
    if (kind === "searchRequest") return { kind: "searchResponse", value: await this.#search(value) };
    if (kind === "presentRequest") return { kind: "presentResponse", value: await this.#present(value) };
    if (kind === "scanRequest") return { kind: "scanResponse", value: await this.#scan(value) };
    if (kind === "deleteRequest") return { kind: "deleteResponse", value: this.#delete(value) };
    return closing("protocol error", `${kind} is not a request`);
  }

  #init(request: Message<"initRequest">): Message<"initResponse"> {
    const { replyBytes } = this.#service.limits;
    const size = (asked: number): number => (asked > 0 ? Math.min(asked, replyBytes) : replyBytes);
    const versions = request.versions.filter((version) => version <= VERSION_3);
    const messageSize = size(request.preferredMessageSize);
    const recordSize = Math.max(messageSize, size(request.exceptionalRecordSize));
    this.#agreement = { version3: versions.includes(VERSION_3), messageSize, recordSize };
    this.#initialized = versions.length > 0;
    this.#sets.clear();
    return {
      versions: this.#agreement.version3 ? [0, 1, VERSION_3] : [0, 1],
      options: Object.values(OPTIONS).filter((option) => request.options.includes(option)),
      preferredMessageSize: messageSize,
      exceptionalRecordSize: recordSize,
      accepted: this.#initialized,
      implementationName: "Schedario",
    };
  }

  async #search(request: Message<"searchRequest">): Promise<Message<"searchResponse">> {
    const { site, limits } = this.#service;
    const { resultSetName: name, query: asked } = request;
    let set: ResultSet;
    try {
      if (this.#sets.has(name) && !request.replace) throw new Refusal(21, name);
      if (asked.kind === "other") throw new Refusal(107, asked.value.tag);
      const tree = rpnQuery(asked.value, (operand) => this.#set(operand).query, limits.queryDepth);
      set = await site.use(async ({ engine }) => {
        const databases = await findDatabases(engine, request.databases);
        const query = withinDatabases(tree, databases);
        const { total } = await engine.search({ ask: { tree: query }, limit: 0 });
        return { query, databases, total, build: (await engine.about()).build, presented: false };
      });
    } catch (error) {
      if (request.replace) this.#sets.delete(name);
      const records = { kind: "diagnostic", value: this.#diagnostic(error) } as const;
      return {
        resultCount: 0,
        returned: 0,
        nextPosition: 0,
        succeeded: false,
        resultSetStatus: NO_RESULT_SET,
        records,
      };
    }
    this.#sets.delete(name);
    this.#sets.set(name, set);
    // YAZ's clients name a new set for every search and delete none, so the oldest makes room.
    if (this.#sets.size > limits.resultSets) this.#sets.delete(this.#sets.keys().next().value as string);

    const small = set.total <= request.smallSetUpperBound;
    const count = small ? set.total : set.total < request.largeSetLowerBound ? request.mediumSetPresentNumber : 0;
    const elements = small ? request.smallSetElements : request.mediumSetElements;
    const wanted = { start: 1, count, elements, syntax: request.recordSyntax };
    const page =
      count > 0 && set.total > 0
        ? await this.#page(name, wanted)
        : { returned: 0, nextPosition: Math.min(1, set.total) };
    return { resultCount: set.total, succeeded: true, ...page };
  }

  async #present(request: Message<"presentRequest">): Promise<Page> {
    if (request.additionalRanges) return this.#failedPage(new Refusal(243, ""));
    if (request.compSpec) return this.#failedPage(new Refusal(244, ""));
    return this.#page(request.resultSetId, { ...request, syntax: request.recordSyntax });
  }

  async #page(name: string, wanted: Wanted): Promise<Page> {
    const { site, limits } = this.#service;
    try {
      return await site.use((build) => present(build, this.#set(name), wanted, this.#agreement, limits.recordsInReply));
    } catch (error) {
      return this.#failedPage(error);
    }
  }

  #failedPage(error: unknown): Page {
    const records = { kind: "diagnostic", value: this.#diagnostic(error) } as const;
    return { returned: 0, nextPosition: 0, presentStatus: PRESENT_STATUS.failure, records };
  }

  async #scan(request: Message<"scanRequest">): Promise<Message<"scanResponse">> {
    const { site, limits } = this.#service;
    const { count, stepSize, preferredPosition = 1 } = request;
    try {
      if (stepSize) throw new Refusal(205, stepSize);
      if (request.databases.length > 1) throw new Refusal(111, 1);
      if (count < 0 || count > limits.termsInScan) throw new Refusal(1029, limits.termsInScan);
      if (preferredPosition < 0 || preferredPosition > count + 1) throw new Refusal(233, preferredPosition);
      const start = rpnScan(request.start, request.attributeSet);
      const { entries, position } = await site.use(async ({ engine }) => {
        const [{ scope }] = await findDatabases(engine, request.databases);
        return scanTerms(engine, { ...start, scope }, count, preferredPosition);
      });
      const terms = entries.map(({ text, count, see }) => ({
        kind: "term" as const,
        value: { term: text, display: see && `${text} → ${see}`, occurrences: count },
      }));
      const status = terms.length < count ? SCAN_STATUS.endOfList : SCAN_STATUS.success;
      return { stepSize: 0, status, returned: terms.length, positionOfTerm: position, entries: { terms } };
    } catch (error) {
      const diagnostics = [{ kind: "standard" as const, value: this.#diagnostic(error) }];
      return { status: SCAN_STATUS.failure, returned: 0, entries: { diagnostics } };
    }
  }

  #delete({ all, sets = [] }: Message<"deleteRequest">): Message<"deleteResponse"> {
    if (all) {
      this.#sets.clear();
      return { status: DELETE_STATUS.success };
    }
    const statuses = sets.map((id) => ({
      id,
      status: DELETE_STATUS[this.#sets.delete(id) ? "success" : "didNotExist"],
    }));
    return { status: DELETE_STATUS[statuses.some(({ status }) => status) ? "notAllDeleted" : "success"], statuses };
  }

  #set(name: string): ResultSet {
    const set = this.#sets.get(name);
    if (!set) throw new Refusal(30, name);
    return set;
  }

  #diagnostic(error: unknown): Diagnostic {
    return toDiagnostic(refusalOf(error, "bib1", this.#service.warn), this.#agreement);
  }
}

async function findDatabases(engine: Engine, names: readonly string[]): Promise<Database[]> {
  const known = await databasesOf(engine);
  return [...new Set(names.length > 0 ? names : [DEFAULT_DATABASE])].map((name) => {
    const database = known.get((name || DEFAULT_DATABASE).toLowerCase());
    if (!database) throw new Refusal(235, name);
    return database;
  });
}
