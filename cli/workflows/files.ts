import { readFileSync } from "node:fs";
import { packagePath } from "../../build/shared/package.ts";

/** The scheduled workflows that `init` writes, by their path in the new project. They install this very release. */
export function workflowFiles(): Record<string, string> {
  const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  return Object.fromEntries(
    ["schedario.yml", "schedario-matrix.yml"].map((name) => [
      `.github/workflows/${name}`,
      readFileSync(packagePath("cli", "workflows", name), "utf8").replaceAll(
        "schedario@VERSION",
        `schedario@${version}`,
      ),
    ]),
  );
}
