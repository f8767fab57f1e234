import type { Load } from "../api.ts";
import { SearchError } from "../errors.ts";
import { type FileKind, pathOf, unpack } from "../format/container.ts";

/** Browsers fail requests outright when thousands are open, and Node runs out of file handles. */
const MOST_LOADS = 64;
/** About how many times its size a file takes once it is decoded. */
const GROWTH: Partial<Record<FileKind, number>> = { positions: 2, records: 2, attributes: 30 };

export type LoadFile = (kind: FileKind, name: string) => Promise<Uint8Array>;

export async function loadOrFail(load: Load, path: string): Promise<Uint8Array> {
  try {
    return await load(path);
  } catch (error) {
    throw new SearchError({ code: "file-unavailable", path }, error);
  }
}

/** Loads, checks and decodes data files, and keeps the most recently used within a budget of memory. */
export class Files {
  readonly #load: Load;
  readonly #budget: number;
  readonly #kept = new Map<string, { value: Promise<unknown>; bytes: number }>();
  readonly #waiting: (() => void)[] = [];
  #loading = 0;
  #bytes = 0;

  constructor(load: Load, budget: number) {
    this.#load = load;
    this.#budget = budget;
  }

  read<T>(kind: FileKind, name: string, decode: (content: Uint8Array) => T | Promise<T>): Promise<T> {
    return this.keep(pathOf(kind, name), async (load) => decode(await load(kind, name)));
  }

  /** Keeps under `key` what `make` builds, and counts the files that it loads towards the budget. */
  keep<T>(key: string, make: (load: LoadFile) => Promise<T>): Promise<T> {
    let entry = this.#kept.get(key);
    // A map keeps the order of insertion, so putting an entry back makes it the newest.
    if (entry) this.#kept.delete(key);
    else {
      let bytes = 0;
      const value = make(async (kind, name) => {
        const content = await this.#fetch(pathOf(kind, name));
        bytes += content.length * (GROWTH[kind] ?? 4);
        return content;
      });
      // A failure is not kept: the reader may be back online for the next search.
      value.then(
        () => this.#account(key, bytes),
        () => this.#forget(key),
      );
      entry = { value, bytes: 0 };
    }
    this.#kept.set(key, entry);
    return entry.value as Promise<T>;
  }

  async #fetch(path: string): Promise<Uint8Array> {
    if (this.#loading < MOST_LOADS) this.#loading++;
    else await new Promise<void>((resume) => this.#waiting.push(resume));
    try {
      return await unpack(path, await loadOrFail(this.#load, path));
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#loading--;
    }
  }

  #account(path: string, bytes: number): void {
    const entry = this.#kept.get(path);
    if (!entry) return;
    this.#bytes += bytes - entry.bytes;
    entry.bytes = bytes;
    for (const [oldest, { bytes }] of this.#kept) {
      if (this.#bytes <= this.#budget) break;
      if (bytes > 0) this.#forget(oldest);
    }
  }

  #forget(path: string): void {
    this.#bytes -= this.#kept.get(path)?.bytes ?? 0;
    this.#kept.delete(path);
  }
}
