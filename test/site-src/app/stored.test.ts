import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";

const VERSION_1 = JSON.parse(readFileSync(new URL("fixtures/saved-version-1.json", import.meta.url), "utf8"));

let storage;

/** The saved lists as a fresh page of the site at `path` sees them. */
async function page(path = "/catalogue/") {
  vi.resetModules();
  vi.stubGlobal("location", { href: `https://example.org${path}` });
  const { setPageSettings } = await import("../../../site-src/runtime/site.ts");
  setPageSettings({ root: "", home: "", portable: false, files: {} });
  return {
    ...(await import("../../../site-src/app/saved/basket.ts")),
    ...(await import("../../../site-src/app/saved/history.ts")),
    ...(await import("../../../site-src/app/saved/preferences.ts")),
  };
}

const key = (name) => `schedario:/catalogue/:${name}`;
const entry = (id) => ({ id, title: id.toUpperCase() });

beforeEach(() => {
  storage = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (name) => storage.get(name) ?? null,
    setItem: (name, text) => storage.set(name, text),
  });
});

test("what version 1 saved is still read", async () => {
  for (const [name, value] of Object.entries(VERSION_1)) storage.set(key(name), JSON.stringify(value));
  const { basket, searchHistory, preferences, remember } = await page();
  expect(basket.get().records).toEqual(VERSION_1.basket.records);
  expect(searchHistory.get().sets).toEqual(VERSION_1.history.sets);
  expect(preferences.get()).toEqual({ library: "south" });
  remember({ address: "q=new", total: 1 });
  expect(searchHistory.get().sets.at(-1).number).toBe(8);
});

test("what a later version saved is neither read nor overwritten", async () => {
  const later = JSON.stringify({ version: 2, records: [entry("a")] });
  storage.set(key("basket"), later);
  const { basket, addToBasket } = await page();
  addToBasket([entry("b")]);
  expect(basket.get().records).toEqual([entry("b")]);
  expect(basket.problem()).toBe("newer");
  expect(storage.get(key("basket"))).toBe(later);
});

test.each(["{", "null", "[]", '{"version":1,"records":7}', '{"version":1,"records":[null,{"id":3}]}'])(
  "a damaged basket, %s, starts afresh",
  async (text) => {
    storage.set(key("basket"), text);
    const { addToBasket } = await page();
    addToBasket([entry("a")]);
    expect(JSON.parse(storage.get(key("basket")))).toEqual({ version: 1, records: [entry("a")] });
  },
);

test("two tabs add to one basket, and another site on the same host has its own", async () => {
  const [first, second] = [await page(), await page()];
  first.addToBasket([entry("a")]);
  second.addToBasket([entry("b"), entry("a")]);
  expect(first.basket.get().records).toEqual([entry("a"), entry("b")]);
  expect((await page("/other/")).basket.get().records).toEqual([]);
});

test("with a full storage the basket lasts as long as the page, and says so", async () => {
  localStorage.setItem = () => {
    throw new DOMException("Full", "QuotaExceededError");
  };
  const { basket, addToBasket } = await page();
  addToBasket([entry("a")]);
  addToBasket([entry("b")]);
  expect(basket.get().records).toHaveLength(2);
  expect(basket.problem()).toBe("unavailable");
});

test("the history keeps the last hundred searches and every saved one", async () => {
  const { searchHistory, remember } = await page();
  remember({ address: "q=kept", total: 1, saved: true });
  for (let n = 0; n < 105; n++) remember({ address: `q=${n}`, total: n });
  remember({ address: "q=kept", total: 9 });
  const { sets } = searchHistory.get();
  expect(sets).toHaveLength(101);
  expect(sets.slice(0, 2)).toEqual([
    { number: 1, address: "q=kept", total: 9, saved: true },
    { number: 7, address: "q=5", total: 5 },
  ]);
});
