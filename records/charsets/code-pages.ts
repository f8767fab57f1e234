import iconv from "iconv-lite";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
const strictUtf8 = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

/** One character for each byte. Structure is found in this form, before anyone knows the character set. */
export function byteString(bytes: Uint8Array): string {
  return iconv.decode(bytes, "binary");
}

export function bytesOf(text: string): Uint8Array {
  return iconv.encode(text, "binary");
}

/** With U+FFFD for each invalid sequence. */
export function decodeUtf8(bytes: Uint8Array): string {
  return utf8.decode(bytes);
}

/** The text, if the bytes are valid UTF-8. */
export function validUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // An exception is slow, so ask the strict decoder only if the bytes may spell U+FFFD themselves.
  if (!byteString(bytes).includes("\xef\xbf\xbd")) return undefined;
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

const upperHalves = new Map<string, string>();

/** What bytes 0x80 to 0xFF mean in a single-byte code page. */
export function upperHalf(encoding: string): string {
  let characters = upperHalves.get(encoding);
  if (characters === undefined) {
    characters = decodeCodePage(
      Uint8Array.from({ length: 128 }, (_, index) => 128 + index),
      encoding,
    );
    upperHalves.set(encoding, characters);
  }
  return characters;
}

/** Decodes a byte string in a single-byte code page. */
export function recode(text: string, encoding: string): string {
  const characters = upperHalf(encoding);
  return text.replace(/[\x80-\xff]/g, (byte) => characters[byte.charCodeAt(0) - 128]);
}

/** Not `TextDecoder`: it has no DOS pages, and Node 20 reads its windows-1252 as ISO 8859-1. */
export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(bytes, encoding);
}
