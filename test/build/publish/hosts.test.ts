import { expect, test } from "vitest";
import { limitWarnings } from "../../../build/publish/hosts.ts";

const site = (count, size, name = (n) => `data/${n}.gz`) =>
  new Map(Array.from({ length: count }, (_, n) => [name(n), size]));

test("a site within every limit gets no warning", () => {
  expect(limitWarnings(site(19_998, 50_000), undefined)).toEqual([]);
});

test.for([
  [
    "cloudflare-pages",
    site(19_999, 1, (n) => `records/${n}/index.html`),
    /20,000 files, and the site has 20,001\. Lower site\.recordPages/,
  ],
  ["cloudflare-pages-paid", site(1, 26 * 2 ** 20), /25 MiB in a file, and data\/0\.gz has 26 MiB/],
  ["github-pages", site(60, 20e6), /GitHub Pages takes at most 1,000 MB, and the site has 1,200 MB/],
  ["gitlab-pages", site(100_000, 1, (n) => `records/${n}/index.html`), /200,000 files and folders/],
  ["netlify", site(54_001, 1), /54,000 files in a folder, and data has 54,001/],
])("%s: passing its limit gets one warning, whether or not it is named", ([host, sizes, warning]) => {
  expect(limitWarnings(sizes, host)).toEqual([expect.stringMatching(warning)]);
  expect(limitWarnings(sizes, undefined)).toContainEqual(expect.stringMatching(warning));
  expect(limitWarnings(sizes, "nginx")).toEqual([]);
});
