import { readFileSync, statSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import { normalIsbn } from "../../model/record/identifiers.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { COVERS, type CoverSettings, coverListOf } from "../../model/site/layout.ts";
import { listFiles } from "../shared/site-folder.ts";
import type { SectionContext } from "./section.ts";
import type { SiteWriter } from "./site-writer.ts";

const IMAGE = /\.(png|jpe?g|gif|webp|avif)$/i;

/** A page of hits may need several of the lists that say which records have a cover. */
const COVERS_A_LIST = 2000;

/** A list shows twenty covers at once, often on a phone. */
const LARGE_BYTES = 300_000;

export interface Covers {
  settings?: CoverSettings;
  /** The path of each cover from the owner's folder, by record id. */
  own: Map<string, string>;
}

/** The images in `site.covers.folder`, by their paths within it. */
export function coverFiles({ config, root }: Project): { folder: string; files: string[] } {
  const given = config.site.covers?.folder;
  const folder = resolve(root, given ?? "");
  if (given === undefined) return { folder, files: [] };
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(
      `site.covers.folder: there is no folder ${folder}. Give its path from the configuration file's folder.`,
    );
  }
  return { folder, files: listFiles(folder).filter((file) => IMAGE.test(file) && !basename(file).startsWith(".")) };
}

const keyOf = (name: string): string => name.normalize("NFC").toLowerCase().replaceAll("\\", "/").replace(IMAGE, "");

/** The names that a record's cover may have, the most particular first. */
function namesOf({ id, cover, sources, isbn = [] }: UnionRecord): string[] {
  const named = cover && !/^https?:/i.test(cover) ? [cover, cover.replace(/^.*[\\/]/, "")] : [];
  return [id, ...named, ...sources.map((source) => `${source.member}/${source.id}`), ...isbn].map(keyOf);
}

/** Publishes the covers in the owner's folder that belong to a record, and the lists by which the app finds them. */
export function writeCovers(site: SiteWriter, { project, union, reporter }: SectionContext): Covers {
  const own = new Map<string, string>();
  const { covers } = project.config.site;
  if (!covers || !(covers.folder || covers.records || covers.provider)) return { own };
  const { folder, files } = coverFiles(project);
  const byName = new Map<string, string>();
  for (const file of files) {
    const isbn = normalIsbn(keyOf(basename(file)));
    if (isbn) byName.set(isbn, file);
    byName.set(keyOf(file), file);
  }
  const published = new Map<string, string>();
  for (let n = 0; n < union.size && files.length > 0; n++) {
    const record = union.record(n);
    const file = namesOf(record)
      .map((name) => byName.get(name))
      .find(Boolean);
    if (!file) continue;
    const path =
      published.get(file) ??
      site.writeHashed(`${COVERS}cover${extname(file).toLowerCase()}`, readFileSync(join(folder, file)));
    published.set(file, path);
    own.set(record.id, path);
  }

  const warn = (some: string[], fault: string): void => {
    if (some.length > 0)
      reporter.warn(`site.covers.folder: ${some.length} of ${files.length} images, such as ${some[0]}, ${fault}`);
  };
  warn(
    files.filter((file) => !published.has(file)),
    "are the cover of no record. Name each by its ISBN, by its record's id, or as MEMBER/ID.",
  );
  warn(
    [...published.keys()].filter((file) => statSync(join(folder, file)).size > LARGE_BYTES),
    "are over 300 kB and will load slowly. A width of 300 pixels is enough.",
  );
  if (covers.folder && files.length === 0)
    reporter.warn(`site.covers.folder: ${folder} holds no JPEG, PNG, GIF, WebP or AVIF image.`);

  const count = own.size === 0 ? 0 : 2 ** Math.ceil(Math.log2(Math.max(own.size / COVERS_A_LIST, 1)));
  const lists = Array.from({ length: count }, (): Record<string, string> => ({}));
  for (const [id, path] of own) lists[coverListOf(id, count)][id] = path;
  const paths = lists.map((list) => site.writeData("covers.json", JSON.stringify(list)));
  return { own, settings: { lists: paths, records: covers.records, provider: covers.provider } };
}
