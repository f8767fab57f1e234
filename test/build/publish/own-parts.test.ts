import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readOwnParts } from "../../../build/publish/own-parts.ts";
import { siteInputs } from "../../../build/publish/site-inputs.ts";
import { listFiles } from "../../../build/shared/site-folder.ts";
import { UsageError } from "../../../model/errors.ts";
import { loadProject } from "../../../project/project.ts";
import { writeFiles } from "../../support/folder.ts";
import { project, shelf } from "../../support/published.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';

describe("a consortium's own site", () => {
  let made: ReturnType<typeof project>;
  let site: string;
  const read = (path) => readFileSync(join(site, path), "utf8");

  beforeAll(async () => {
    made = project({
      records: shelf(3),
      site: {
        languages: ["it", "en", "ar"],
        logo: "brand/logo.svg",
        icon: "brand/logo.svg",
        colours: { light: "#ffcc00" },
        styles: "brand/extra.css",
        pages: "pages/*.md",
        translations: "translations",
        templates: "templates",
      },
      files: {
        "brand/logo.svg": SVG,
        "brand/extra.css": "@import './more.css';",
        "brand/more.css": ".own { background: url(logo.svg) }",
        "pages/02-Chi siamo.md":
          "\ufeff# Chi siamo\r\n\r\n![Sala](../photos/sala%201.svg) [Regole](01-rules.md#prestito) <b>x</b>\r\n",
        "pages/02-Chi siamo.en.md": "# Who we are\n\n[Search](/?q=verdi) [Lost](lost.pdf)\n",
        "pages/01-rules.md": "---\ntitle: 'Regole {{ 7 * 7 }}'\n---\n# \n## Prestito\n",
        "pages/03-desk.md":
          "---\nlayout: wide\nphone: 555\ndate: never\ndescription: Ask us\n---\n| A |\n|---|\n| b |\n",
        "pages/04-jekyll.md": "---\nlayout: page\ntitle: Rules: old\n---\nText\n",
        "templates/wide.njk":
          '{% extends "layout.njk" %}{% block content %}{{ phone }} {{ body | safe }}{% endblock %}',
        "photos/sala 1.svg": SVG,
        "translations/ar.json": JSON.stringify({ arrivals: { title: "وصل حديثا", titel: "?" } }),
        "translations/en.json": JSON.stringify({ arrivals: { title: "Just in" }, ours: { note: "Ask at the desk" } }),
        "templates/arrivals.njk":
          '{% extends "default/arrivals.njk" %}{% block content %}{{ super() }}{% if has("ours.note") %}{{ t("ours.note") }}{% endif %}{% endblock %}',
        "templates/layuot.njk": "",
      },
    });
    site = await made.publish();
  });

  test("has its logo, icon, colours and styles", () => {
    expect(read("index.html")).toMatch(/<img src="assets\/logo-\w+\.svg"/);
    expect(JSON.parse(read("en/manifest.webmanifest"))).toMatchObject({
      scope: "../",
      icons: [{ type: "image/svg+xml" }],
    });
    const style = read(listFiles(site).find((file) => file.endsWith(".css")));
    expect(style).toMatch(/--brand:#[0-9a-f]{4}00;--brand-dark:#ffcc00}\s*\.own{background:url\(.?data:image\/svg/);
  });

  test("has its pages in each language, with their links and pictures", () => {
    const italian = read("pages/chi-siamo/index.html");
    expect(italian).toContain('<a href="../../pages/rules/#prestito">Regole</a> &lt;b&gt;x');
    expect(read(/<img src="\.\.\/\.\.\/([^"]+)" alt="Sala"/.exec(italian)[1])).toBe(SVG);
    expect(read("en/pages/chi-siamo/index.html")).toContain('<a href="../../../en/?q=verdi">');
    expect(read("ar/pages/rules/index.html")).toMatch(/<article[^>]* lang="it" dir="ltr">.*<h2 id="prestito">/s);
    expect(read("en/help/index.html")).toMatch(/pages\/rules\/">Regole {{ 7 \* 7 }}<.*Who we are/s);
  });

  test("draws a page with the layout and the data of its front matter, and passes over another generator's", () => {
    expect(read("pages/desk/index.html")).toMatch(/content="Ask us".*555 <div class="scroller" tabindex="0"><table>/s);
    expect(read("pages/jekyll/index.html")).toContain("<h1>Rules: old</h1>");
  });

  test("has a further language from one file, other wording, and a template that extends the original", () => {
    expect(read("ar/new/index.html")).toMatch(/<html lang="ar" dir="rtl">.*<h1>وصل حديثا/s);
    expect(read("en/new/index.html")).toMatch(/<h1>Just in<.*Ask at the desk/s);
  });

  test("is warned of what had no effect, or was changed", () => {
    expect(made.warnings).toEqual([
      expect.stringMatching(/ar\.json: no page uses "arrivals\.titel"\. Is it "arrivals\.title"/),
      expect.stringMatching(/"ar" lacks \d+ of \d+ texts/),
      expect.stringMatching(/#ffcc00 has too little contrast on light pages/),
      expect.stringMatching(/siamo\.en\.md: there is no file lost\.pdf/),
      expect.stringMatching(/no page uses layuot\.njk.*layout\.njk/),
    ]);
  });

  test("is built again when any file that it is made from changes", async () => {
    const inputs = siteInputs(await loadProject({ config: made.config })).map((file) => relative(made.root, file));
    expect(inputs).toEqual(expect.arrayContaining(["brand/more.css", "photos/sala 1.svg", "templates/arrivals.njk"]));
    writeFiles(made.root, { "pages/01-rules.md": "# New rules" });
    await made.publish();
    expect(read("pages/rules/index.html")).toContain("New rules");
  });

  test("stays as it was when a template fails half-way", async () => {
    writeFiles(made.root, { "templates/offline.njk": '{% include "partial.njk" %}' });
    await expect(made.publish()).rejects.toThrow(/site\.templates: .*offline\.njk.*no template "partial\.njk"/);
    expect(read("offline/index.html")).toContain("<h1>");
  });
});

test.for([
  [{ logo: "logo.png" }, {}, /site\.logo: there is no file .*logo\.png/],
  [{ logo: "logo.tif" }, { "logo.tif": "" }, /browsers cannot show .*logo\.tif/],
  [{ icon: "icon.png" }, { "icon.png": "text" }, /icon\.png is neither PNG nor SVG/],
  [{ colours: { light: null } }, {}, /colour in quotes/],
  [{ languages: ["en", "de"] }, {}, /no translation for "de"/],
  [{ languages: ["../x"] }, {}, /must be a language code/],
  [{ translations: "t" }, { "t/en.json": '{\n"a": "b",\n}' }, /en\.json:3: this is not valid JSON/],
  [{ translations: "t" }, { "t/en.json": '{"offline": "Offline"}' }, /"offline" does not have the form/],
  [{ translations: "t" }, { "t/en.json": '{"offline": {"keep": null}}' }, /"offline\.keep" must be a text/],
  [
    { translations: "t" },
    { "t/it.json": Buffer.from('{"a": "città"}', "latin1") },
    /it\.json, line 1: this is not UTF-8/,
  ],
  [{ pages: "pages" }, {}, /site\.pages: there is no Markdown file/],
  [{ pages: "p" }, { "p/a b.md": "", "p/A-b.md": "" }, /would both be pages\/a-b\//],
  [{ pages: "a.md" }, { "a.md": "![](https://elsewhere.example.org/a.png)" }, /a\.md: the image .* is on another site/],
  [{ styles: "a.css" }, { "a.css": "@import url(https://fonts.example.org/a.css);" }, /a\.css: .* is on another site/],
  [{ styles: "a.css" }, { "a.css": "\na { background: url(lost.png) }" }, /a\.css:2: .*lost\.png/],
  [{ templates: "t" }, { "t/layout.njk": "\n{% if %}" }, /layout\.njk.*Line 2/],
])("%j with %j is refused before the build", async ([site, files, message]) => {
  const { config } = project({ site, files, records: [] });
  const failure = await loadProject({ config })
    .then((loaded) => readOwnParts(loaded, () => {}))
    .catch((error) => error);
  expect(failure).toBeInstanceOf(UsageError);
  expect(failure.message).toMatch(message);
});
