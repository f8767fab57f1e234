import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Whether this is the JavaScript in `lib/` rather than the TypeScript of a checkout. */
export const isCompiled: boolean = import.meta.url.endsWith(".js");

const root = fileURLToPath(new URL(isCompiled ? "../../../" : "../../", import.meta.url));

/** A file that ships with Schedario, wherever it is installed. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
