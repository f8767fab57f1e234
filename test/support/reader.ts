import type { Page } from "playwright-core";
import type { Catalogue } from "../../serve/catalogue.ts";

export interface Answer {
  total: number;
  /** Of the first page of results, in order. */
  ids: string[];
}

/** What an English page shows for a search, or the text of its failure. */
export async function shownAnswer(page: Page): Promise<Answer | string> {
  const shown = page.locator("[aria-busy=false] .results-heading h1, #app [role=alert]").first();
  const text = await shown.innerText();
  if ((await page.locator("#app [role=alert]").count()) > 0) return text;
  const links = await page
    .locator(".hit h2 a")
    .evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).search));
  return {
    total: Number(/^[\d,]*/.exec(text)?.[0].replaceAll(",", "")),
    ids: links.map((link) => new URLSearchParams(link).get("record") ?? ""),
  };
}

export async function search(page: Page, frontPage: string, query: string): Promise<Answer | string> {
  await page.goto(`${frontPage}?${new URLSearchParams({ q: query })}`);
  return shownAnswer(page);
}

/** What `schedario search` answers. */
export async function expectedAnswer(catalogue: Catalogue, query: string): Promise<Answer> {
  const { total, hits } = await catalogue.search(query, { best: true });
  return { total, ids: hits.map(({ id }) => id) };
}

export async function keepCatalogue(page: Page, root: string): Promise<void> {
  await page.goto(`${root}offline/`);
  await page.getByRole("button", { name: "Keep this catalogue on this device" }).click();
  await page.getByText("The whole catalogue is on this device").waitFor();
}

/** Waits until a first visit has left the site able to work offline. */
export async function untilPrepared(page: Page): Promise<void> {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}
