import type { Task } from "../../model/progress.ts";
import type { FileContext, RawRecord, RejectedRecord } from "../../model/record.ts";
import { SourceFailure } from "../failure.ts";
import { readExport } from "../intake/read-export.ts";
import { isOaiError, isRefusal, type OaiClient, type OaiPage } from "../protocols/oai.ts";
import { recordHash } from "../store/part-writer.ts";
import type { Progress } from "../store/store-writer.ts";
import { MAX_RECORDS } from "./result-sets.ts";
import { fingerprint } from "./spool.ts";
import type { Visit } from "./visit.ts";

/** Saved with every page, so that a harvest that is killed or cut off goes on where it was. */
export interface OaiProgress extends Progress {
  prefix: string;
  /** Left out of a full harvest. */
  from?: string;
  /** The repository's time and ours, when the harvest began. */
  since?: number;
  started: number;
  /** Which of the source's sets is being read, and how many of its records have come. */
  set: number;
  received: number;
  listSize?: number;
  token?: string;
  /** How many records all sets have given. */
  position?: number;
  /** The last part's, as JSON. */
  context?: string;
  /** The repository wants the prefix beside each token, against the standard. */
  repeatsPrefix?: boolean;
  /** Escape a token no more than an address needs, since some repositories do not unescape it. */
  plainTokens?: boolean;
}

/** The list cannot be completed by going on with it. */
export class BrokenList extends SourceFailure {
  constructor(words: string) {
    super("protocol", `${words}, so the list is incomplete.`);
  }
}

/** Progress is judged by new identifiers, since one token may rightly come many times. These end a list without any. */
const IDLE_PAGES = { repeated: 3, empty: 100 };

/** Reads each set's list to its end, from where `start` stands. `base` are the parts that changes will lie over. */
export async function readLists(
  visit: Visit,
  client: OaiClient,
  start: OaiProgress,
  base: number[],
): Promise<OaiProgress> {
  const { source, state, writer } = visit;
  const sets = [source.set ?? [undefined]].flat();
  const progress = { ...start, parts: [...start.parts] };
  let seen = new Set<number>();
  let idle = 0;
  let task: Task | undefined;
  try {
    while (progress.set < sets.length) {
      const page = await nextPage(client, progress, sets[progress.set]);
      const known = seen.size;
      for (const identifier of page?.identifiers ?? []) seen.add(fingerprint(identifier));
      const length = page?.identifiers.length ?? 0;
      idle =
        seen.size > known
          ? 0
          : idle + 1 / IDLE_PAGES[length > 0 || page?.token === progress.token ? "repeated" : "empty"];
      // A list that ends by repeating a page has lost its place, unless its stated size shows otherwise.
      const endsInRepeat = length > 0 && idle > 0 && !page?.token && !progress.listSize;
      if (idle >= 1 || endsInRepeat)
        throw new BrokenList("the repository's resumption tokens loop, or bring no new records");
      if (page && length > 0) {
        task ??= visit.reporter.task(`Harvesting ${visit.member}`, {
          total: page.listSize && page.listSize - progress.received,
        });
        task.advance(length);
        await keepPage(visit, page, progress, progress.from ? base : []);
      }
      if (seen.size > known) progress.received += length;
      Object.assign(progress, { token: page?.token, listSize: page?.listSize ?? progress.listSize });
      checkSize(visit, progress);
      if (!progress.token) {
        Object.assign(progress, { set: progress.set + 1, received: 0, listSize: undefined });
        seen = new Set();
        idle = 0;
      }
      if (progress.set < sets.length)
        writer.saveProgress(state.identity, state.label, { ...progress, parts: [...progress.parts] });
    }
    return progress;
  } finally {
    task?.done();
  }
}

