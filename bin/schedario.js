#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout runs its TypeScript as it stands. The published package has no cli/ folder, only the compiled lib/.
if (existsSync(new URL("../cli/main.ts", import.meta.url))) {
  const { fileURLToPath } = await import("node:url");
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
  await import("../cli/main.ts");
} else {
  await import("../lib/cli/main.js");
}
