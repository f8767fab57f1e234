import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ENGINE_WORKER, MANIFEST } from "../../../model/site/layout.ts";
import type { Language } from "../languages.ts";
import type { OwnParts } from "../own-parts.ts";
import type { Assets } from "../pages/page-view.ts";
import type { SiteWriter } from "../site-writer.ts";
import { bundle, STYLE_SHEET } from "./bundles.ts";
import { writeIcons } from "./icons.ts";
import { writeScript, writeWorker } from "./scripts.ts";

export async function writeAssets(
  site: SiteWriter,
  own: OwnParts,
  wanted: (string | undefined)[],
  portable: boolean,
): Promise<Assets> {
  const [style, worker, scripts] = await Promise.all([
    bundle("styles/site.css", STYLE_SHEET),
    writeWorker(site, portable),
    Promise.all(
      [...new Set([undefined, ...wanted])].map(
        async (name) => [name, await writeScript(site, name, portable)] as const,
      ),
    ),
  ]);
  const writeText = ({ language, browserMessages: messages }: Language): [string, string] => [
    language,
    site.writeHashed(`assets/text-${language}.js`, `self.schedarioText=${JSON.stringify({ language, messages })}\n`),
  ];
  const brand = `:root{--brand:${own.colours.light};--brand-dark:${own.colours.dark}}\n`;
  return {
    style: site.writeHashed("assets/site.css", style + brand + own.styles),
    logo: own.logo && site.writeHashed(`assets/logo${own.logo.ending}`, own.logo.bytes),
    icons: writeIcons(site, own.icon, own.colours.light),
    text: Object.fromEntries(own.languages.map(writeText)),
    scripts: new Map(scripts),
    engine: {
      // A page names its own build's manifest, and through it every shard: no cache can mix two builds.
      [MANIFEST]: site.writeData("manifest.json", readFileSync(join(site.folder, MANIFEST))),
      [ENGINE_WORKER]: worker,
    },
  };
}
