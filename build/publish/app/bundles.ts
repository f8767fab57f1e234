import { basename, dirname, resolve } from "node:path";
import { type BuildFailure, type BuildOptions, build } from "esbuild";
import { UsageError } from "../../../model/errors.ts";
import { packagePath } from "../../shared/package.ts";
import { readOwnText } from "../site-inputs.ts";

export function commonOptions(): BuildOptions {
  return {
    absWorkingDir: packagePath(),
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent",
    legalComments: "none",
    // The first browsers that can both unzip a stream and run a module in a worker.
    target: ["chrome109", "firefox114", "safari16.4"],
    // Given here so that no tsconfig.json above the installed package has a say.
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: "preact", verbatimModuleSyntax: true } },
    jsx: "automatic",
    jsxImportSource: "preact",
  };
}

/** One file of `site-src/` with all that it imports, as a classic script or a style sheet. */
export async function bundle(source: string, options: BuildOptions = {}): Promise<string> {
  const entryPoints = [`./site-src/${source}`];
  const { outputFiles } = await build({ ...commonOptions(), entryPoints, format: "iife", ...options, write: false });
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
    ...commonOptions(),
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
