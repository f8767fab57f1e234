// Finds the records that the overrides file names. A name is looked up once, by the first build that meets it, and is
// then pinned to those rows of the ledger. A row follows its record through a renumbering, and so the decision does too.
import { currentId, type Member } from "../../../model/config/member.ts";
import { hash } from "../../../model/hash.ts";
import { normalBid } from "../../../model/record/identifiers.ts";
import { ID_VALUES, idValue, type Ledger } from "../../../project/ledger/ledger.ts";
import { idName, sourceHash } from "../../normalize/packed-profile.ts";
import type { Entered } from "../ledger/enter.ts";
import { NONE } from "../ledger/sources.ts";
import type { Columns } from "../scan.ts";
import { type Reference, referenceText } from "./references.ts";

/** What a name is used for. Each use has its own pins, and to `match` a retired id stands only for its own record. */
export const USES = ["match", "correct", "hide"] as const;
export type Use = (typeof USES)[number];

/** A hash of the name, whose last two bits are the use. */
const pinOf = (reference: Reference, use: Use): number =>
  4 * Math.floor(hash(referenceText(reference)) / 4) + USES.indexOf(use);

/** The id as written, and then SBN's two spellings of it if it is a BID: LO10363088 and IT\ICCU\LO1\0363088. */
function spellingsOf(id: string): string[] {
  const bid = normalBid(id);
  if (!bid) return [id];
  // The BID of an early book has a letter after its pole.
  const pole = /\d/.test(bid[3]) ? 3 : 4;
  return [id, bid, `IT\\ICCU\\${bid.slice(0, pole)}\\${bid.slice(pole)}`];
}

/** For each wanted value, the places that have it. It takes one pass, however many are wanted. */
function placesOf(wanted: number[], length: number, valueAt: (at: number) => number): (value: number) => number[] {
  const places = new Map(wanted.map((value): [number, number[]] => [value, []]));
  if (places.size > 0) for (let at = 0; at < length; at++) places.get(valueAt(at))?.push(at);
  return (value) => places.get(value) ?? [];
}

export class Finder {
  readonly #before: Ledger;
  readonly #entered: Entered;
  readonly #members: Member[];
  /** The number in the corpus of each row's record, or `NONE`. */
  readonly #records: Int32Array;
  readonly #pinned = new Map<number, number[]>();
  readonly #pins = new Map<number, number[]>();
  readonly #rowsBefore: (hash: number) => number[];
  readonly #named: (hash: number) => number[];
  readonly #idRows: (value: number) => number[];
  readonly #rowsOfId: (id: number) => number[];
  readonly #minting: (value: number) => number[];

