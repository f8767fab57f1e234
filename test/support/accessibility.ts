import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright-core";

export interface Examples {
  word: string;
  record: string;
}

/** The app's views, by their addresses. */
const views = ({ word, record }: Examples): string[] => [
  `?q=${word}`,
  `?q=${word}&type=book&not-language=fre&display=full`,
  "?q=qqxzqqxz",
  `?ccl=find TW ${word}`,
  "?ccl=find (",
  ...["full", "isbd", "marc"].map((display) => `?record=${record}&display=${display}`),
  `?work=${record}`,
  "?record=gone1",
  ...["form", "command", "dictionary", "browse", "history", "basket"].map((view) => `?view=${view}`),
  ...[`q=${word}`, "choose=region", "choose=selective"].map((query) => `metasearch/?${query}`),
];

/** Pages within these folders share a template. */
const FAMILY = /^(libraries|records|groups|titles|pages|quality|directory\/[^/]+)\/[^/]+\/$/;

/** One address for each kind of page among a site's `files`, within a language's folder. */
export function pageKinds(files: string[], homes: string[], examples: Examples): string[] {
  const kinds = new Map<string, string>();
  for (const file of files) {
    if (!file.endsWith(".html") || homes.some((home) => home && file.startsWith(home))) continue;
    const address = file.replace(/index\.html$/, "");
    const kind = address.replace(FAMILY, "$1/*");
    if (!kinds.has(kind)) kinds.set(kind, address);
  }
  return [...kinds.values(), ...views(examples)];
}

/** Those that exist in the default language alone. */
export const isUntranslated = (address: string): boolean => /^(records\/|404\.html)/.test(address);

export async function openSettled(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.waitForFunction(
    () =>
      !document.querySelector(".loading, [aria-busy=true], #offline-summary[hidden], #metasearch:not(:has(form))") &&
      [...document.querySelectorAll("h1")].some((heading) => heading.checkVisibility()),
  );
}

/** What axe finds against WCAG 2.2 AA and its own best practices, and whether the page scrolls sideways. */
export async function violations(page: Page): Promise<string[]> {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  // The legacy mode only spares opening a second page, which is needed for frames from other origins.
  const found = await new AxeBuilder({ page })
    .options({ preload: false, resultTypes: ["violations"] })
    .withTags(tags)
    .setLegacyMode()
    .analyze();
  const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return [
    ...found.violations.map(
      ({ id, nodes }) =>
        `${id}: ${nodes
          .slice(0, 3)
          .map(({ target }) => target)
          .join(", ")}`,
    ),
    ...(overflows ? ["reflow: the page scrolls sideways"] : []),
  ];
}
