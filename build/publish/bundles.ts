import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type BuildFailure, type BuildOptions, build } from "esbuild";
import { UsageError } from "../../model/errors.ts";
import { packagePath } from "../package.ts";
import { readOwnText } from "./site-inputs.ts";
import { contentHash, type SiteWriter } from "./site-writer.ts";

export interface Script {
  path: string;
  /** The chunks that it imports at once, so that the page can ask for them in the same round trip. */
  chunks: string[];
}

const EVERY_PAGE = "every-page";

function common(): BuildOptions {
  return {
    absWorkingDir: packagePath(),
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent",
    legalComments: "none",
    // The first browsers that can unzip a stream.
    target: ["chrome109", "firefox113", "safari16.4"],
    // Given here so that no tsconfig.json above the installed package has a say.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact", verbatimModuleSyntax: true } },
    jsx: "automatic",
    jsxImportSource: "preact",
  };
}

/** One file of `site-src/` with all that it imports, as a classic script or a style sheet. */
export async function bundle(source: string, options: BuildOptions = {}): Promise<string> {
  const entryPoints = [`./site-src/${source}`];
  const { outputFiles } = await build({ ...common(), entryPoints, format: "iife", ...options, write: false });
  return outputFiles[0].text;
}

const EMBEDDED = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".woff", ".woff2", ".ttf", ".otf"];

/** Pictures and fonts go into the sheet, which then works offline and from disk as it stands. */
export const STYLE_SHEET: BuildOptions = {
  format: undefined,
  loader: Object.fromEntries(EMBEDDED.map((ending) => [ending, "dataurl"])),
};

export async function bundleOwnStyles(file: string): Promise<string> {
  const stdin = {
    contents: readOwnText(file),
    sourcefile: basename(file),
    resolveDir: dirname(file),
    loader: "css" as const,
  };
  const { outputFiles, metafile } = await build({
    ...common(),
    ...STYLE_SHEET,
    stdin,
    write: false,
    metafile: true,
  }).catch(({ errors: [{ location, text }] }: BuildFailure) => {
    throw new UsageError(
      `${location ? `${resolve(packagePath(), location.file)}:${location.line}` : file}: ${text}. Mend the style sheet.`,
    );
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const outside = imports.find(({ path }) => /^(https?:)?\/\//i.test(path));
  if (!outside) return outputFiles[0].text;
  throw new UsageError(
    `${file}: ${outside.path} is on another site, and pages load nothing from those. Save it beside the style sheet.`,
  );
}

function sourceOf(script: string): string {
  if (script === EVERY_PAGE) return "runtime/every-page.ts";
  return existsSync(packagePath("site-src", script, "main.tsx")) ? `${script}/main.tsx` : `${script}/main.ts`;
}

/** Modules do not load from disk, so each script of a portable folder is a single classic one. */
async function writeClassic(site: SiteWriter, names: string[]): Promise<Map<string, Script>> {
  const write = async (name: string): Promise<[string, Script]> => [
    name,
    { path: site.writeHashed(`assets/${name}.js`, await bundle(sourceOf(name))), chunks: [] },
  ];
  return new Map(await Promise.all(names.map(write)));
}

async function writeModules(site: SiteWriter, names: string[]): Promise<Map<string, Script>> {
  const { outputFiles, metafile } = await build({
    ...common(),
    entryPoints: names.map((name) => ({ in: `./site-src/${sourceOf(name)}`, out: name })),
    outdir: "assets",
    entryNames: "[name]-[hash]",
    chunkNames: "[name]-[hash]",
    format: "esm",
    splitting: true,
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

  const outputs = Object.entries(metafile.outputs);
  const scriptOf = (name: string): Script => {
    const reached = new Set(
      outputs.filter(([, { entryPoint }]) => entryPoint === `site-src/${sourceOf(name)}`).map(([path]) => path),
    );
    for (const output of reached) {
      for (const { kind, path } of metafile.outputs[output].imports) if (kind === "import-statement") reached.add(path);
    }
    const [path, ...chunks] = [...reached].map(published);
    return { path, chunks };
  };
  return new Map(names.map((name) => [name, scriptOf(name)]));
}

/** Bundles the pages' scripts. The result lists what a page runs: the script of every page, then its own. */
export async function writeScripts(
  site: SiteWriter,
  scripts: string[],
  portable: boolean,
): Promise<(own?: string) => Script[]> {
  const names = [EVERY_PAGE, ...new Set(scripts.toSorted())];
  const written = await (portable ? writeClassic : writeModules)(site, names);
  return (own) => [EVERY_PAGE, own].flatMap((name) => written.get(name ?? "") ?? []);
}
