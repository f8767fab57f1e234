import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix, resolve } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../build/shared/site-folder.ts";

const ROOT = resolve(import.meta.dirname, "..");

/** The table of docs/dev/architecture.md. */
const MAY_IMPORT = {
  model: [],
  search: ["model/"],
  records: ["model/"],
  matching: ["model/", "search/text/", "records/"],
  io: ["model/", "records/"],
  project: ["model/", "records/", "io/files/"],
  harvest: ["model/", "records/", "io/", "project/"],
  backup: ["model/", "records/", "io/", "project/", "harvest/"],
  live: ["model/", "records/", "io/", "project/"],
  build: ["model/", "search/", "records/", "matching/", "project/", "io/files/", "io/workers/"],
  "site-src": ["model/", "search/", "records/"],
  serve: ["model/", "search/", "records/", "io/"],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), "cli"];
const PURE = ["model", "search", "records", "matching"];
const WITHOUT_NODE = [...PURE, "site-src"];
const STAGES = ["shared", "normalize", "merge", "index", "publish"].map((stage) => `build/${stage}/`);

const sources = (folder) =>
  listFiles(resolve(ROOT, folder), `${folder}/`)
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file, readFileSync(resolve(ROOT, file), "utf8")]);

const importsOf = (folder) =>
  sources(folder).flatMap(([file, code]) =>
    [...code.matchAll(/(?:from|import)[ (]\s*"([^"]+)"/g)].flatMap(([, name]) => {
      if (name.startsWith(".")) return [[file, posix.join(posix.dirname(file), name)]];
      return isBuiltin(name) ? [[file, name.replace(/^(node:)?/, "node:")]] : [];
    }),
  );

function expectOnly(folder, allowed) {
  const imports = importsOf(folder);
  expect(imports.length).toBeGreaterThan(0);
  const strays = imports.filter(([, name]) => !allowed.some((start) => name.startsWith(start)));
  expect(strays.map((pair) => pair.join(" → "))).toEqual([]);
}

test.each(Object.entries(MAY_IMPORT))("%s imports only what it may", (folder, others) => {
  expectOnly(folder, [`${folder}/`, ...others, ...(WITHOUT_NODE.includes(folder) ? [] : ["node:"])]);
});

test("cli imports all but site-src", () => {
  expectOnly("cli", [...FOLDERS.filter((folder) => folder !== "site-src"), "index.ts", "node:"]);
});

test.each(STAGES)("%s imports no later stage", (stage) => {
  expectOnly(stage.slice(0, -1), [...STAGES.slice(0, STAGES.indexOf(stage) + 1), ...MAY_IMPORT.build, "node:"]);
});

test("no files import each other in a circle", () => {
  const imports = new Map();
  for (const [file, name] of FOLDERS.flatMap(importsOf)) imports.set(file, [...(imports.get(file) ?? []), name]);
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const name of imports.get(file) ?? []) visit(name, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  expect(circles).toEqual([]);
});

const using = (folders, globals) =>
  folders.flatMap(sources).flatMap(([file, code]) => (globals.test(code) ? [file] : []));

test("what runs in the browser uses no global of Node's", () => {
  expect(using(WITHOUT_NODE, /\b(Buffer|process)\.\w|\bsetImmediate\(/)).toEqual([]);
});

test("the pure folders use neither the page nor the network", () => {
  const globals =
    /\b(window|navigator|localStorage)\.\w|\bDOMParser\b|\bdocument\.(query|create|get)|(?<![#.]|async |^ +)\bfetch\(/m;
  expect(using(PURE, globals)).toEqual([]);
});

test("only cli/ reads flags, prints or exits", () => {
  const rest = Object.keys(MAY_IMPORT).filter((folder) => folder !== "site-src");
  expect(using(rest, /\bconsole\.\w|process\.(argv|stdout|stderr|exit)/)).toEqual([]);
});
