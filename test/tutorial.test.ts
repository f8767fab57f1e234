import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folder } from "./support/folder.ts";

const ROOT = resolve(import.meta.dirname, "..");
const MARK = "--- next block ---";
const squeezed = (text) => text.replace(/ +/g, " ").trim();

test("the tutorial's commands print what it says that they do", () => {
  const page = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
  const blocks = [...page.matchAll(/```(console|yaml)\n(.*?)```/gs)].map(([, kind, text]) => {
    const lines = text.trimEnd().split("\n");
    if (kind === "yaml") return { commands: [`cat > ${lines[0].slice(2)} <<'END'\n${text}END`], shown: [] };
    const commands = lines.flatMap((line) => (line.startsWith("$ ") ? line.slice(2) : []));
    return {
      commands,
      shown: lines.flatMap((line) => (line.startsWith("$ ") ? [] : squeezed(line.replace("…", "")) || [])),
    };
  });
  // A global install, as npm lays it out.
  const prefix = folder();
  for (const name of ["bin", "lib/node_modules", "home"]) mkdirSync(join(prefix, name), { recursive: true });
  symlinkSync(ROOT, join(prefix, "lib/node_modules/schedario"));
  symlinkSync(join(ROOT, "bin/schedario.js"), join(prefix, "bin/schedario"));
  const script = blocks.map(({ commands }) => commands.join("\n")).join(`\necho '${MARK}'\n`);
  const { status, stdout } = spawnSync("bash", ["-ec", `exec 2>&1\n${script}`], {
    cwd: join(prefix, "home"),
    env: { ...process.env, npm_config_prefix: prefix, PATH: join(prefix, "bin") + delimiter + process.env.PATH },
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
  const printed = stdout.split(MARK).map(squeezed);
  expect(blocks.flatMap(({ shown }) => shown).length).toBeGreaterThan(15);
  for (const [at, { shown }] of blocks.entries()) for (const line of shown) expect(printed[at]).toContain(line);
});
