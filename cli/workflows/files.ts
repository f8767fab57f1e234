import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { globSync } from "tinyglobby";
import { tarGz } from "../../backup/tar.ts";
import { packagePath } from "../../build/shared/package.ts";
import { DEFAULT_CONFIG } from "../../project/folders.ts";

/** Where the workflows find Schedario. No registry has it, and one that came to would have a stranger's code. */
export const VENDORED_PACKAGE = "vendor/schedario.tgz";

/** This very installation, as a tarball that npm installs. */
export function ownPackage(): Promise<Buffer> {
  const { files } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const names = globSync(["package.json", "README.md", "LICENSE*", ...files], { cwd: packagePath() }).sort();
  return buffer(tarGz(names.map((name) => ({ name: `package/${name}`, path: packagePath(name) }))));
}

/** The scheduled workflows that `init` writes for that configuration file, by their path in the new project. */
export function workflowFiles(config: string = DEFAULT_CONFIG): Record<string, string> {
  const flag = config === DEFAULT_CONFIG ? "" : `--config ${JSON.stringify(config)} `;
  return Object.fromEntries(
    ["schedario.yml", "schedario-matrix.yml"].map((name) => [
      `.github/workflows/${name}`,
      readFileSync(packagePath("cli", "workflows", name), "utf8").replaceAll(".bin/schedario ", (call) => call + flag),
    ]),
  );
}
