import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ENGINE_WORKER, MANIFEST } from "../../model/site-layout.ts";
import { bundle, type Script, writeScripts } from "./bundles.ts";
import type { Language } from "./languages.ts";
import type { Page } from "./section.ts";
import type { SiteWriter } from "./site-writer.ts";

/** The files that pages name, by their paths from the site's root. */
export interface Assets {
  style: string;
  /** For each language, the script that holds its text. */
  text: Record<string, string>;
  scriptsOf(own?: string): Script[];
  /** What the engine needs. Only pages that search name these, so that new records leave the others as they were. */
  engine: Record<string, string>;
}

export async function writeAssets(
  site: SiteWriter,
  pages: Page[],
  languages: Language[],
  portable: boolean,
): Promise<Assets> {
  const [style, worker, scriptsOf] = await Promise.all([
    bundle("styles/site.css", { format: undefined, loader: { ".svg": "dataurl" } }),
    bundle("runtime/engine-worker.ts"),
    writeScripts(
      site,
      pages.flatMap(({ script }) => script ?? []),
      portable,
    ),
  ]);
  const writeText = ({ language, browserMessages: messages }: Language): [string, string] => [
    language,
    site.writeHashed(`assets/text-${language}.js`, `self.schedarioText=${JSON.stringify({ language, messages })}\n`),
  ];
  return {
    style: site.writeHashed("assets/site.css", style),
    text: Object.fromEntries(languages.map(writeText)),
    scriptsOf,
    engine: {
      // A page names its own build's manifest, and through it every shard: no cache can mix two builds.
      [MANIFEST]: site.writeData("manifest.json", readFileSync(join(site.folder, MANIFEST))),
      [ENGINE_WORKER]: site.writeHashed(`${portable ? "data" : "assets"}/${ENGINE_WORKER}`, worker),
    },
  };
}
