import { SourceFailure } from "../../io/failure.ts";
import { readExport } from "../../io/files/read-export.ts";
import type { OaiPage } from "../../io/protocols/oai.ts";
import type { FileContext, RawRecord, RejectedRecord } from "../../model/record/record.ts";
import type { Progress } from "../../project/store/types.ts";
import { recordHash } from "../../project/store/versions.ts";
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
  /** Each part's, as JSON. */
  contexts: string[];
  /** The set of each part, old or new, if the sets are kept apart: a deletion then only takes a record out of its set. */
  partSets?: Record<number, string>;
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

/** Stores what a page holds that the source does not have already, and says how many records that was. */
export async function keepPage(visit: Visit, page: OaiPage, progress: OaiProgress, base: number[]): Promise<number> {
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
  const { parts, contexts, partSets } = progress;
  const set = partSets && [visit.source.set].flat()[progress.set];
  const ofThisSet = (part: number): boolean => partSets?.[part] === set;
  const held = [...base, ...parts].filter(ofThisSet);
  const pieces = new Map<string, Uint8Array[]>();
  for (const { key, piece, bytes } of records) pieces.set(key, [...(piece > 0 ? (pieces.get(key) ?? []) : []), bytes]);
  const isNew = (key: string): boolean =>
    writer.latestHash(held, key) !== recordHash(Buffer.concat(pieces.get(key) ?? []));
  const news = records.filter(({ key }) => isNew(key));
  if (news.length + rejected.length === 0) return 0;
  let index = contexts.lastIndexOf(JSON.stringify(context));
  // Pages with one context share a part, unless a later part has an older state of one of their records.
  if (index < 0 || !ofThisSet(parts[index]) || news.some(({ key }) => writer.latestHash(parts.slice(index + 1), key))) {
    const part = writer.newPart(state.identity, state.label, settings, undefined, set);
    if (partSets && set) partSets[part.id] = set;
    part.describe(context, []);
    parts.push(part.id);
    index = contexts.push(JSON.stringify(context)) - 1;
  }
  writer.part(parts[index]).add(news, rejected);
  return news.length;
}
