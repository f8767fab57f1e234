// Writes lib/, the JavaScript and types of the published package.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

rmSync("lib", { recursive: true, force: true });
process.exitCode = spawnSync("npx --no tsc -- -p tsconfig.lib.json", { shell: true, stdio: "inherit" }).status ?? 1;
