import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { configJsonSchema } from "../model/config/schema.ts";

const ROOT = resolve(import.meta.dirname, "..");
const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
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
        /[` ]((?:model|search|records|harvest|build|site-src|serve|cli|test|bench|scripts)\/[\w./-]+\.\w+)\b/g,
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

test("every configuration key is in the manual", () => {
  const keys = new Set();
  JSON.stringify(configJsonSchema(), (name, value) => {
    if (name === "properties") for (const key of Object.keys(value)) keys.add(key);
    return value;
  });
  const words = new Set([...pages.values()].join(" ").match(/\w+/g));
  expect(keys.size).toBeGreaterThan(50);
  expect([...keys].filter((key) => !words.has(key))).toEqual([]);
});
