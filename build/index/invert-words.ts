import type { Description } from "../../model/record/document.ts";
import { compact, STANDARD_NUMBER } from "../../search/format/keys.ts";
import { nextValueAt } from "../../search/format/positions.ts";
import { frequencyNorm, normalisedFrequency, titleNorm, ZONES, type Zone } from "../../search/format/zones.ts";
import { initialsKey } from "../../search/text/aliases.ts";
import { wordsOf } from "../../search/text/analyse.ts";
import { IntList } from "../shared/int-list.ts";
import { ChunkCache } from "./chunk-cache.ts";
import type { Table } from "./table.ts";
import { WordPostings } from "./word-postings.ts";
import { ZONE_TEXTS } from "./zone-texts.ts";

const AUTHOR = ZONES.indexOf("author");
/** A qualifier, or the subtitle of a spreadsheet's title: "World affairs (Boston, Mass.)". */
const AFTER_PROPER = /(?<=\p{L}) ?(?: \(|: )/u;

/** Turns records into the postings of their words. A thread keeps one for all its batches, since words recur. */
export class WordInverter {
  #cache = new ChunkCache();
  readonly #postings = new WordPostings();
  readonly #tokens = new IntList();

  #zone = 0;
  #position = 0;
  /** The zone's words so far. */
  #length = 0;
  /** What several sources say alike counts once. */
  #seen: string[] = [];

  startBatch(): void {
    if (this.#cache.isFull) this.#cache = new ChunkCache();
    this.#postings.clear();
  }

  add(doc: number, descriptions: Description[]): void {
    this.#startZone(0);
    for (const description of descriptions) this.#addTitle(description);
    for (let zone = 1; zone < ZONES.length; zone++) {
      const read = ZONE_TEXTS[ZONES[zone] as Exclude<Zone, "title">];
      this.#startZone(zone);
      for (const description of descriptions) read(description, this.#addText);
      if (zone === AUTHOR) for (const description of descriptions) this.#addInitials(description);
      this.#postings.settle(this.#normFor);
    }
    for (const { isbn = [], issn = [] } of descriptions) {
      for (const number of [...isbn, ...issn]) this.#addKey(STANDARD_NUMBER + compact(number), 1);
    }
    this.#postings.endDocument(doc);
  }

  table(): Table {
    return this.#postings.table(this.#cache.terms);
  }

  readonly #normFor = (frequency: number): number =>
    frequencyNorm(normalisedFrequency(ZONES[this.#zone], frequency, this.#length));

  #startZone(zone: number): void {
    this.#zone = zone;
    this.#position = this.#length = 0;
    if (this.#seen.length > 0) this.#seen = [];
  }

  #isNew(text: string): boolean {
    return !this.#seen.includes(text) && this.#seen.push(text) > 0;
  }

  /** The words of the title proper take its length as their norm, and the others that of the whole title. */
  #addTitle({ title, properLength, ownTitleAt = 0 }: Description): void {
    if (!this.#isNew(title)) return;
    const tokens = this.#tokens;
    const own = title.slice(ownTitleAt, properLength && properLength > ownTitleAt ? properLength : undefined);
    const end = ownTitleAt + (AFTER_PROPER.exec(own)?.index ?? own.length);
    const wordsTo = (at: number): number => this.#cache.analyse(title.slice(0, at), tokens);
    const [from, to] = [ownTitleAt && wordsTo(ownTitleAt), end < title.length ? wordsTo(end) : undefined];
    const words = wordsTo(title.length);
    const tokenAt = (word: number): number => {
      let at = 0;
      while (at < tokens.length && tokens.values[at + 1] < word) at += 3;
      return at;
    };
    const [first, last] = [tokenAt(from), tokenAt(to ?? words)];
    const add = (start: number, stop: number, norm: number): void => {
      this.#postings.add(tokens.values, start, stop, 0, this.#position, 1);
      this.#postings.settle(() => norm);
    };
    add(0, first, titleNorm(words, false));
    add(first, last, titleNorm((to ?? words) - from, last - first < tokens.length));
    add(last, tokens.length, titleNorm(words, false));
    this.#position = nextValueAt(this.#position + words);
  }

  readonly #addText = (text: string | undefined, weight = 1): void => {
    if (!text || !this.#isNew(text)) return;
    const words = this.#cache.analyse(text, this.#tokens);
    this.#postings.add(this.#tokens.values, 0, this.#tokens.length, this.#zone, this.#position, weight);
    this.#length += words;
    this.#position = nextValueAt(this.#position + words);
  };

  /** A key that is no word of the text stands by itself after the zone's words. */
  #addKey(key: string, span: number): void {
    if (!this.#isNew(key)) return;
    const token = Int32Array.of(this.#cache.number(key), 0, span);
    this.#postings.add(token, 0, token.length, this.#zone, this.#position, 1);
    this.#position = nextValueAt(this.#position + 1);
  }

  #addInitials({ names = [] }: Description): void {
    for (const { text } of names) {
      const forenames = /, ([^,(]+[ .-][^,(]+)/.exec(text)?.[1];
      const initials = forenames ? wordsOf(forenames).map((word) => word[0]) : [];
      if (initials.length > 1) this.#addKey(initialsKey(initials.join("")), 0);
    }
  }
}
