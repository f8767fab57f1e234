import { crc32 as zlibCrc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { crc32 } from "../../../model/crc32.ts";
import { pageLink } from "../../../model/site/layout.ts";
import { unwrapPortable, wrapPortable } from "../../../model/site/portable.ts";

const files = fc.uint8Array({ maxLength: 30_000, size: "max" });
const seeded = { seed: 1, numRuns: 20 };

test("a file wrapped for a portable folder comes back as it was", () => {
  fc.assert(
    fc.property(files, (bytes) => Buffer.from(bytes).equals(unwrapPortable(wrapPortable(bytes)))),
    seeded,
  );
});

test("the browser's checksum is gzip's", () => {
  fc.assert(
    fc.property(files, (bytes) => crc32(bytes) === zlibCrc32(bytes)),
    seeded,
  );
});

test.for([
  ["", "", false, "", "./"],
  ["", "", false, "?q=a/", "./?q=a/"],
  ["../../", "fr/", false, "libraries/#north", "../../fr/libraries/#north"],
  ["", "", true, "?q=a", "index.html?q=a"],
  ["../", "fr/", true, "help/#ccl", "../fr/help/index.html#ccl"],
])("from %j in %j (portable: %s), %j is %j", ([root, home, portable, target, link]) => {
  expect(pageLink({ root, home, portable }, target)).toBe(link);
});
