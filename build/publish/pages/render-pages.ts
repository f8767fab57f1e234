import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Eleventy from "@11ty/eleventy";
import type { PageView } from "./page-view.ts";

/** Eleventy holds every page of a run in memory. */
const PAGES_A_RUN = 1000;

async function runEleventy(folder: string, views: PageView[], render: (view: PageView) => string): Promise<string[]> {
  let failure: unknown;
  const pages = {
    // Only numbers go through Eleventy's data cascade, which would copy each page's data several times.
    data: {
      numbers: views.map((_, number) => number),
      pagination: { data: "numbers", size: 1, alias: "number" },
      permalink: ({ number }: { number: number }) => `/${number}.html`,
      eleventyExcludeFromCollections: true,
    },
    render({ number }: { number: number }): string {
      try {
        return failure ? "" : render(views[number]);
      } catch (error) {
        // Eleventy would print it, wrap it and set the exit status.
        failure = error;
        return "";
      }
    },
  };
  // With an empty input folder, no configuration file and no package.json, nothing in the working directory has a say.
  const eleventy = new Eleventy(folder, join(folder, "out"), {
    configPath: false,
    loader: "esm",
    quietMode: true,
    config(config) {
      config.setUseGitIgnore(false);
      config.on("eleventy.config", (merged) => {
        merged.getConfig().keys.package = false;
      });
      config.addTemplate("pages.11ty.js", pages);
    },
  });
  eleventy.disableLogger();
  const rendered = await eleventy.toJSON();
  if (failure) throw failure;
  return rendered.map(({ content }) => content);
}

/** Each page with its HTML, in order. */
export async function* renderPages(
  scratch: string,
  views: AsyncIterable<PageView>,
  render: (view: PageView) => string,
): AsyncGenerator<[PageView, string]> {
  const folder = join(scratch, "eleventy");
  mkdirSync(folder, { recursive: true });
  const batch: PageView[] = [];
  async function* flush(): AsyncGenerator<[PageView, string]> {
    const contents = await runEleventy(folder, batch, render);
    for (const [number, view] of batch.splice(0).entries()) yield [view, contents[number]];
  }
  for await (const view of views) if (batch.push(view) === PAGES_A_RUN) yield* flush();
  if (batch.length > 0) yield* flush();
}
