import { endOfPlaces } from "../../search/format/positions.ts";
import { blankTable, type Table } from "./table.ts";

/** Above any document's number, so that the fresh postings that are left all go before it. */
const PAST_ALL = 2 ** 29;

/** Appends to a table that has room. */
class Merger {
  readonly table: Table;
  #at = 0;
  #placeAt = 0;

  constructor(table: Table) {
    this.table = table;
  }

  /** Copies posting `p`, whose places run from `from` up to `to`, as one of `doc`. */
  #copy(source: Table, p: number, doc: number, from: number, to: number): void {
    const { docs, masks, norms, places } = this.table;
    const at = this.#at++;
    docs[at] = doc;
    masks[at] = source.masks[p];
    norms[at] = source.norms[p];
    let placeAt = this.#placeAt;
    for (let place = from; place < to; place++) places[placeAt++] = source.places[place];
    this.#placeAt = placeAt;
  }

  /** One key's postings from the fresh table and from an old page, in the order of their documents. -1 for no key. */
  key(fresh: Table, f: number, old: Table, k: number, numbers: Int32Array): void {
    let p = f < 0 ? 0 : fresh.starts[f];
    let place = f < 0 ? 0 : fresh.placeStarts[f];
    const end = f < 0 ? 0 : fresh.starts[f + 1];
    let oldPlace = k < 0 ? 0 : old.placeStarts[k];
    const oldEnd = k < 0 ? 0 : old.starts[k + 1];
    for (let q = k < 0 ? 0 : old.starts[k]; q <= oldEnd; q++) {
      const doc = q < oldEnd ? numbers[old.docs[q]] : PAST_ALL;
      for (; p < end && fresh.docs[p] < doc; p++) {
        const next = endOfPlaces(fresh.places, place);
        this.#copy(fresh, p, fresh.docs[p], place, next);
        place = next;
      }
      if (q === oldEnd) break;
      const next = endOfPlaces(old.places, oldPlace);
      if (doc >= 0) this.#copy(old, q, doc, oldPlace, next);
      oldPlace = next;
    }
    const { keys, texts, starts, placeStarts } = this.table;
    if (this.#at === starts[keys.length]) return;
    keys.push(f < 0 ? old.keys[k] : fresh.keys[f]);
    texts.push(f < 0 ? old.texts[k] : fresh.texts[f]);
    starts[keys.length] = this.#at;
    placeStarts[keys.length] = this.#placeAt;
  }
}

/**
 * Adds to the postings of the records that were inverted afresh those that an earlier batch has of the others. The
 * result is the table that inverting them all would give. `numbers` has each old document's new number, or -1.
 */
export function mergePostings(fresh: Table, pages: Table[], numbers: Int32Array): Table {
  const sum = (of: "keys" | "docs" | "places"): number =>
    pages.reduce((total, page) => total + page[of].length, fresh[of].length);
  const merger = new Merger(blankTable(sum("keys"), sum("docs"), sum("places")));
  const { keys, texts } = fresh;
  let f = 0;
  for (const page of pages) {
    for (let k = 0; k < page.keys.length; k++) {
      const key = page.keys[k];
      const text = page.texts[k];
      while (f < keys.length && (keys[f] === key ? texts[f] < text : keys[f] < key))
        merger.key(fresh, f++, page, -1, numbers);
      merger.key(fresh, f < keys.length && keys[f] === key && texts[f] === text ? f++ : -1, page, k, numbers);
    }
  }
  while (f < keys.length) merger.key(fresh, f++, fresh, -1, numbers);
  return merger.table;
}
