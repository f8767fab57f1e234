// Gives each record of a file its key, and settles what records that share an id are to each other.
import type { ReadingSettings } from "../../model/config/reading.ts";
import type { FileContext, Finding, RawRecord, RejectedRecord } from "../../model/record/record.ts";
import { excerpt, rejected, repaired, warning } from "../../records/findings.ts";
import type { FoundRecord } from "../../records/read.ts";
import { ELEMENTS, type KeyFacts, KeyFactsReader } from "./key-facts.ts";

export interface Batch {
  records: RawRecord[];
  rejected: RejectedRecord[];
}

/** A member's files share one set of keys, and an authority may have the same number as a book. */
const PREFIX = { bibliographic: "", authority: "auth:", holdings: "hold:" };
/** The numbers kept for each key, after the hashes of its elements. */
const REVISED = ELEMENTS.length;
const PIECES = REVISED + 1;

const agree = (a: number, b: number): boolean => a === b || a === 0 || b === 0;
const hasTitle = ({ hashes }: KeyFacts): boolean => hashes[0] !== 0;

export class Keyer {
  private readonly context: FileContext;
  private readonly reader: KeyFactsReader;
  /** Where each key's numbers start in `numbers`. */
  private readonly places = new Map<string, number>();
  private readonly numbers: number[] = [];
  /** How many records without an id have had each made one, where it is more than one. */
  private readonly lookalikes = new Map<string, number>();
  /** The records of the OAI-PMH or SRU record in hand. More of them may come in the next chunk. */
  private group: [FoundRecord, KeyFacts][] = [];
  private previous: { id: string | undefined; key: string } | undefined;
  /** The id of the last bibliographic record, if only holdings have followed it. */
  private lastBookId: string | undefined;

  constructor(context: FileContext, settings: ReadingSettings) {
    this.context = context;
    this.reader = new KeyFactsReader(context, settings);
  }

  take(all: FoundRecord[], last: boolean): Batch {
    const batch: Batch = { records: [], rejected: [] };
    for (const found of all) {
      if (!found.continues) this.flush(batch);
      const { bytes, position, oaiIdentifier } = found;
      const refusal = found.findings.find(({ level }) => level === "rejected");
      const facts = refusal ? undefined : this.reader.read(found);
      const finding = refusal ?? faultOf(found, facts as KeyFacts) ?? this.bareness(found, facts as KeyFacts);
      if (finding) batch.rejected.push({ id: facts?.id, oaiIdentifier, bytes, position, finding });
      else this.group.push([found, facts as KeyFacts]);
    }
    if (last) this.flush(batch);
    return batch;
  }

  /** A bare record must not replace a whole one. But a file needs a first record to be known as a catalogue at all. */
  private bareness(found: FoundRecord, { bare, deleted }: KeyFacts): Finding | undefined {
    const isCatalogue = this.places.size + this.group.length > 0 || this.context.format === "marcxml";
    return bare && !deleted && !found.deleted && isCatalogue ? BARE : undefined;
  }

  private flush({ records }: Batch): void {
    const { group } = this;
    // Some servers send the holdings before the record that they belong to.
    if (group.length > 1) group.sort(([, a], [, b]) => Number(a.kind === "holdings") - Number(b.kind === "holdings"));
    group.forEach(([found, facts], index) => {
      const { bytes, position, oaiIdentifier } = found;
      const findings = found.partial ? [...found.findings, TRUNCATED] : found.findings;
      const deleted = found.deleted === true || facts.deleted;
      const owner = this.ownerOf(facts, index > 0 && group[0][1].kind !== "holdings");
      const key = owner ?? this.keyOf(found, facts, index, findings);
      const piece = owner
        ? ++this.numbers[(this.places.get(key) as number) + PIECES]
        : this.enter(key, facts, deleted, found);
      const record: RawRecord = {
        key,
        piece,
        id: owner ? this.previous?.id : facts.id,
        deleted: deleted && !owner,
        bytes,
        position,
      };
      if (oaiIdentifier && (key === oaiIdentifier || owner)) record.oaiIdentifier = oaiIdentifier;
      if (findings.length > 0) record.findings = findings;
      if (facts.kind === "bibliographic") this.previous = deleted ? undefined : { id: facts.id, key };
      if (facts.kind !== "holdings") this.lastBookId = facts.kind === "bibliographic" ? facts.id : undefined;
      records.push(record);
    });
    this.group = [];
  }

