// Writes the MARC-8 and ISO 5426 tables by asking yaz-iconv what each code means.
// Run from the project's root: npx tsx scripts/generate-charsets.ts
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const HEAD = "// Written by scripts/generate-charsets.ts from the answers of yaz-iconv. Do not edit.\n";

const range = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));

function ask(charset: string, probes: string[]): string[] {
  const input = Buffer.from(probes.map((probe) => `${probe}\x1e`).join(""), "latin1");
  const output = execFileSync("yaz-iconv", ["-f", charset, "-t", "utf-8"], { input, maxBuffer: 2 ** 28 });
  const answers = output.toString().split("\x1e").slice(0, -1);
  if (answers.length !== probes.length) throw new Error(`yaz-iconv lost its place in ${charset}`);
  return answers;
}

/** Accents and right-to-left letters would scramble the line in an editor. */
const escaped = (text: string): string =>
  JSON.stringify(text).replace(
    /[\p{M}\u0590-\u06ff\u0370-\u0390]/gu,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Each probe ends in a space. A code that comes out after its space is an accent written before its letter. */
function graphicSet(charset: string, probes: string[]): string {
  const answers = ask(charset, probes);
  const characters = answers.map((answer) => answer.replace(" ", "") || " ");
  const accents = characters.filter((_, index) => /^ ./.test(answers[index]));
  return `{ characters: ${escaped(characters.join("").trimEnd())}, accents: ${escaped(accents.join(""))} }`;
}

const marc8 = [..."234ENQSbgp"].map((final) => {
  const designation = /[a-z]/.test(final) ? `\x1b${final}` : `\x1b(${final}`;
  const probes = range(0x21, 0x7e).map((code) => `${designation}${code}\x1b(B `);
  return `${final}: ${graphicSet("marc8", probes)},`;
});
const iso5426 = range(0xa1, 0xfe).map((code) => `${code} `);

writeFileSync(
  "records/charsets/graphic-sets.ts",
  `${HEAD}
export interface GraphicSet {
  /** The 94 positions from 0x21 (or 0xA1), with a space where there is nothing. */
  characters: string;
  /** Those that are written before the letter they belong to. */
  accents: string;
}

/** By the last byte of the escape sequence that selects them. */
export const MARC8_SETS: Record<string, GraphicSet | undefined> = {
${marc8.join("\n")}
};

export const ISO5426_SET: GraphicSet = ${graphicSet("iso5426", iso5426)};
`,
);

// YAZ steps over an unknown code byte by byte, so padding keeps it from running into the next escape sequence.
// It also loses a code that straddles two of its 64-byte reads, so each probe is 16 bytes long.
const rows: string[] = [];
const cells = range(0x20, 0x7e);
for (const plane of range(0x21, 0x7f)) {
  const codes = cells.flatMap((row) => cells.map((cell) => plane + row + cell));
  const probes = codes.map((code) => `\x1b$1${code}${"\x02".repeat(6)}\x1b(B`);
  const characters = ask("marc8", probes).map((answer) => answer.trim() || (answer.includes("\u3000") ? "\u3000" : ""));
  cells.forEach((row, index) => {
    const line = characters.slice(index * cells.length, (index + 1) * cells.length);
    const entries = line.map((character, cell) => character && (line[cell - 1] ? "" : cells[cell]) + character);
    if (line.some(Boolean)) rows.push(plane + row + entries.join(""));
  });
}

writeFileSync(
  "records/charsets/east-asian.ts",
  `${HEAD}
/**
 * MARC-8's three-byte East Asian set (EACC). A row starts with the first two bytes of its codes. After them, an ASCII
 * character is a third byte, and the characters that follow it count up from there.
 */
export const EAST_ASIAN_ROWS: string = ${JSON.stringify(rows.join("\n")).replaceAll("\x7f", "\\x7f")};
`,
);
