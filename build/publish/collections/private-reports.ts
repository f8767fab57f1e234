import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Project } from "../../../model/project.ts";
import { packagePath } from "../../shared/package.ts";
import { loadLanguages } from "../languages.ts";
import { placeOf, type SitePage } from "../pages/page-view.ts";
import { Templates } from "../pages/templates.ts";

/** Writes a file of the reports beside the store, at the path that it would have in the site. */
export function writePrivate({ reports }: Project, path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(reports, path)), { recursive: true });
  writeFileSync(join(reports, path), content);
}

/** In the site's first language, as pages that need no script or style sheet. */
export function writePrivatePages(project: Project, pages: SitePage[]): void {
  const [language] = loadLanguages(project, () => {});
  const templates = new Templates(undefined);
  const styles = ["tokens", "base", "layout", "controls", "blocks", "collections", "print"]
    .map((sheet) => readFileSync(packagePath("site-src", "styles", `${sheet}.css`), "utf8"))
    .join("\n");
  for (const given of pages) {
    const settings = { ...placeOf(given.path, language, true), files: {} };
    const page = { ...given, ...given.localised?.(language, settings) };
    const title = "text" in page.title ? page.title.text : language.t(page.title.key, page.title.values);
    const variables = { ...page.data, standalone: { styles, language }, title, site: project.config.site };
    const file = `${page.path}index.html`;
    writePrivate(
      project,
      file,
      templates.render({ page, template: page.template, file, language, settings, variables }),
    );
  }
}
