/** How many marks the ledger keeps of each source record. See `marksOf`. */
export const MARKS = 3;

/**
 * Every source record and every id that was ever published. Rows are only ever added, so an id's row is its age.
 * It holds hashes and no text, because it is published with the mirror.
 */
export interface Ledger {
  sources: {
    /** Of the member's id and the record's key. */
    hash: Float64Array;
    /** The row of the id that it was last published under. */
    id: Int32Array;
    /** `MARKS` to a row. */
    marks: Uint32Array;
    /** 1 if it was in the last build. */
    present: Uint8Array;
  };
  ids: {
    value: Float64Array;
    /** The row of the source record that the id follows through merges and splits. */
    anchor: Int32Array;
  };
}

export function blankLedger(sources: number, ids: number): Ledger {
  return {
    sources: {
      hash: new Float64Array(sources),
      id: new Int32Array(sources),
      marks: new Uint32Array(sources * MARKS),
      present: new Uint8Array(sources),
    },
    ids: { value: new Float64Array(ids), anchor: new Int32Array(ids) },
  };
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
