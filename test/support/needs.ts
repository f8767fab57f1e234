import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { describe, test } from "vitest";
import { launchOptions } from "../../bench/chromium.ts";

export const sharedPath = (...parts) => resolve(import.meta.dirname, "../../../shared", ...parts);

export function findProgram(...names) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Each need is `undefined` when it is met, and otherwise says what to install. */
export const program = (name, debianPackage) =>
  findProgram(name) ? undefined : `${name} (apt-get install ${debianPackage})`;

export const shared = (...parts) =>
  existsSync(sharedPath(...parts)) ? undefined : `../shared/${parts.join("/")} beside the checkout`;

export const chromium = launchOptions.executablePath
  ? undefined
  : "Chromium (apt-get install chromium, or set CHROMIUM to its path)";

/**
 * Declares the tests in `body` if every need is met. Otherwise one test named after what is missing is skipped,
 * or fails when SCHEDARIO_NO_SKIP is set.
 */
export function needs(name, requirements, body) {
  const missing = requirements.filter(Boolean).join("; ");
  if (!missing) return describe(name, body);
  test(`${name}: needs ${missing}`, (context) => {
    if (process.env.SCHEDARIO_NO_SKIP) throw new Error(`Missing: ${missing}`);
    process.stderr.write(`Skipped "${name}": needs ${missing}\n`);
    context.skip();
  });
}
