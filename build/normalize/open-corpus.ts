// A document is its member's record as it was mapped, with what other records add and what the overrides file corrects.
// Only the first is in the cache: the rest is applied on reading.
import { hash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { documentLine, packedIn, readDocumentLine } from "../../model/record/packed-records.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import { abridge } from "./abridged.ts";
import { type AttachmentIndex, addHoldings } from "./attachments.ts";
import type { Corpus } from "./corpus.ts";
import { type Change, type Corrections, correctFields, headingCorrector } from "./corrections.ts";
import { Authorities } from "./headings/authorities.ts";
import { dropRepeatedHeadings, uniteNames, uniteSubjects, uniteTitles } from "./headings/unite.ts";
import { AT, packedProfile } from "./packed-profile.ts";
import { type PackFiles, Packs, type Place } from "./packs.ts";

/** Paths and shared memory, so that it is cheap to send with every job. */
export interface CorpusFiles {
  /** In order of id. */
  members: PackFiles[];
  attachments: AttachmentIndex;
  /** From authority files or from inside other records. */
  hasAuthorities: boolean;
  hasAuthorityFiles: boolean;
  /** They name documents by the numbers that these have before any is hidden. */
  corrections?: Corrections;
  /** If some documents are hidden, the numbers that the others had. */
  shown?: Int32Array;
}

const RANGE = 8192;

/** The whole corpus, cut into the inputs of jobs. */
export function rangesOf(corpus: CorpusFiles): { corpus: CorpusFiles; from: number; to: number }[] {
  const size = corpus.shown?.length ?? corpus.members.reduce((sum, { published }) => sum + published, 0);
  return Array.from({ length: Math.ceil(size / RANGE) }, (_, at) => ({
    corpus,
    from: at * RANGE,
    to: Math.min(size, (at + 1) * RANGE),
  }));
}

export function openCorpus(files: CorpusFiles): Corpus {
  const { members, corrections, shown, hasAuthorities, hasAuthorityFiles } = files;
  const packs = new Packs(members, files.attachments);
  const authorities = new Authorities((key) =>
    packs
      .filed(key)
      .flatMap(({ authorities = [], member, embedded }) => authorities.map((each) => ({ ...each, member, embedded }))),
  );
  const correctHeadings = headingCorrector(corrections?.headings ?? []);
  const stored = (n: number): number => (shown ? shown[n] : n);
  const placeOf = (n: number): Place => packs.placeOf(stored(n));
  const memberOf = (n: number): PackFiles => members[placeOf(n)[0]];
  const isCorrected = (n: number): boolean =>
    corrections !== undefined && (corrections.withHeadings[stored(n)] === 1 || corrections.records.has(stored(n)));

  function sent(n: number, line = packs.text(placeOf(n), "document")): VirtualDocument {
    const document = readDocumentLine(line);
    const { id, hasHoldingsRecords } = memberOf(n);
    if (hasHoldingsRecords) addHoldings(document, id, (key) => packs.filed(key));
    return document;
  }

  function amend(n: number, document: VirtualDocument, corrects: boolean): { changes: Change[]; changed: boolean } {
    const { id } = memberOf(n);
    const changes = corrects ? correctHeadings(document) : [];
    const fields = corrections?.records.get(stored(n));
    if (corrections && fields) changes.push(...correctFields(document, fields, corrections.language));
    let united = hasAuthorities && uniteNames(document, id, authorities, hasAuthorityFiles);
    if (hasAuthorityFiles)
      united = [uniteSubjects, uniteTitles].filter((unite) => unite(document, id, authorities)).length > 0 || united;
    // A correction also holds against the form that an authority prefers.
    if (corrects && united) changes.push(...correctHeadings(document));
    const changed = united || changes.length > 0;
    if (changed) dropRepeatedHeadings(document);
    return { changes, changed };
  }

  function packedDocument(n: number): ReturnType<Corpus["packedDocument"]> {
    const line = packs.text(placeOf(n), "document");
    const document = sent(n, line);
    return { document, packed: amend(n, document, isCorrected(n)).changed ? undefined : packedIn(line) };
  }
  const document = (n: number): VirtualDocument => packedDocument(n).document;

  /** Whether the document may differ from the one in the cache. */
  const mayDiffer = (n: number): boolean =>
    hasAuthorityFiles ||
    memberOf(n).hasHoldingsRecords ||
    isCorrected(n) ||
    (hasAuthorities && packs.numbers(placeOf(n), "lookups").some((lookup) => packs.isFiled(lookup)));

  function profile(n: number): Float64Array {
    const changed = isCorrected(n) || hasAuthorityFiles ? sent(n) : undefined;
    const headings = (): string => JSON.stringify([changed?.names?.map(({ text }) => text), changed?.titles]);
    const before = changed && headings();
    if (changed) amend(n, changed, isCorrected(n));
    if (!changed || (!isCorrected(n) && headings() === before)) return packs.numbers(placeOf(n), "profile");
    const packed = Float64Array.from(packedProfile(memberOf(n).id, packs.text(placeOf(n), "key"), changed));
    // The ledger knows a record by what its member sent.
    packed.set(packs.numbers(placeOf(n), "profile").subarray(AT.marks, AT.keys), AT.marks);
    return packed;
  }

  /** For what a row holds, and so costs no read. */
  const fromRow =
    <Value, More extends unknown[]>(read: (rows: Packs["rows"][number], row: number, ...more: More) => Value) =>
    (n: number, ...more: More): Value => {
      const [member, row] = placeOf(n);
      return read(packs.rows[member], row, ...more);
    };
  const storedKey = fromRow((rows, row) => rows.number(row, "cacheKey"));
  const storedSummary = fromRow((rows, row) => rows.summary(row));
  // The records of one harvest share their time.
  let seen = { time: -1, text: "" };

  return {
    size: shown?.length ?? packs.size,
    member: (n) => memberOf(n).id,
    key: (n) => packs.text(placeOf(n), "key"),
    profile,
    cacheKey(n) {
      const own = cacheKeyWith(memberOf(n).cacheKey, storedKey(n));
      return mayDiffer(n) ? cacheKeyWith(own, hash(documentLine(document(n)))) : own;
    },
    document,
    packedDocument,
    sent: (n) => sent(n),
    changes: (n) => amend(n, sent(n), true).changes,
    abridged: (n) => (mayDiffer(n) ? abridge(document(n)) : JSON.parse(packs.text(placeOf(n), "abridged"))),
    nameForms: (n) => packs.numbers(placeOf(n), "nameForms"),
    summary(n) {
      if (!corrections?.records.has(stored(n))) return storedSummary(n);
      const { year, languages, type } = document(n);
      return { year, language: languages?.[0], type };
    },
    likeness: fromRow((rows, row, of) => rows.likeness(row, of)),
    looseMark: fromRow((rows, row) => rows.looseMark(row)),
    firstSeen: fromRow((rows, row) => {
      const time = rows.number(row, "firstSeen");
      if (time !== seen.time) seen = { time, text: new Date(time).toISOString() };
      return seen.text;
    }),
    close: () => packs.close(),
  };
}
