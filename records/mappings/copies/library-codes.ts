import { comparable } from "../text.ts";

/** As much of a member as holdings need. */
export interface Library {
  id: string;
  name: string;
  isil?: string;
  codes?: string[];
  formerly?: string[];
  collective?: boolean;
}

const bare = (code: string): string => code.toUpperCase().replace(/\s+/g, "");

function codesOf({ isil, codes = [] }: Library): string[] {
  // SBN and Sudoc write an ISIL without its country.
  return [...codes, ...(isil ? [isil, isil.replace(/^[A-Za-z]{2}-/, "")] : [])].map(bare);
}

/** A key that two libraries claim names neither. */
function claimed(libraries: Library[], keysOf: (library: Library) => string[]): Map<string, string | undefined> {
  const owners = new Map<string, string | undefined>();
  for (const library of libraries) {
    for (const key of new Set(keysOf(library))) owners.set(key, owners.has(key) ? undefined : library.id);
  }
  return owners;
}

/** Finds the library of the directory that a holding names. */
export class LibraryCodes {
  /** Whether any library has an ISIL or a code, so that an unknown one is worth reporting. */
  readonly inUse: boolean;
  #byCode: Map<string, string | undefined>;
  #byId: Map<string, string | undefined>;
  #byName: Map<string, string | undefined>;
  #own?: { member: Library; codes: string[] };

  constructor(libraries: Library[]) {
    this.#byCode = claimed(libraries, codesOf);
    this.#byId = claimed(libraries, ({ id, formerly = [] }) => [id, ...formerly].map(bare));
    this.#byName = claimed(libraries, ({ name }) => [comparable(name)]);
    this.inUse = this.#byCode.size > 0;
  }

  /** The member's own codes come first: many a Koha has a branch called MAIN. */
  find(code: string, member: Library): string | undefined {
    const key = bare(code);
    if (this.#own?.member !== member) this.#own = { member, codes: codesOf(member) };
    if (this.#own.codes.includes(key)) return member.id;
    return this.#byCode.get(key) ?? this.#byId.get(key);
  }

  named(name: string): string | undefined {
    return this.#byName.get(comparable(name));
  }
}
