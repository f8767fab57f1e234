/** How many marks the ledger keeps of each source record. See `marksOf`. */
export const MARKS = 3;

/**
 * Every source record and every id that was ever published. Rows are only ever added, so an id's row is its age.
 * It holds hashes and no text, because it is published with the mirror.
 */
export interface Ledger {
  sources: {
    /** Of the member's id and the record's key, as they last were. A renumbered record keeps its row. */
    hash: Float64Array;
    /** Of the member's id alone. It is 0 for a record that had gone before format 2. */
    member: Uint32Array;
    /** The row of the id that it was last published under. */
    id: Int32Array;
    /** `MARKS` to a row. */
    marks: Uint32Array;
    /** See `looseMarkOf`. It is 0 where `member` is. */
    looseMark: Uint32Array;
    /** 1 if it was in the last build. */
    present: Uint8Array;
  };
  ids: {
    value: Float64Array;
    /** The row of the source record that the id follows through merges and splits. */
    anchor: Int32Array;
  };
  /** The source records that each name in the overrides file stood for when a build first met it. */
  pins: {
    /** Of the name. It is repeated for each of its records. */
    hash: Float64Array;
    row: Int32Array;
  };
}

export function blankLedger(sources: number, ids: number, pins = 0): Ledger {
  return {
    sources: {
      hash: new Float64Array(sources),
      member: new Uint32Array(sources),
      id: new Int32Array(sources),
      marks: new Uint32Array(sources * MARKS),
      looseMark: new Uint32Array(sources),
      present: new Uint8Array(sources),
    },
    ids: { value: new Float64Array(ids), anchor: new Int32Array(ids) },
    pins: { hash: new Float64Array(pins), row: new Int32Array(pins) },
  };
}

/** A copy with room for `count` rows. The new rows are all zeros. */
export function grownSources(before: Ledger["sources"], count: number): Ledger["sources"] {
  const { sources } = blankLedger(count, 0);
  for (const column of Object.keys(sources) as (keyof typeof sources)[]) sources[column].set(before[column]);
  return sources;
}

/** Crockford's digits, which have no look-alikes. */
const DIGITS = "0123456789abcdefghjkmnpqrstvwxyz";
/** An id starts with a letter, so that no spreadsheet takes it for a number. */
const FIRST_LETTERS = "bcdfghjkmnpqrstv";
const TAIL = 9;

export const ID_VALUES = FIRST_LETTERS.length * DIGITS.length ** TAIL;

export function idText(value: number): string {
  let text = "";
  let rest = value;
  for (let place = 0; place < TAIL; place++) {
    text = DIGITS[rest % DIGITS.length] + text;
    rest = Math.floor(rest / DIGITS.length);
  }
  return FIRST_LETTERS[rest] + text;
}

/** The reverse of `idText`. Nothing, if the text is no id. */
export function idValue(text: string): number | undefined {
  if (!new RegExp(`^[${FIRST_LETTERS}][${DIGITS}]{${TAIL}}$`).test(text)) return undefined;
  const first = FIRST_LETTERS.indexOf(text[0]);
  return [...text.slice(1)].reduce((value, digit) => value * DIGITS.length + DIGITS.indexOf(digit), first);
}
