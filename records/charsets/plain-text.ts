import { encodingName } from "../../model/encodings.ts";
import { byteString, bytesOf, decodeCodePage, decodeUtf8, validUtf8 } from "./code-pages.ts";
import { describeDoubt, Evidence, isIso2022 } from "./guess.ts";

/** As many words as it takes to be sure, and no more. */
const MOST_WORDS = 40;
const LONGEST_WORD = 40;
const HIGH_BYTE = /[\x80-\xff]/g;

const isWordByte = (code: number): boolean =>
  (code >= 0x80 && code <= 0xff) || ((code | 32) >= 97 && (code | 32) <= 122);

/** The words of some byte strings that have a byte above 0x7F, each once. */
export function highWords(texts: Iterable<string>, most: number = MOST_WORDS): string[] {
  const words = new Set<string>();
  for (const text of texts) {
    HIGH_BYTE.lastIndex = 0;
    while (HIGH_BYTE.test(text)) {
      let [start, end] = [HIGH_BYTE.lastIndex - 1, HIGH_BYTE.lastIndex];
      // The letter after a delimiter is a subfield's code.
      while (end - start < LONGEST_WORD && isWordByte(text.charCodeAt(start - 1)) && text[start - 2] !== "\x1f")
        start--;
      while (end - start < LONGEST_WORD && isWordByte(text.charCodeAt(end))) end++;
      if (words.add(text.slice(start, end)).size >= most) return [...words];
      HIGH_BYTE.lastIndex = end;
    }
  }
  return [...words];
}

/** UTF-16 or UTF-32, by the byte-order mark or by the zero that every ASCII character then has beside it. */
export function wideEncoding(head: Uint8Array): string | undefined {
  const start = byteString(head.subarray(0, 2000));
  if (start.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (start.startsWith("\0\0\xfe\xff")) return "utf-32be";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  for (let at = 0; at < start.length; at++) if (start[at] === "\0") zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, start.length / 10) || Math.min(even, odd) > Math.max(even, odd) / 20)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export interface PlainText {
  text: string;
  encoding: string;
  /** Why the character set is a guess that needs checking. */
  doubt?: string;
}

/** Decodes a whole text file. `label` is the `encoding` setting. */
export function decodePlainText(bytes: Uint8Array, label?: string): PlainText {
  const wide = wideEncoding(bytes);
  const given = wide ?? (label ? encodingName(label) : undefined);
  if (given && !isIso2022(given)) return { text: decodeCodePage(bytes, given), encoding: given };
  const text = validUtf8(bytes)?.replace(/^\ufeff/, "");
  if (text !== undefined) return { text, encoding: "utf-8" };
  const words = highWords([byteString(bytes)], 500);
  if (words.filter((word) => validUtf8(bytesOf(word)) !== undefined).length > words.length * 0.7) {
    return { text: decodeUtf8(bytes).replace(/^\ufeff/, ""), encoding: "utf-8" };
  }
  const { encoding, doubt } = new Evidence().add(words).guess([
    ["marc-8", -Infinity],
    ["iso-5426", -Infinity],
  ]);
  return { text: decodeCodePage(bytes, encoding), encoding, doubt: doubt && describeDoubt({ encoding, doubt }) };
}