  /** It will be asked only for `references` and `identifiers`. `columns` are those of the records as they were sent. */
  constructor(
    before: Ledger,
    entered: Entered,
    { hash: keys, names }: Columns,
    members: Member[],
    references: Reference[],
    identifiers: string[],
  ) {
    this.#before = before;
    this.#entered = entered;
    this.#members = members;
    this.#records = new Int32Array(entered.sources.hash.length).fill(NONE);
    for (let n = 0; n < entered.rows.length; n++) this.#records[entered.rows[n]] = n;
    for (const [at, pin] of before.pins.hash.entries()) {
      if (!this.#pinned.has(pin)) this.#pinned.set(pin, []);
      this.#pinned.get(pin)?.push(before.pins.row[at]);
    }

    const { sources, ids } = before;
    const hashes = [
      ...references.flatMap((each) => [...this.#oldKeys(each), ...this.#names(each)]),
      ...identifiers.map((each) => hash(each)),
    ];
    const byKey = placesOf(hashes, keys.length, (n) => keys[n]);
    const byName = placesOf(hashes, names.length / 2, (at) => names[2 * at + 1]);
    this.#named = (name) => [...byKey(name), ...byName(name).map((at) => names[2 * at])];
    this.#rowsBefore = placesOf(hashes, sources.hash.length, (row) => sources.hash[row]);
    const values = references.flatMap(({ kind, id }) => (kind === "union" ? (idValue(id) ?? []) : []));
    this.#idRows = placesOf(values, ids.value.length, (id) => ids.value[id]);
    const successors = values.flatMap(this.#idRows).map((id) => sources.id[ids.anchor[id]]);
    this.#rowsOfId = placesOf(successors, sources.id.length, (row) => sources.id[row]);
    this.#minting = placesOf(values, keys.length, (n) => keys[n] % ID_VALUES);
  }

  /** The records that have an identifier, written "scheme:value". */
  bearing(identifier: string): number[] {
    return this.#named(hash(identifier));
  }

  /** The records that a name stands for today, whatever it stood for when the overrides file took it up. */
  current(reference: Reference): number[] {
    if (reference.kind === "union") return this.recordsIn(this.#rowsOfUnion(reference.id, true));
    const bearers = this.#names(reference).flatMap(this.#named);
    return reference.kind === "isbn" ? bearers : bearers.slice(0, 1);
  }

  /** The rows that a name in the overrides file stands for, including those whose records have gone. */
  rows(reference: Reference, use: Use): number[] {
    const pin = pinOf(reference, use);
    let rows = this.#pins.get(pin) ?? this.#pinned.get(pin) ?? [];
    // An ISBN may gain records, and an id may pass to another member's record.
    if (
      rows.length === 0 ||
      reference.kind === "isbn" ||
      (reference.kind === "union" && this.recordsIn(rows).length === 0)
    )
      rows = [...new Set([...rows, ...this.#lookUp(reference, use)])];
    this.#pins.set(pin, rows);
    return rows;
  }

  /** From the next build on, the name stands for these rows. */
  pin(reference: Reference, use: Use, rows: number[]): void {
    this.#pins.set(pinOf(reference, use), rows);
  }

  /** The records that `hide` had pinned by names that it no longer has. */
  unpinnedFromHide(): number[] {
    const dropped = [...this.#pinned].filter(([pin]) => USES[pin % 4] === "hide" && !this.#pins.has(pin));
    return [...new Set(this.recordsIn(dropped.flatMap(([, rows]) => rows)))];
  }

  recordsIn(rows: number[]): number[] {
    return rows.map((row) => this.#records[row]).filter((n) => n !== NONE);
  }

  /** Those of the names that this build asked for. The others are forgotten. */
  pins(): Ledger["pins"] {
    const all = [...this.#pins].sort(([a], [b]) => a - b);
    return {
      hash: Float64Array.from(all.flatMap(([pin, rows]) => rows.map(() => pin))),
      row: Int32Array.from(all.flatMap(([, rows]) => rows)),
    };
  }

  #oldKeys(reference: Reference): number[] {
    return reference.kind === "source" ? spellingsOf(reference.id).map((id) => sourceHash(reference.member, id)) : [];
  }

  /** A source record may be named by its key in the store or by its id, and its member by a former id. */
  #names(reference: Reference): number[] {
    if (reference.kind !== "source") return reference.kind === "isbn" ? [hash(referenceText(reference))] : [];
    const member = currentId(this.#members, reference.member);
    return spellingsOf(reference.id).flatMap((id) => [
      sourceHash(member, `${id}#${reference.member}`),
      sourceHash(member, id),
      idName(member, hash(id)),
    ]);
  }

  #lookUp(reference: Reference, use: Use): number[] {
    if (reference.kind === "union") return this.#rowsOfUnion(reference.id, use !== "match");
    // Whoever wrote the name saw it in the last build's site, so that meaning comes first.
    const earlier = this.#oldKeys(reference).flatMap(this.#rowsBefore);
    const published = earlier.filter((row) => this.#before.sources.present[row]);
    if (published.length > 0) return published.slice(0, 1);
    const now = this.current(reference).map((n) => this.#entered.rows[n]);
    return now.length > 0 ? now : earlier.slice(0, 1);
  }

  /** The row that the id follows comes first. */
  #rowsOfUnion(text: string, followsSuccessor: boolean): number[] {
    const { sources, ids } = this.#before;
    const value = idValue(text) as number;
    const [id] = this.#idRows(value);
    // Without a ledger, an id is made from the hash of its first source record.
    if (id === undefined) return this.#minting(value).map((n) => this.#entered.rows[n]);
    const anchor = ids.anchor[id];
    if (sources.id[anchor] !== id && !followsSuccessor && sources.present[anchor]) return [anchor];
    const all = [...new Set([anchor, ...this.#rowsOfId(sources.id[anchor])])];
    return all.some((row) => sources.present[row]) ? all.filter((row) => sources.present[row]) : all;
  }
}
