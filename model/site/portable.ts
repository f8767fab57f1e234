/** A page opened from disk may run a neighbouring script but not fetch a file, so each data file becomes a script. */
export const PORTABLE_CALLBACK = "schedarioFile";

export const portableName = (path: string): string => `${path}.js`;

/** Few enough to pass as arguments, and a multiple of three, so that the pieces of base64 join without padding. */
const PIECE = 3 * 4096;

export function wrapPortable(bytes: Uint8Array): string {
  let base64 = "";
  for (let start = 0; start < bytes.length; start += PIECE) {
    base64 += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + PIECE)));
  }
  return `${PORTABLE_CALLBACK}("${base64}")\n`;
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function unwrapPortable(script: string): Uint8Array {
  return fromBase64(script.slice(script.indexOf('"') + 1, script.lastIndexOf('"')));
}

/** The page whose storage holds the reader's lists, where a browser gives each file its own. Its name never changes. */
export const STORAGE_PAGE = "storage.html";
