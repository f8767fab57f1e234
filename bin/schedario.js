#!/usr/bin/env node
import { existsSync, readdirSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const changed = (name) => statSync(path(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Whether this is a checkout whose source is newer than lib/. The published package has no cli/main.ts. */
function isAheadOfLib() {
  if (!existsSync(path("cli/main.ts"))) return false;
  const compiled = changed("lib/cli/main.js");
  const files = [
    "model",
    "search",
    "records",
    "matching",
    "io",
    "project",
    "harvest",
    "backup",
    "live",
    "build",
    "serve",
    "cli",
  ].flatMap((folder) => readdirSync(path(folder), { recursive: true }).map((name) => `${folder}/${name}`));
  return ["index.ts", ...files].some((name) => changed(name) > compiled);
}

if (isAheadOfLib()) {
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: path("tsconfig.json") });
  await import("../cli/main.ts");
} else {
  await import("../lib/cli/main.js");
}
