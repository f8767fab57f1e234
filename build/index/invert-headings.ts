import { type Classification, type Description, SUBDIVISION } from "../../model/record/document.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { namesInOrder } from "../../search/format/blocks.ts";
import {
  deweyDigits,
  HEADING,
  type HeadingText,
  keyOfLevels,
  listedKey,
  numberKeys,
  referenceKey,
  writeHeading,
} from "../../search/format/keys.ts";
import { datedName } from "../../search/query/links.ts";
import type { HeadingIndex } from "../../search/query/tree.ts";
import { filingForm } from "../../search/text/analyse.ts";
import { writtenOut } from "../../search/text/fold.ts";
import { Postings } from "./postings.ts";

/** The first two captions of a Dewey number are those of its class and its division. */
const GENERAL_CAPTIONS = 2;

/** A heading, and for each of its levels, the broadest first, how it is filed and the number of its key. */
interface Levels {
  heading: string;
  filed: string[];
  keys: number[];
}
const NO_LEVELS: Levels = { heading: "", filed: [], keys: [] };

/** Turns records into the postings of their whole headings and their numbers. */
export class HeadingInverter {
  readonly postings: Record<HeadingIndex | "numbers", Postings> = {
    author: new Postings(),
    title: new Postings(),
    subject: new Postings(),
    series: new Postings(),
    dewey: new Postings(),
    numbers: new Postings(),
  };
  readonly #levels = { author: new Map<string, Levels>(), subject: new Map<string, Levels>() };
  #doc = 0;

  add(doc: number, record: UnionRecord, descriptions: Description[]): void {
    this.#doc = doc;
    this.#addTitle("title", record.title, record.nonSort, HEADING.filing);
    const [first] = namesInOrder(record);
    if (first) this.#addName(first.text, HEADING.filing);
    for (const description of descriptions) {
      if (description.title !== record.title) this.#addTitle("title", description.title, description.nonSort);
      this.#addDescription(description);
    }
    this.#addNumber(numberKeys.id(record.id));
    for (const { id } of record.sources) this.#addNumber(numberKeys.number(id));
    for (const { shelfmark } of record.holdings) if (shelfmark) this.#addNumber(numberKeys.shelfmark(shelfmark));
  }

  #addDescription(description: Description): void {
    const { titles = [], series = [], names = [], subjects = [], classifications = [], identifiers = [] } = description;
    for (const { text, nonSort } of titles) this.#addTitle("title", text, nonSort);
    for (const { title, nonSort } of series) this.#addTitle("series", title, nonSort);
    for (const name of names) {
      this.#addName(name.text);
      const dated = datedName(name);
      if (dated) this.#list("author", { heading: dated, dates: name.dates });
      this.#addWrittenOut("author", name.text);
      this.#addReferences("author", name);
    }
    for (const subject of subjects) {
      const { keys } = this.#levelsOf("subject", subject.text);
      for (let level = 0; level < keys.length; level++) {
        const mask = (level === 0 ? HEADING.main : 0) | (level === keys.length - 1 ? HEADING.whole : 0);
        this.postings.subject.add(keys[level], this.#doc, mask);
      }
      this.#addWrittenOut("subject", subject.text);
      this.#addReferences("subject", subject);
    }
    for (const classification of classifications) if (classification.scheme === "dewey") this.#addDewey(classification);
    for (const { value } of identifiers) this.#addNumber(numberKeys.number(value));
  }

  /** Returns whether the heading has any word to be filed by. */
  #list(index: HeadingIndex, text: HeadingText, mask = 0): boolean {
    const postings = this.postings[index];
    const key = listedKey(index, text);
    if (key) postings.add(postings.key(key, writeHeading(text)), this.#doc, HEADING.whole | mask);
    return key !== "";
  }

  /** Müller is found from the start by Mueller too, though it is not listed there. */
  #addWrittenOut(index: HeadingIndex, heading: string): void {
    const other = writtenOut(heading);
    const postings = this.postings[index];
    if (other) postings.add(postings.key(referenceKey(other, "")), this.#doc, HEADING.whole);
  }

  #addNumber(key: string, text?: string): void {
    const { numbers } = this.postings;
    if (key.length > 1) numbers.add(numbers.key(key, text), this.#doc, HEADING.whole);
  }

  /** A title is listed without its article, and found with or without it. */
  #addTitle(index: "title" | "series", heading: string, nonSort = 0, mask = 0): void {
    const postings = this.postings[index];
    const listed = this.#list(index, { heading, nonSort }, mask);
    this.#addWrittenOut(index, heading);
    if (!nonSort) return;
    this.#addWrittenOut(index, heading.slice(nonSort));
    if (listed) postings.add(postings.key(filingForm(heading)), this.#doc, HEADING.whole);
    else this.#list(index, { heading }, mask);
  }

  #addName(text: string, mask = 0): void {
    const key = this.#levelsOf("author", text).keys.at(-1);
    if (key !== undefined) this.postings.author.add(key, this.#doc, HEADING.whole | HEADING.main | mask);
  }

  #levelsOf(index: "author" | "subject", text: string): Levels {
    let found = this.#levels[index].get(text);
    if (found) return found;
    // Many headings share all but their last subdivision.
    const cut = text.lastIndexOf(SUBDIVISION);
    found = cut < 0 ? NO_LEVELS : this.#levelsOf(index, text.slice(0, cut));
    const part = cut < 0 ? text : text.slice(cut + SUBDIVISION.length);
    const level = filingForm(part);
    if (level) {
      const filed = [...found.filed, level];
      const heading = found.heading ? found.heading + SUBDIVISION + part : part;
      const key = this.postings[index].key(keyOfLevels(filed), writeHeading({ heading }));
      found = { heading, filed, keys: [...found.keys, key] };
    }
    this.#levels[index].set(text, found);
    return found;
  }

  #addReferences(index: "author" | "subject", { text, variants }: { text: string; variants?: string[] }): void {
    if (!variants) return;
    for (const variant of variants) {
      // A variant of a main heading leads to that heading, not to each of its subdivisions.
      const see = text.split(SUBDIVISION, variant.split(SUBDIVISION).length).join(SUBDIVISION);
      const [from, to] = [filingForm(variant), filingForm(see)];
      if (from && to && from !== to) this.#list(index, { heading: variant, see });
    }
  }

  #addDewey({ number, captions = [] }: Classification): void {
    const digits = deweyDigits(number);
    this.#list("dewey", { heading: number });
    for (let depth = 1; depth <= digits.length; depth++) {
      const own = depth === digits.length && captions.length > GENERAL_CAPTIONS ? captions.at(-1) : undefined;
      const caption = depth <= GENERAL_CAPTIONS ? captions[depth - 1] : own;
      this.#addNumber(numberKeys.dewey(digits.slice(0, depth)), writeHeading({ heading: caption ?? "" }));
    }
  }
}
