import { join } from "node:path";
import { expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { violations } from "../support/accessibility.ts";
import { useSite } from "../support/app.ts";
import { folder } from "../support/folder.ts";
import { deadPort, webServer } from "../support/live-targets.ts";
import { book, iso2709 } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";
import { shelfSystems } from "../support/shelf-systems.ts";

const PHONE = { viewport: { width: 390, height: 844 } };
/** Two pixels square. */
const GIF = Buffer.from("R0lGODlhAgACAIAAAP8AAAAAACwAAAAAAgACAAACAoRRADs=", "base64");

/** A hundred libraries in a line from south to north, 11 km apart, in ten regions. */
const BRANCHES = Array.from({ length: 100 }, (_, n) => ({
  id: `b${n}`,
  name: `Branch ${n}`,
  isil: `IT-ZZ${1000 + n}`,
  address: `${n} High Street`,
  city: `Town${n}`,
  region: `Region ${Math.floor(n / 10)}`,
  latitude: 37 + n / 10,
  longitude: 12,
}));

const eco = (id, title, year, more = {}) =>
  book({ id, title, year, author: "Eco, Umberto", language: "ita", publisher: "Bompiani", ...more });
const rose = (id, ...more) => eco(id, "Il nome della rosa", 1980, { isbn: "9788845207051", more });

needs("from a search to the shelf", [chromium], () => {
  const coversAsked = [];
  const warnings = [];
  let systems: Awaited<ReturnType<typeof shelfSystems>>;

  const site = useSite(async () => {
    systems = await shelfSystems();
    const provider = await webServer(({ url }, response) => {
      coversAsked.push(url);
      response.end(url.includes("0151446474") ? GIF : "");
    });
    const sender = (id, more) => ({ id, name: `The ${id}`, sources: [{ file: `${id}.mrc` }], ...more });
    const members = [
      sender("koha", { opac: { product: "koha", url: systems.url }, availability: "koha" }),
      sender("daia", { availability: { system: "daia", url: `${systems.url}/daia`, id: "ppn:{id}" } }),
      sender("alma", { availability: { system: "alma", url: `${systems.url}/view/sru/X` } }),
      sender("down", {
        opac: { record: "https://down.example.org/{id}" },
        availability: { system: "daia", url: `http://${await deadPort()}` },
      }),
      sender("polo", { collective: true, opac: { product: "sbn", url: "https://polo.example.org" } }),
      {
        id: "annex",
        name: "The annex",
        codes: ["ANX"],
        request: { form: "https://annex.example.org/ask?t={title}&for={libraryId}" },
      },
      ...BRANCHES,
    ];
    const settings = {
      recordPages: 0,
      request: { email: "loans@example.org" },
      covers: { folder: "covers", provider: `http://${provider}/{isbn10}.gif` },
    };
    const root = folder({
      "schedario.yaml": JSON.stringify({ site: settings, members }),
      "covers/88-452-0705-6.GIF": GIF,
      "covers/stray.gif": GIF,
      "koha.mrc": iso2709([rose("42", "852 ## $hK 1$zGift", "852 ## $aANX$hK 3")]),
      "daia.mrc": iso2709([rose("77")]),
      "alma.mrc": iso2709([rose("991234567890101")]),
      "down.mrc": iso2709([rose("1", "852 ## $hZ 1")]),
      "polo.mrc": iso2709([
        book({ id: "p1", title: "Atlas of salt", more: BRANCHES.map(({ isil }, n) => `852 ## $a${isil}$hATL ${n}`) }),
        eco("p2", "Il nome della rosa", 2012, { publisher: "Adelphi" }),
        eco("p3", "The name of the rose", 1983, {
          language: "eng",
          isbn: "9780151446476",
          more: ["041 1# $aeng$hita", "240 10 $aIl nome della rosa.$lEnglish"],
        }),
      ]),
    });
    const config = join(root, "schedario.yaml");
    await harvest({ config });
    await build({
      config,
      workers: 0,
      reporter: { task: () => ({ advance() {}, done() {} }), warn: (text) => warnings.push(text) },
    });
    return join(root, "dist");
  });

  async function openRecord(query, options = PHONE) {
    const reader = await site.open(`?${new URLSearchParams({ q: query, editions: "all" })}`, options);
    await reader.press(reader.page.locator(".hit h2 a").first());
    return reader;
  }
  const holders = (reader) => reader.page.locator(".holder-name:visible").allInnerTexts();
  const top = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top + scrollY);

  test("a town puts the nearest holders first on a short page, marks hits, and can be forgotten", async () => {
    const reader = await openRecord("salt");
    expect(await holders(reader)).toEqual([]);
    await reader.role("searchbox", /^Your town/).fill("town57");
    expect(await violations(reader.page)).toEqual([]);
    await reader.press(reader.role("searchbox", /^Your town/));
    await reader.page.getByText("Nearest to Town57").waitFor();
    expect((await holders(reader)).sort()).toEqual(["Branch 56", "Branch 57", "Branch 58"]);
    expect(await reader.page.locator(".holder").nth(1).innerText()).toMatch(
      /11 km\s+5[68] High Street, Town5[68].*ATL 5[68].*collective catalogue/s,
    );
    expect(await reader.page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(3500);
    for (const name of ["Add to the basket", /^Cite/]) expect(await top(reader.role("button", name))).toBeLessThan(450);

    await reader.role("searchbox", "97 other libraries").fill("town99");
    await reader.page.getByText("1 holder matches.").waitFor();
    expect(await holders(reader)).toContain("Branch 99");
    await reader.back();
    expect(await reader.page.locator(".hit-facts").innerText()).toMatch(/Near you: same town\s+Branch 57 and 99 other/);
    expect(await top(reader.page.locator(".hit"))).toBeLessThan(280);

    await reader.press(reader.role("link", "Atlas of salt"));
    await reader.press(reader.role("button", "Forget"));
    expect(await reader.page.evaluate(() => Object.values(localStorage).join())).not.toContain("Town57");
  });

  test("the position is asked for only on request", async () => {
    const geolocation = { latitude: 38.2004, longitude: 12.0004 };
    const reader = await openRecord("salt", { ...PHONE, geolocation, permissions: ["geolocation"] });
    expect(await holders(reader)).toEqual([]);
    await reader.press(reader.role("button", "Use my position"));
    await reader.page.getByText("Nearest to your position").waitFor();
    expect((await holders(reader))[0]).toBe("Branch 12");
  });

  test("copies get their status from the libraries in sight, and one that does not answer keeps its link", async () => {
    systems.asked.length = 0;
    const reader = await openRecord("rosa 1980", { viewport: { width: 390, height: 200 } });
    await reader.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    expect(systems.asked).toEqual([]);
    const statusAt = async (name) => {
      const holder = reader.page.locator(".holder", { has: reader.role("link", `The ${name}`) });
      await holder.scrollIntoViewIfNeeded();
      await holder.getByText(/^Status from the library at \d|did not say/).waitFor();
      return holder.innerText();
    };
    expect(await statusAt("alma")).toMatch(/A 1 Arts & letters On the shelf: 2 of 3/);
    expect(systems.asked).not.toContain("daia");
    expect(await statusAt("annex")).toMatch(/K 3 On the shelf, not for loan\s+Status/);
    expect(await statusAt("daia")).toMatch(/D 1 Stacks On the shelf\n.*D 3 On loan\n/s);
    expect(await statusAt("down")).toMatch(/Z 1.*did not say.*See in its catalogue/s);
    expect(await statusAt("koha")).toMatch(/K 1 Gift On the shelf\n.*K 2 On loan until March 4, 2031\n.*K 4 Not/s);
    expect(systems.asked.sort()).toEqual(["alma", "daia", "koha"]);
    expect(reader.errors.splice(0)).toEqual([expect.stringContaining("ERR_CONNECTION_REFUSED")]);
    await reader.page.setViewportSize(PHONE.viewport);
    expect(await violations(reader.page)).toEqual([]);
  });

  test("the network's request names the book, the holder and the reader's library, unless the holder has its own", async () => {
    const reader = await openRecord("rosa 1980");
    await reader.type(reader.role("searchbox", /^Your town/), "branch 7 of town7");
    await reader.page.getByText("Nearest to Branch 7").waitFor();
    const link = async (name) => new URL(await reader.role("link", name).getAttribute("href"));
    const mail = await link("Request by e-mail (The down)");
    expect(mail.pathname).toBe("loans@example.org");
    expect(mail.searchParams.get("body")).toMatch(
      /nome della rosa.*Held by: The down.*Z 1.*My library: Branch 7, Town7 \(IT-ZZ1007\)/s,
    );
    expect((await link("Request (The annex)")).search).toBe("?t=Il%20nome%20della%20rosa&for=b7");
    reader.errors.length = 0;
  });

  test("a work's page lists its editions by language and year, with holders and covers", async () => {
    const reader = await openRecord("name of the rose 1983");
    await reader.press(reader.role("link", "All editions of this work"));
    expect(await reader.page.locator(".work h2, .edition-imprint").allInnerTexts()).toEqual([
      "English",
      "1983 · Bompiani",
      "Italian",
      "2012 · Adelphi",
      "1980 · Bompiani",
    ]);
    expect(await reader.page.locator(".hit-facts").nth(2).innerText()).toMatch(/and 4 other libraries/);
    await reader.page.waitForFunction(
      () => [...document.images].filter((image) => image.naturalWidth === 2).length === 2,
    );
    expect(await reader.page.locator(".cover img").evaluateAll((all) => all.map(({ src }) => src))).toEqual([
      expect.stringMatching(/0151446474\.gif$/),
      expect.stringContaining("/assets/covers/"),
    ]);
    expect(await reader.page.locator(".cover").evaluateAll((all) => all.map((box) => box.offsetWidth))).toEqual([
      48, 48, 48,
    ]);
    expect(coversAsked.join()).not.toContain("8845207056");
    expect(warnings).toContainEqual(
      expect.stringContaining("1 of 2 images, such as stray.gif, are the cover of no record"),
    );
    expect(await violations(reader.page)).toEqual([]);
  });

  test("a region without OPACs is offered the collective catalogue that lists its copies", async () => {
    const reader = await site.open();
    await reader.page.goto(`${site.host.url}metasearch/?q=salt&region=Region+3`);
    expect(await reader.page.locator("[data-member=polo]").innerText()).toMatch(
      /copies of 10 chosen libraries.*Search there/s,
    );
  });
});
