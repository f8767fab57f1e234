// UTF-8 that some program took for Latin-1 or Windows-1252 and encoded again: "Ã©" for "é".
import { upperHalf, validUtf8 } from "./code-pages.ts";

const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
const SEQUENCE = `[\\xc2-\\xdf]${TAIL}|[\\xe0-\\xef]${TAIL}{2}|[\\xf0-\\xf4]${TAIL}{3}`;
const ANY_SEQUENCE = new RegExp(SEQUENCE);
const RUNS = new RegExp(`(?:${SEQUENCE})+`, "g");

/** Real text has "É»" and "à »" too. They would give a lone letter of a script that no catalogue uses that way. */
const BELIEVABLE_ALONE =
  /^[\x80-\u017f\u01a0-\u01b0\u0218-\u021b\u02b9-\u02bc\u1e00-\u1eff\u2000-\u266f\ufeff]$|^[\u0300-\u036f\ufe20-\ufe23]$/;

function undo(run: string): string | undefined {
  const windows = upperHalf("windows-1252");
  return validUtf8(Uint8Array.from(run, (each) => (each <= "\xff" ? each.charCodeAt(0) : 128 + windows.indexOf(each))));
}

export function mayBeDoublyEncoded(text: string): boolean {
  return ANY_SEQUENCE.test(text);
}

/** The text as it was before, however many times it has been encoded. */
export function undoDoubleEncoding(text: string): string {
  let current = text;
  for (let round = 0; round < 3; round++) {
    const runs = (current.match(RUNS) ?? []).map((run) => undo(run) ?? "");
    const mended = runs.some((run) => run.length > 1 || BELIEVABLE_ALONE.test(run));
    if (!mended) break;
    // When nothing else in the text is outside ASCII, all of it has been through the same program.
    const throughout = !/[^\0-\x7f]/.test(current.replace(RUNS, ""));
    current = current.replace(RUNS, (run) => {
      const original = undo(run) ?? run;
      return throughout || original.length > 1 || /^[ÂÃâ]/.test(run) ? original : run;
    });
  }
  return current;
}
