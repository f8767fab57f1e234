// Loads a module from lib/ if that is current, and otherwise from its TypeScript. A checkout may be ahead of lib/,
// and an install from git that ran no scripts has no lib/ at all.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const url = (name) => new URL(`../${name}`, import.meta.url);
const changed = (name) => statSync(url(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isAheadOfLib() {
  const compiled = changed("lib/cli/main.js");
  // Only a checkout has the compiler's settings. An installed package's times say nothing.
  if (!compiled || !changed("tsconfig.lib.json")) return !compiled;
  const inside = (folder) => readdirSync(url(folder), { recursive: true }).map((name) => `${folder}/${name}`);
  const { include } = JSON.parse(readFileSync(url("tsconfig.lib.json"), "utf8"));
  return include
    .flatMap((name) => (name.endsWith(".ts") ? name : inside(name)))
    .some((name) => changed(name) > compiled);
}

export async function fromSource(name) {
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: fileURLToPath(url("tsconfig.json")) });
  return import(url(`${name}.ts`).href);
}

export const load = (name) => (isAheadOfLib() ? fromSource(name) : import(url(`lib/${name}.js`).href));
