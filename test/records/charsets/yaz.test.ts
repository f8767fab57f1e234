import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Iso2022Decoder } from "../../../records/charsets/iso2022.ts";
import { needs, program } from "../../support/needs.ts";
import { bytes } from "../../support/reading.ts";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));

function yaz(name, probes) {
  const input = bytes(probes.map((probe) => `${probe}\x1e`).join(""));
  const output = execFileSync("yaz-iconv", ["-f", name.replace("-", ""), "-t", "utf-8"], { input, maxBuffer: 2 ** 28 });
  return output.toString().split("\x1e").slice(0, -1);
}

/** YAZ drops a code that means nothing, where we show U+FFFD. */
const ours = (name, probe) => new Iso2022Decoder({ name }).decode(probe).replaceAll("\ufffd", "");

needs("the whole repertoire agrees with yaz-iconv", [program("yaz-iconv", "yaz")], () => {
  test.each(["marc-8", "iso-5426"])("%s: every byte before a letter, and every pair of accents", (name) => {
    const high = range(0xa1, 0xfe);
    // YAZ lets an accent fall back on the letter before it when a code with no character of its own comes next.
    const answers = yaz(
      name,
      high.map((code) => `${code}a`),
    );
    const meaningful = high.filter((_, index) => answers[index] !== "a");
    const pairs = high.flatMap((first) => meaningful.map((second) => first + second));
    const probes = [...range(0x20, 0x7e), ..."\x88\x89", ...high, ...pairs].map((code) => `${code}a`.padEnd(7));
    expect(probes.map((probe) => ours(name, probe))).toEqual(yaz(name, probes));
  });

  test.each([..."234ENQSbgp"])("MARC-8 set %s, as G0 and G1", (final) => {
    const low = range(0x21, 0x7e).map((code) => `${/[a-z]/.test(final) ? "\x1b" : "\x1b("}${final}${code}\x1b(B `);
    const high = /[a-z]/.test(final) ? [] : range(0xa1, 0xfe).map((code) => `\x1b)${final}${code}\x1b)E `);
    const probes = [...low, ...high];
    const answers = yaz("marc-8", probes);
    const known = probes.filter((_, index) => answers[index] !== " ");
    expect(known.length).toBeGreaterThan(2);
    expect(known.map((probe) => ours("marc-8", probe))).toEqual(answers.filter((answer) => answer !== " "));
  });

  test("MARC-8's East Asian set: all 15,739 characters", () => {
    const codes = range(0x21, 0x7f).flatMap((plane) =>
      range(0x20, 0x7e).flatMap((row) => range(0x20, 0x7e).map((cell) => plane + row + cell)),
    );
    // yaz-iconv loses a code that straddles two of its 64-byte reads, so each probe is 16 bytes long.
    const answers = yaz(
      "marc-8",
      codes.map((code) => `\x1b$1${code}${"\x02".repeat(6)}\x1b(B`),
    );
    const known = codes.flatMap((code, index) => (/[^ ]/.test(answers[index]) ? [[code, answers[index]]] : []));
    expect(known).toHaveLength(15_739);
    expect(known.filter(([code, answer]) => ours("marc-8", `\x1b$1${code}`) !== answer)).toEqual([]);
  });
});
