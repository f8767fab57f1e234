// Finds the libraries' `codes` that no copy bears. One member's export may bear another library's code.
import type { Member } from "../../model/config/member.ts";
import { type Library, LibraryCodes } from "../../records/mappings/copies/library-codes.ts";

/** Stands for codes that cannot be known. */
export const EVERY_CODE = "";

const bare = (code: string): string => code.toUpperCase().replace(/\s+/g, "");

/** Notes which of the configured codes it is asked for. */
export class NotedCodes extends LibraryCodes {
  readonly #configured: Set<string>;
  readonly #met = new Set<string>();

  constructor(libraries: Library[]) {
    super(libraries);
    this.#configured = new Set(libraries.flatMap(({ codes = [] }) => codes.map(bare)));
  }

  override find(code: string, member: Library): string | undefined {
    if (this.#configured.size > 0 && this.#configured.has(bare(code))) this.#met.add(bare(code));
    return super.find(code, member);
  }

  /** Those since the last call. */
  takeMet(): string[] {
    const met = [...this.#met];
    this.#met.clear();
    return met;
  }
}

/** One warning for all, since a directory may list hundreds of libraries. */
export function aboutUnusedCodes(members: Member[], met: string[]): string[] {
  const used = new Set(met);
  const unused = members.flatMap(({ id, codes = [] }) =>
    codes.flatMap((code) => (used.has(bare(code)) ? [] : `"${code}" of ${id}`)),
  );
  if (unused.length === 0 || used.has(EVERY_CODE)) return [];
  const listed = unused.slice(0, 10).join(", ") + (unused.length > 10 ? ` and ${unused.length - 10} more` : "");
  return [
    `No copy has the code ${listed}. Correct "codes" or remove it. ` +
      'The quality reports list the codes that no library has, under "unknown-library".',
  ];
}