  /** The key of the record that these holdings follow. */
  private ownerOf({ id, kind, holdingsOf, deleted }: KeyFacts, sharesEnvelope: boolean): string | undefined {
    if (kind !== "holdings" || deleted || !this.previous) return undefined;
    // Symphony leaves a stale 004, and gives the holdings their record's 001.
    const namesIt = !holdingsOf || holdingsOf === this.previous.id || (id !== undefined && id === this.lastBookId);
    return sharesEnvelope || namesIt ? this.previous.key : undefined;
  }

  private keyOf(found: FoundRecord, facts: KeyFacts, index: number, findings: Finding[]): string {
    if (found.oaiIdentifier && index === 0) return found.oaiIdentifier;
    const { id, kind } = facts;
    if (id === undefined) return this.madeKey(found, facts, findings);
    const key = PREFIX[kind] + id;
    const place = this.places.get(key);
    if (place === undefined || facts.hashes.every((hash, index) => agree(this.numbers[place + index], hash))) {
      // What follows a namesake and has no title continues the namesake.
      return !hasTitle(facts) && !facts.deleted && this.previous?.id === id && kind === "bibliographic"
        ? this.previous.key
        : key;
    }
    const other = `${key}#${this.reader.madeId(found).slice(1, 9)}`;
    if (facts.deleted) return this.places.has(other) ? other : key;
    findings.push(
      warning("repeated-id", `An earlier, different record of this file has the id ${excerpt(id)} too. Both are kept.`),
    );
    return other;
  }

  private madeKey(found: FoundRecord, { kind }: KeyFacts, findings: Finding[]): string {
    const key = PREFIX[kind] + this.reader.madeId(found);
    // Rows that describe the same book are its copies. Few spreadsheets have ids, so that is no fault.
    if (this.context.format === "csv" || this.context.format === "xlsx") return key;
    findings.push(
      repaired("missing-id", "The record has no id. It was given one, made from its title, names and imprint."),
    );
    if (!this.places.has(key)) return key;
    const count = (this.lookalikes.get(key) ?? 1) + 1;
    this.lookalikes.set(key, count);
    return `${key}-${count}`;
  }

  /** Returns the record's piece number. A record that is no piece replaces any earlier one with its key. */
  private enter(key: string, facts: KeyFacts, deleted: boolean, found: FoundRecord): number {
    const { numbers } = this;
    const known = this.places.get(key);
    const place = known ?? numbers.length;
    if (known === undefined) this.places.set(key, place);
    else if (!deleted && numbers[place + PIECES] >= 0 && !found.oaiIdentifier) {
      const newVersion = hasTitle(facts) && numbers[place] !== 0 && !agree(numbers[place + REVISED], facts.revised);
      if (!newVersion) {
        for (const [index, hash] of facts.hashes.entries()) numbers[place + index] ||= hash;
        return ++numbers[place + PIECES];
      }
    }
    for (let index = 0; index < ELEMENTS.length; index++) numbers[place + index] = deleted ? 0 : facts.hashes[index];
    numbers[place + REVISED] = facts.revised;
    numbers[place + PIECES] = deleted ? -1 : 0;
    return 0;
  }
}

const BARE = rejected("not-a-record", "The record has nothing but control fields.");
const TRUNCATED = repaired("truncated", "The record is cut short. Its whole fields are kept.");

function faultOf({ partial, deleted, oaiIdentifier }: FoundRecord, facts: KeyFacts): Finding | undefined {
  if (deleted && oaiIdentifier) return undefined;
  if (facts.fault) return facts.fault;
  if (partial && !hasTitle(facts)) return rejected("truncated", "The record is cut short before its title.");
  return facts.empty ? rejected("not-a-record", "No field of the record can be read.") : undefined;
}
