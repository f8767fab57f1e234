import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { ENGINE_WORKER } from "../../../model/site/layout.ts";
import { packagePath } from "../../shared/package.ts";
import { contentHash, type SiteWriter } from "../site-writer.ts";
import { commonOptions } from "./bundles.ts";

const ENTRY = "schedario-entry";

/**
 * Makes an entry that imports `sources`. esbuild would split what they need at once into a dozen chunks, by which lazy
 * parts share it, and a first search would wait for them in several waves. So each lazy part is made to import all of
 * `sources` too, which leaves a single eager chunk.
 */
function oneEagerChunk(sources: string[]): Plugin {
  const namespace = "schedario";
  const imports = sources.map((source) => `import ${JSON.stringify(packagePath("site-src", source))};`).join("");
  return {
    name: "one-eager-chunk",
    setup(plugin) {
      plugin.onResolve({ filter: /^schedario-entry$/ }, () => ({ path: ENTRY, namespace }));
      plugin.onResolve({ filter: /^\..*\.tsx?$/ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import" ? { path: resolve(resolveDir, path), namespace } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: path === ENTRY ? imports : `${imports} export * from ${JSON.stringify(path)};`,
        resolveDir: packagePath(),
      }));
    },
  };
}

/** Writes a module and the chunks that it loads later. Returns the path of the file to start. */
async function writeModule(site: SiteWriter, name: string, sources: string[]): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...commonOptions(),
    entryPoints: [{ in: ENTRY, out: "entry" }],
    plugins: [oneEagerChunk(sources)],
    outdir: "assets",
    chunkNames: `${name}-[name]-[hash]`,
    format: "esm",
    splitting: true,
    write: false,
    metafile: true,
  });

  // esbuild's own hashes cover the paths of the sources, which differ from one installation to the next.
  const order = new Map(outputFiles.map(({ path }, index) => [basename(path), index]));
  const rename = (text: string, digest: string): string =>
    text.replace(/([\w.-]+)-[A-Z2-7]{8}\.js/g, (whole, stem: string) =>
      order.has(whole) ? `${stem.replace(/-chunk$/, "")}-${contentHash(`${digest} ${order.get(whole)}`)}.js` : whole,
    );
  const digest = contentHash(outputFiles.map(({ text }) => rename(text, "")).join("\n"));
  const published = (path: string): string => `assets/${rename(basename(path), digest)}`;
  let entry = "";
  for (const { path, text } of outputFiles) {
    if (basename(path) === "entry.js") entry = rename(text, digest);
    else site.write(published(path), rename(text, digest));
  }

  // Where there are lazy parts, the entry does nothing but import the eager chunk.
  const { imports, inputs } = metafile.outputs["assets/entry.js"];
  if (imports.length === 1 && Object.keys(inputs).length <= 1) return published(imports[0].path);
  return site.writeHashed(`assets/${name}.js`, entry);
}

/** Modules do not load from disk, so a portable folder has classic scripts with their lazy parts inside. */
async function writeClassic(site: SiteWriter, path: string, sources: string[]): Promise<string> {
  const contents = sources.map((source) => `import "./${source}";`).join("");
  const stdin = { contents, resolveDir: packagePath("site-src") };
  const { outputFiles } = await build({ ...commonOptions(), stdin, format: "iife", write: false });
  return site.writeHashed(path, outputFiles[0].text);
}

/** The one script that a page runs: that of every page, with its `own` if it has one. */
export function writeScript(site: SiteWriter, own: string | undefined, portable: boolean): Promise<string> {
  const mains = own
    ? [`${own}/main.tsx`, `${own}/main.ts`].filter((main) => existsSync(packagePath("site-src", main)))
    : [];
  const sources = ["runtime/older-browsers.ts", "runtime/every-page.ts", ...mains];
  const name = own ?? "page";
  return portable ? writeClassic(site, `assets/${name}.js`, sources) : writeModule(site, name, sources);
}

export function writeWorker(site: SiteWriter, portable: boolean): Promise<string> {
  const sources = ["runtime/older-browsers.ts", "runtime/engine-worker.ts"];
  // From disk it is loaded as data, and started from memory.
  return portable ? writeClassic(site, `data/${ENGINE_WORKER}`, sources) : writeModule(site, "engine", sources);
}
