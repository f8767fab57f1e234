import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { SaxesParser } from "saxes";
import { beforeAll, describe, expect, test } from "vitest";
import { sitemaps } from "../../../build/publish/pages/findable.ts";
import { listFiles } from "../../../build/shared/site-folder.ts";
import { type CatalogueRecord, openCatalogue } from "../../../index.ts";
import { folder } from "../../support/folder.ts";
import { book } from "../../support/marc.ts";
import { project, shelf } from "../../support/published.ts";

const URL_OF_SITE = "https://catalogue.example.org/union/";
const HOSTILE = '</script><script>alert(1)</script> & {{ 7 * 7 }} "quoted"';

const read = (site, path) => readFileSync(join(site, path), "utf8");

/** The text of each element of that name. It throws unless the XML is well formed. */
function textsOf(xml, name) {
  const parser = new SaxesParser();
  const texts = [];
  let inside = false;
  parser.on("opentag", (tag) => (inside = tag.name === name));
  parser.on("closetag", () => (inside = false));
  parser.on("text", (text) => inside && texts.push(text));
  parser.write(xml).close();
  return texts;
}

function brokenLinks(site, portable) {
  const files = new Set(listFiles(site));
  return [...files]
    .filter((file) => file.endsWith(".html") && file !== "404.html")
    .flatMap((file) =>
      [...read(site, file).matchAll(/ (?:href|src|action)="(?![a-z]+:)([^"?#]+)/g)]
        .map(([, link]) => (link.startsWith("/") ? link : posix.join(posix.dirname(file), decodeURI(link))))
        .filter((path) => !files.has(portable ? path : path.replace(/^\.\/$|(?<=\/)$/, "index.html")))
        .map((path) => `${file}: ${path}`),
    );
}

describe("a published site", () => {
  let made: ReturnType<typeof project>;
  let site: string;
  let hostile: CatalogueRecord;

  beforeAll(async () => {
    const records = [
      ...shelf(20),
      book({ id: "x", title: HOSTILE, author: "Eco, Umberto", isbn: "9788845207051", language: "ger" }),
    ];
    made = project({
      site: { url: URL_OF_SITE.slice(0, -1), title: "Books & <more> of the valley", host: "cloudflare-pages" },
      records,
    });
    site = await made.publish();
    [hostile] = (await (await openCatalogue(site)).search("quoted")).hits;
  });

  test("has relative links that all lead somewhere, from disk too", async () => {
    expect(brokenLinks(site, false)).toEqual([]);
    expect(brokenLinks(await made.publish("portable", { portable: true }), true)).toEqual([]);
    expect(made.warnings).toEqual([]);
  });

  test("has no inline script, handler or style", () => {
    const inline =
      /<script(?![^>]* src=| type="application\/(ld\+)?json")|<style|<[^<>"]*("[^"]*"[^<>"]*)* (on\w+|style)=/;
    expect(listFiles(site).filter((file) => file.endsWith(".html") && inline.test(read(site, file)))).toEqual([]);
  });

  test("gives each record one page, with schema.org data in which catalogue text stays text", () => {
    expect(listFiles(site).filter((file) => file.includes("records/") && file.endsWith(".html"))).toHaveLength(26);
    const page = read(site, `records/${hostile.id}/index.html`);
    expect(page).not.toContain("<script>alert");
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(page)[1])).toMatchObject({
      "@type": "Book",
      url: `${URL_OF_SITE}records/${hostile.id}/`,
      name: HOSTILE,
      author: { "@type": "Person", name: "Eco, Umberto" },
      isbn: "9788845207051",
      inLanguage: "de",
      offers: { offeredBy: { name: "North Library" } },
    });
  });

  test("lists its pages in a sitemap, and describes its search", () => {
    const listed = textsOf(read(site, "sitemap.xml"), "loc");
    for (const address of ["", "fr/", "it/libraries/north/", `records/${hostile.id}/`])
      expect(listed).toContain(URL_OF_SITE + address);
    expect(listed.filter((url) => !existsSync(join(site, url.slice(URL_OF_SITE.length), "index.html")))).toEqual([]);
    expect(textsOf(read(site, "fr/opensearch.xml"), "ShortName")).toEqual(["Books & <more>"]);
    expect(read(site, "fr/opensearch.xml")).toContain(`template="${URL_OF_SITE}fr/?q={searchTerms}"`);
    expect(read(site, "_headers")).toContain("immutable");
  });

  test("is the same from any working directory", async () => {
    const start = process.cwd();
    process.chdir(
      folder({
        "eleventy.config.js": "throw new Error()",
        "package.json": "{",
        ".eleventyignore": "*",
        "index.njk": "x",
      }),
    );
    const again = await made.publish("again").finally(() => process.chdir(start));
    const contents = (root) =>
      listFiles(root)
        .filter((file) => file !== "freshness.json")
        .map((file) => [file, readFileSync(join(root, file), "latin1")]);
    expect(contents(again)).toEqual(contents(site));
  });

  describe("a night later", () => {
    let later: string;

    beforeAll(async () => {
      // Two books arrive, and one record is corrected into a copy of the other library's.
      const [twin] = shelf(1, 9000);
      twin.fields[0].value = "x";
      made.setRecords([...shelf(20), ...shelf(2, 100), twin]);
      later = await made.publish("later");
    });

    test("shows what has arrived, where before it showed the latest publications", () => {
      expect(textsOf(read(site, "new/feed.xml"), "title")[1]).toBe(HOSTILE);
      const titles = ["The forgotten mountain of Zone101", "The painted river of Zone100"];
      expect(textsOf(read(later, "it/new/feed.xml"), "title").slice(1)).toEqual(titles);
      expect(read(later, "new/index.html").match(/The \w+ \w+ of Zone\d+/g)).toEqual(titles);
    });

    test("sends the page of a retired id on to its successor, and lists only that", async () => {
      const [before] = (await (await openCatalogue(site)).search("zone9000")).hits;
      const [{ id }] = (await (await openCatalogue(later)).search("zone9000")).hits;
      const retired = id === before.id ? hostile.id : before.id;
      expect(read(later, `records/${retired}/index.html`)).toContain(`content="0; url=../../records/${id}/"`);
      expect(read(later, "sitemap.xml")).not.toContain(retired);
    });
  });

  test("has no record pages if it wants none, and no sitemap without an address", async () => {
    made.configure({ recordPages: 0 });
    const files = listFiles(await made.publish("large"));
    expect(files.filter((file) => /^(records|titles)\/|sitemap|opensearch/.test(file))).toEqual([]);
  });
});

test("a sitemap of more than 50,000 addresses is split", () => {
  const pages = sitemaps(Array.from({ length: 50_001 }, (_, n) => `records/${n}/`));
  expect(pages.map(({ data }) => data.parts ?? data.addresses.length)).toEqual([
    ["sitemap-1.xml", "sitemap-2.xml"],
    50_000,
    1,
  ]);
});
