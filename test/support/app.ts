import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { build, harvest } from "../../index.ts";
import { launchBrowser, openPage } from "./browser.ts";
import { folder, writeFiles } from "./folder.ts";
import { book, iso2709 } from "./marc.ts";
import { shelf } from "./published.ts";
import { serveSite } from "./site.ts";

export const SCRIPT_TITLE = '<script>window.ran = true</script><img src=x onerror="window.ran = true">';

const rose = (id, ...more) =>
  book({
    id,
    title: "Il nome della rosa",
    author: "Eco, Umberto",
    year: 1980,
    language: "ita",
    publisher: "Bompiani",
    isbn: "9788845207051",
    more: [
      "035 ## $a(OCoLC)1111",
      "082 04 $a853.914",
      "490 0# $aLetteraria",
      "650 #0 $aMonasteries$zItaly$vFiction",
      ...more,
    ],
  });

const BRANCHES = ["Toscana", "Toscana", "Toscana", "Veneto", "Veneto", "Sicilia", "Sicilia"].map((region, n) => ({
  id: `branch${n}`,
  name: `Branch ${n}`,
  isil: `IT-ZZ000${n}`,
  region,
  city: `Town ${9 - n}`,
}));

const EXPORTS = {
  north: [
    ...shelf(60),
    rose("n1", "852 ## $hN ECO 1"),
    book({
      id: "n2",
      title: "The name of the rose",
      author: "Eco, Umberto",
      year: 1983,
      more: [
        "041 1# $aeng$hita",
        "082 04 $a853.914",
        "240 10 $aIl nome della rosa.$lEnglish",
        "650 #0 $aMonasteries$zItaly$vFiction",
      ],
    }),
    book({
      id: "n3",
      title: SCRIPT_TITLE,
      author: "Markup, <b>Bold</b>",
      more: ["856 40 $ujavascript:window.ran=true$zClick"],
    }),
    book({
      id: "n4",
      title: "Tides of the lagoon",
      more: ["502 ## $aThesis (Ph. D.)", "082 04 $a551.46", "856 40 $uhttps://example.org/tides.pdf"],
    }),
    book({ id: "n5", title: "ألف ليلة وليلة", language: "ara" }),
    book({
      id: "n6",
      title: "Pinocchio",
      more: ["100 1# $6880-01$aCollodi, Carlo", "880 1# $6100-01$aКоллоди, Карло"],
    }),
  ],
  south: [
    rose("s1", "500 ## $aSigned by the author", "852 ## $hS 853 ECO"),
    book({ id: "s2", title: "A lemon garden", author: "Greco, Nina", year: 1890 }),
  ],
  polo: [book({ id: "p1", title: "Atlas of salt", more: BRANCHES.map(({ isil }, n) => `852 ## $a${isil}$hATL ${n}`) })],
};

const CONFIG = {
  site: { title: "Test catalogue", languages: ["en", "it", "fr"] },
  members: [
    {
      id: "north",
      name: "North Library",
      region: "Toscana",
      city: "Pisa",
      opac: { product: "koha", url: "https://north.example.org" },
      request: { email: "loans@north.example.org" },
    },
    {
      id: "south",
      name: "South Library",
      region: "Sicilia",
      city: "Palermo",
      opac: { record: "https://south.example.org/book/{id}" },
      request: { openurl: "https://south.example.org/resolve?inst=s" },
    },
    { id: "polo", name: "Polo", collective: true, opac: { record: "https://polo.example.org/{id}" } },
  ]
    .map((member) => ({ ...member, sources: [{ file: `${member.id}.mrc` }] }))
    .concat(BRANCHES),
  groups: [
    { id: "islands", name: "Island libraries", description: "Across the strait.", members: ["south", "branch5"] },
  ],
};

/** Harvests and builds the small consortium that the app's tests read. `change` alters its exports first. */
export async function publishConsortium(root, change = (exports) => exports, options = {}) {
  const files = Object.entries(change(EXPORTS)).map(([id, records]) => [`${id}.mrc`, iso2709(records)]);
  writeFiles(root, { ...Object.fromEntries(files), "schedario.yaml": JSON.stringify(CONFIG) });
  const config = join(root, "schedario.yaml");
  await harvest({ config, acceptRemovals: true });
  await build({ config, workers: 0, ...options });
  return join(root, "dist");
}

/** A reader at one page. Its `press` and `type` use the keyboard alone. */
function reader(page, url) {
  const settled = () =>
    page.waitForFunction(() => {
      const waiting = document.querySelector("[aria-busy=true], .loading");
      return !waiting && document.querySelector("#app :is(h1, select)");
    });
  const then = async (action) => {
    await action;
    await settled();
  };
  return {
    page,
    settled,
    go: (address) => then(page.goto(url + address)),
    back: () => then(page.goBack()),
    role: (role, name) => page.getByRole(role, { name, exact: typeof name === "string" }),
    press: (control, key = "Enter") => then(control.press(key)),
    choose: (label, option) => then(page.getByRole("combobox", { name: label, exact: true }).selectOption(option)),
    async type(control, text) {
      await control.fill(text);
      await then(control.press("Enter"));
    },
    heading: () => page.locator("h1:visible").innerText(),
    titles: () => page.locator(".hit h2").allInnerTexts(),
    address: () => Object.fromEntries(new URL(page.url()).searchParams),
    focused: () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    async download(control) {
      const [file] = await Promise.all([page.waitForEvent("download"), control.press("Enter")]);
      return readFileSync(await file.path());
    },
  };
}

/** Serves a site under a sub-path for one test file. A test fails if the console of a page that it opened shows an error. */
export function useSite(publish = () => publishConsortium(folder())) {
  const site = { opened: [] };
  beforeAll(async () => {
    [site.browser, site.host] = await Promise.all([
      launchBrowser(),
      publish().then((dist) => serveSite(dist, { base: "/sub/path/" })),
    ]);
  });
  afterEach(async () => {
    const opened = site.opened.splice(0);
    await Promise.all(opened.map(({ context }) => context.close()));
    expect(opened.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(() => Promise.all([site.browser?.close(), site.host?.close()]));

  site.open = async (address = "", { root = site.host.url, before, ...options } = {}) => {
    const opened = await openPage(site.browser, options);
    site.opened.push(opened);
    // The service worker has tests of its own, and would fetch the whole app for each of these.
    await opened.page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    if (before) await opened.page.addInitScript(before);
    const one = { ...reader(opened.page, root), errors: opened.errors };
    await one.go(address);
    return one;
  };
  return site;
}
