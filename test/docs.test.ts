import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { configJsonSchema } from "../model/config/schema.ts";

const ROOT = resolve(import.meta.dirname, "..");
const manual = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const pages = new Map(
  ["README.md", ...manual.map((name) => `docs/${name}`)].map((page) => [page, readFileSync(join(ROOT, page), "utf8")]),
);

const anchorsOf = (page) =>
  [...pages.get(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link, and every path into the source, leads somewhere", () => {
  const dead = [...pages].flatMap(([page, text]) => {
    const prose = text.replace(/```.*?```/gs, "");
    const links = [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    const paths = [
      ...text.matchAll(
        /[` ]((?:model|search|records|matching|io|project|harvest|backup|live|build|site-src|serve|cli|test|bench|scripts)\/[\w./-]+\.\w+)\b/g,
      ),
    ];
    return [...links, ...paths.filter(([, path]) => !existsSync(join(ROOT, path)))].map(
      ([found]) => `${page}: ${found}`,
    );
  });
  expect(dead).toEqual([]);
});

test("the README lists every page", () => {
  expect(manual.filter((name) => !pages.get("README.md").includes(`(docs/${name})`))).toEqual([]);
});

/** The keys that a page shows as keys: in code, and either alone, in a path such as `site.url`, or before a colon. */
function keysOn(text) {
  const blocks = [...text.matchAll(/```yaml\n(.*?)```/gs)].flatMap(([, yaml]) => yaml.match(/\w+(?=:(\s|$))/g) ?? []);
  const spans = [...text.replace(/```.*?```/gs, "").matchAll(/`([^`]+)`/g)].map(([, code]) => code);
  const inSpans = spans.flatMap((code) =>
    /^[\w.]+$/.test(code) ? code.split(".") : (code.match(/\w+(?=:(\s|$))/g) ?? []),
  );
  return new Set([...blocks, ...inSpans]);
}

test("every configuration key is shown as a key, on a page that names what it stands under", () => {
  const keys = new Map();
  const walk = (schema, parent) => {
    for (const [name, value] of Object.entries(typeof schema === "object" && schema ? schema : {})) {
      if (name !== "properties") walk(value, parent);
      else {
        for (const [key, inner] of Object.entries(value)) {
          keys.set(key, [...(keys.get(key) ?? []), parent]);
          walk(inner, key);
        }
      }
    }
  };
  walk(configJsonSchema(), undefined);
  const shown = [...pages.values()].map(keysOn);
  // A remote source's keys are on the page of its transport.
  const isUnder = (page, parent) => !parent || page.has(parent) || (parent === "sources" && page.has("oai"));
  const missing = [...keys].filter(
    ([key, parents]) => !shown.some((page) => page.has(key) && parents.some((parent) => isUnder(page, parent))),
  );
  expect(keys.size).toBeGreaterThan(150);
  expect(missing.map(([key, [parent]]) => `${parent}.${key}`)).toEqual([]);
});
