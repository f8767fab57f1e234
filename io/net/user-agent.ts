import { readFileSync } from "node:fs";
import type { Project } from "../../model/project.ts";

const PACKAGE = new URL(`${import.meta.url.endsWith(".js") ? "../" : ""}../../package.json`, import.meta.url);

/** Tells a server's keeper who is calling, and whom to write to. */
export function userAgent({ config }: Project): string {
  const { version } = JSON.parse(readFileSync(PACKAGE, "utf8"));
  const contact = config.harvest.contact ?? config.site.url;
  const who = contact ? `+${contact}` : `contact the staff of ${config.site.title}`;
  // A header takes ASCII only.
  return `Schedario/${version} (${who.normalize("NFD").replace(/[^ -~]|[()]/g, "")})`;
}
