import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { ENGINE_WORKER } from "../../model/site-layout.ts";
import { packagePath } from "../package.ts";
import { bundle, commonOptions } from "./bundles.ts";
import { contentHash, type SiteWriter } from "./site-writer.ts";

export interface Script {
  path: string;
  /** The chunks that it imports at once, so that the page can ask for them in the same round trip. */
  chunks: string[];
}

const EVERY_PAGE = "every-page";
const WORKER_SOURCE = "runtime/engine-worker.ts";

function sourceOf(script: string): string {
  if (script === EVERY_PAGE) return "runtime/every-page.ts";
  return existsSync(packagePath("site-src", script, "main.tsx")) ? `${script}/main.tsx` : `${script}/main.ts`;
}

/** Bundles modules with what they load later in chunks. `sources` are files of `site-src/`, by the name to give each. */
async function writeModules(
  site: SiteWriter,
  sources: [name: string, source: string][],
  options: BuildOptions = {},
): Promise<Script[]> {
  const { outputFiles, metafile } = await build({
    ...commonOptions(),
    entryPoints: sources.map(([name, source]) => ({ in: `./site-src/${source}`, out: name })),
    outdir: "assets",
    entryNames: "[name]-[hash]",
    chunkNames: "[name]-[hash]",
    format: "esm",
    splitting: true,
    ...options,
    write: false,
    metafile: true,
  });

  // esbuild's own hashes cover the paths of libraries, which differ from one installation to the next.
  const order = new Map(outputFiles.map(({ path }, index) => [basename(path), index]));
  const rename = (text: string, stamp: string): string =>
    text.replace(/([\w.-]+)-[A-Z2-7]{8}\.js/g, (whole, stem) =>
      order.has(whole) ? `${stem}-${contentHash(`${stamp} ${order.get(whole)}`)}.js` : whole,
    );
  const stamp = contentHash(outputFiles.map(({ text }) => rename(text, "")).join("\n"));
  const published = (path: string): string => `assets/${rename(basename(path), stamp)}`;
  for (const { path, text } of outputFiles) site.write(published(path), rename(text, stamp));

  const { outputs } = metafile;
  return sources.map(([, source]) => {
    const reached = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === `site-src/${source}`));
    for (const output of reached) {
      for (const { kind, path } of outputs[output].imports) if (kind === "import-statement") reached.add(path);
    }
    const [path, ...chunks] = [...reached].map(published);
    return { path, chunks };
  });
}

/** Bundles the pages' scripts. The result lists what a page runs: the script of every page, then its own. */
export async function writeScripts(
  site: SiteWriter,
  scripts: string[],
  portable: boolean,
): Promise<(own?: string) => Script[]> {
  const names = [EVERY_PAGE, ...new Set(scripts.toSorted())];
  // Modules do not load from disk, so each script of a portable folder is a single classic one.
  const writeClassic = async (name: string): Promise<Script> => ({
    path: site.writeHashed(`assets/${name}.js`, await bundle(sourceOf(name))),
    chunks: [],
  });
  const written = await (portable
    ? Promise.all(names.map(writeClassic))
    : writeModules(
        site,
        names.map((name) => [name, sourceOf(name)]),
      ));
  return (own) => written.filter((_, index) => index === 0 || names[index] === own);
}

/**
 * esbuild splits what an entry needs at once by which of its lazy parts share it, and a worker cannot preload those
 * chunks: they would cost a first search one more round trip. If every lazy part imports the whole entry, they are one.
 */
function oneEagerChunk(entry: string): Plugin {
  const namespace = "lazy";
  return {
    name: "one-eager-chunk",
    setup(plugin) {
      plugin.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import" ? { path: resolve(resolveDir, path), namespace } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `import ${JSON.stringify(entry)}; export * from ${JSON.stringify(path)};`,
        resolveDir: dirname(path),
      }));
    },
  };
}

/** Returns the path of the file that starts the engine's worker. */
export async function writeWorker(site: SiteWriter, portable: boolean): Promise<string> {
  if (portable) return site.writeHashed(`data/${ENGINE_WORKER}`, await bundle(WORKER_SOURCE));
  const plugins = [oneEagerChunk(packagePath("site-src", WORKER_SOURCE))];
  const [{ path, chunks }] = await writeModules(site, [["engine", WORKER_SOURCE]], {
    plugins,
    chunkNames: "engine-[name]-[hash]",
  });
  // The entry itself then does nothing but import that chunk.
  return chunks.length === 1 ? chunks[0] : path;
}
