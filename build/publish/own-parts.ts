import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import { bundleOwnStyles } from "./app/bundles.ts";
import { brandColours, type Colours } from "./app/colours.ts";
import { readOwnIcon } from "./app/icons.ts";
import { coverFiles } from "./covers.ts";
import { type Language, loadLanguages, type Warn } from "./languages.ts";
import { type ExtraPage, readExtraPages } from "./pages/extra-pages.ts";
import { Templates } from "./pages/templates.ts";
import { ownFile, ownFolder } from "./site-inputs.ts";

/** What a consortium makes its own, read and checked. */
export interface OwnParts {
  languages: Language[];
  colours: Colours;
  logo?: { ending: string; bytes: Uint8Array };
  icon?: ReturnType<typeof readOwnIcon>;
  styles: string;
  pages: ExtraPage[];
  templates: Templates;
}

const IMAGE_ENDINGS = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif"];

function readLogo(file: string): OwnParts["logo"] {
  const ending = extname(file).toLowerCase();
  if (IMAGE_ENDINGS.includes(ending)) return { ending, bytes: readFileSync(file) };
  throw new UsageError(
    `site.logo: browsers cannot show ${file}. Give a file that ends in ${IMAGE_ENDINGS.join(", ")}.`,
  );
}

export async function readOwnParts(project: Project, warn: Warn): Promise<OwnParts> {
  const [logo, icon, styles] = (["logo", "icon", "styles"] as const).map((key) => ownFile(project, key));
  coverFiles(project);
  return {
    languages: loadLanguages(project, warn),
    colours: brandColours(project.config.site, warn),
    logo: logo ? readLogo(logo) : undefined,
    icon: icon ? readOwnIcon(icon) : undefined,
    styles: styles ? await bundleOwnStyles(styles) : "",
    pages: readExtraPages(project),
    templates: new Templates(ownFolder(project, "templates")),
  };
}