/** Undefined if the list is empty. */
async function nextPage(
  client: OaiClient,
  progress: OaiProgress,
  set: string | undefined,
): Promise<OaiPage | undefined> {
  const { token, from, plainTokens } = progress;
  const prefix = `metadataPrefix=${encodeURIComponent(progress.prefix)}`;
  try {
    if (!token) {
      return await client.listRecords(
        prefix + (set ? `&set=${encodeURIComponent(set)}` : "") + (from ? `&from=${from}` : ""),
      );
    }
    const escaped = plainTokens ? token.replace(/[%&+#\s]/g, encodeURIComponent) : encodeURIComponent(token);
    const ask = (withPrefix?: boolean): Promise<OaiPage> =>
      client.listRecords(`resumptionToken=${escaped}${withPrefix ? `&${prefix}` : ""}`);
    return await ask(progress.repeatsPrefix).catch(async (error) => {
      if (progress.repeatsPrefix || !isRefusal(error)) throw error;
      const page = await ask(true).catch(() => Promise.reject(error));
      progress.repeatsPrefix = true;
      return page;
    });
  } catch (error) {
    if (!isOaiError(error, "noRecordsMatch")) throw error;
    // In answer to a token it is the end only if the stated size bears that out.
    if (!token || progress.received >= (progress.listSize ?? Number.POSITIVE_INFINITY)) return undefined;
    throw new BrokenList("the repository said noRecordsMatch in answer to its own resumption token");
  }
}

function checkSize({ source }: Visit, { token, received, listSize }: OaiProgress): void {
  const { maxRecords = MAX_RECORDS, checkListSize = true } = source;
  if (received > maxRecords) throw new BrokenList(`the repository has sent over ${maxRecords} records ("maxRecords")`);
  if (!checkListSize || listSize === undefined) return;
  const count = `the repository sent ${received} records of the ${listSize} that it stated`;
  const mend = '(if its count is always wrong, set "checkListSize: false")';
  // Some repositories state what is left, or the size of a page, so only a gross excess counts.
  const isEndless = token && received > 100 * listSize + 1000;
  if (isEndless || (!token && received < listSize)) throw new BrokenList(`${count} ${mend}`);
}

async function keepPage(visit: Visit, page: OaiPage, progress: OaiProgress, base: number[]): Promise<void> {
  const { writer, state, settings } = visit;
  const records: RawRecord[] = [];
  const rejected: RejectedRecord[] = [];
  let context: FileContext | undefined;
  for await (const event of readExport({ name: state.label, bytes: page.bytes }, settings)) {
    if (event.type === "end") context = event.context;
    if (event.type !== "records") continue;
    for (const record of event.records) records.push(record);
    for (const reject of event.rejected) rejected.push(reject);
  }
  const missed = page.identifiers.length - records.length - rejected.length;
  if (!context || missed > 0) throw new BrokenList(`${missed} of the records on a page could not be made out`);

  const offset = progress.position ?? 0;
  progress.position = offset + page.identifiers.length;
  for (const each of [...records, ...rejected]) each.position = { record: offset + each.position.record };
  for (const record of records) {
    record.key = record.oaiIdentifier ? writer.keyOf(record.oaiIdentifier, record.id) : record.key;
  }
  // Lists overlap: sets with each other, and each list of changes with the last.
  const held = [...base, ...progress.parts];
  const pieces = new Map<string, Uint8Array[]>();
  for (const { key, piece, bytes } of records) pieces.set(key, [...(piece > 0 ? (pieces.get(key) ?? []) : []), bytes]);
  const isNew = (key: string): boolean =>
    writer.latestHash(held, key) !== recordHash(Buffer.concat(pieces.get(key) ?? []));
  const news = records.filter(({ key }) => isNew(key));
  if (news.length + rejected.length === 0) return;
  if (progress.context !== JSON.stringify(context)) {
    const part = writer.newPart(state.identity, state.label, settings);
    part.describe(context, []);
    progress.parts.push(part.id);
    progress.context = JSON.stringify(context);
  }
  writer.part(progress.parts.at(-1) as number).add(news, rejected);
}
