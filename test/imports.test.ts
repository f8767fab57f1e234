import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../build/site-folder.ts";

const ROOT = resolve(import.meta.dirname, "..");

/** The table of docs/architecture.md. */
const MAY_IMPORT = {
  model: [],
  search: ["model/"],
  records: ["model/"],
  harvest: ["model/", "records/"],
  build: ["model/", "search/", "records/", "harvest/"],
  "site-src": ["model/", "search/", "records/"],
  serve: ["model/", "search/", "records/", "harvest/z3950/"],
  cli: ["model/", "search/", "records/", "harvest/", "build/", "serve/", "index.ts"],
};
const IN_THE_BROWSER = ["model", "search", "records", "site-src"];

const sources = (folder) =>
  listFiles(join(ROOT, folder), `${folder}/`)
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file, readFileSync(join(ROOT, file), "utf8")]);

test.each(Object.entries(MAY_IMPORT))("%s imports only what it may", (folder, others) => {
  const imports = sources(folder).flatMap(([file, code]) =>
    [...code.matchAll(/(?:from|import)[ (]\s*"((?:\.|node:)[^"]+)"/g)].map(([, name]) => [
      file,
      name.startsWith(".") ? join(dirname(file), name) : name,
    ]),
  );
  const allowed = [`${folder}/`, ...others, ...(IN_THE_BROWSER.includes(folder) ? [] : ["node:"])];
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(([, name]) => !allowed.some((start) => name.startsWith(start)))).toEqual([]);
});

test("only cli/ reads flags, prints or exits", () => {
  const rest = Object.keys(MAY_IMPORT).filter((folder) => folder !== "cli" && folder !== "site-src");
  const offending = rest
    .flatMap(sources)
    .filter(([, code]) => /\bconsole\.\w|process\.(argv|stdout|stderr|exit)/.test(code));
  expect(offending.map(([file]) => file)).toEqual([]);
});
