import type { SectionContext } from "../section.ts";
import { gzip } from "../site-writer.ts";
import type { Rows } from "./tally.ts";

/** A list for download: how many rows it has, and its files by their paths from the site's root. */
export interface Download {
  count: number;
  paths: string[];
}

/** A list goes out in zipped parts once it has this many characters, so that memory and files both stay small. */
const PART = 4_000_000;
/** Without it, Excel reads UTF-8 as Latin-1. */
const BYTE_ORDER_MARK = "\ufeff";

/** Writes one CSV list as its rows arrive: `name.csv`, or `name.1.csv.gz` and so on if it is long. */
export class ListWriter {
  #write: SectionContext["write"];
  #name: string;
  #header: string;
  #waiting = "";
  #download: Download = { count: 0, paths: [] };

  constructor(write: SectionContext["write"], name: string, header: string) {
    this.#write = write;
    this.#name = name;
    this.#header = BYTE_ORDER_MARK + header;
  }

  add({ count, text }: Rows): void {
    if (this.#waiting.length >= PART) this.#flush(true);
    this.#download.count += count;
    this.#waiting += text;
  }

  end(): Download {
    this.#flush(this.#download.paths.length > 0);
    return this.#download;
  }

  #flush(inParts: boolean): void {
    const { paths } = this.#download;
    const path = inParts ? `${this.#name}.${paths.length + 1}.csv.gz` : `${this.#name}.csv`;
    const text = this.#header + this.#waiting;
    this.#write(path, inParts ? gzip(text) : text);
    paths.push(path);
    this.#waiting = "";
  }
}
