// The site is promised to work in Chrome 109, Firefox 114 and Safari 16.4. esbuild lowers syntax, but not built-ins or CSS.
import { createContext, runInContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle, STYLE_SHEET } from "../../../build/publish/app/bundles.ts";

const ENTRIES = [
  "runtime/every-page.ts",
  "runtime/engine-worker.ts",
  "app/main.tsx",
  "directory/main.tsx",
  "metasearch/main.tsx",
  "offline/main.ts",
];

/** What one of those browsers lacks, and `older-browsers.ts` does not supply. */
const TOO_NEW =
  /\b(Object|Map)\.groupBy\b|\.withResolvers\b|\bArray\.fromAsync\b|\bAbortSignal\.any\b|\bURL\.parse\b|\bResponse\.json\b|\bIntl\.(Segmenter|DurationFormat)\b|\.(isWellFormed|toWellFormed|checkVisibility|showPopover|isSubsetOf|symmetricDifference|toBase64)\(|\brequestIdleCallback\b|RegExp\("[^"]*","[a-u]*v/g;

test.for(ENTRIES)("%s uses no built-in that an older browser lacks", async (entry) => {
  expect((await bundle(entry)).match(TOO_NEW)).toBeNull();
});

test("the service worker, which is supplied nothing, needs nothing", async () => {
  const code = await bundle("offline/service-worker.ts");
  expect(code.match(TOO_NEW) ?? code.match(/\.(toSorted|toSpliced|toReversed|canParse)\(/g)).toBeNull();
});

test("the styles use what is newer only where they first ask for it", async () => {
  const sheet = (await bundle("styles/site.css", STYLE_SHEET)).replace(/@supports[^{]*\{.*?\}\}/g, "");
  expect(sheet.match(/:has\(|color-mix\(|light-dark\(|oklch\(|subgrid|content:"[^"]*" ?\//g)).toBeNull();
});

test("the built-ins that are supplied do as the real ones do", async () => {
  const script = `JSON.stringify([[3, 1, 2].toSorted((a, b) => a - b), [1, 2].toReversed(), [1, 2, 3].toSpliced(1, 1, 8, 9),
    [1, 2].with(-1, 5), [...new Uint8Array([10, 9]).toSorted()], URL.canParse("a"), URL.canParse("a:b"), new URLSearchParams("a&b").size])`;
  const older = createContext({ Real: { URL, URLSearchParams } });
  runInContext(
    `for (const prototype of [Array.prototype, Object.getPrototypeOf(Uint8Array.prototype)]) {
      for (const name of ["toSorted", "toReversed", "toSpliced", "with"]) delete prototype[name];
    }
    var URL = function (url, base) { return new Real.URL(url, base) };
    var URLSearchParams = class { constructor(text) { this[Symbol.iterator] = () => new Real.URLSearchParams(text).entries() } };
    ${await bundle("runtime/older-browsers.ts")}`,
    older,
  );
  expect(runInContext(script, older)).toBe(runInContext(script, createContext({ URL, URLSearchParams })));
});
