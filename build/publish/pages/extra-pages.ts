import { readFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { unescape as decode } from "node:querystring";
import MarkdownIt, { type Token } from "markdown-it";
import { parseDocument } from "yaml";
import { UsageError } from "../../../model/errors.ts";
import type { Project } from "../../../model/project.ts";
import { pageLink } from "../../../model/site/layout.ts";
import { directionOf, type Warn } from "../languages.ts";
import { isFile, markdownFiles, readOwnText } from "../site-inputs.ts";
import type { SiteWriter } from "../site-writer.ts";
import type { SitePage } from "./page-view.ts";

/** Pictures and downloads of the consortium's own pages. They can be large, so not every visitor keeps them. */
export const ATTACHMENTS = "assets/pages/";

interface Source {
  file: string;
  language: string;
  title: string;
  tokens: Token[];
  frontMatter: Record<string, unknown>;
}

/** One Markdown page. The first of its files stands in for a language that has none. */
export interface ExtraPage {
  path: string;
  sources: Source[];
}

/** Raw HTML stays text: it could bring in scripts and other sites' files, which the site promises not to. */
const markdown = new MarkdownIt({ html: false, linkify: true });

// A wide table scrolls in a box of its own, which a keyboard can reach.
markdown.renderer.rules.table_open = () => '<div class="scroller" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => "</table></div>\n";

const slug = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");

const textOf = (inline: Token): string =>
  (inline.children ?? [])
    .map(({ type, content }) => (type === "softbreak" ? " " : content))
    .join("")
    .trim();

/** Keys with which Eleventy would move, repeat or reject the page. */
const UNUSED_KEYS = /^(permalink|pagination|date|tags|page|content|collections|pkg|templateEngineOverride|eleventy.*)$/;

/** Front matter that was written for another generator may be anything, so what is not understood is passed over. */
function frontMatterOf(settings: string): Record<string, unknown> {
  const yaml = parseDocument(settings.replace(/^---$/gm, ""));
  return Object.fromEntries(
    Object.entries((yaml.errors.length === 0 && yaml.toJS()) || {}).filter(([key]) => !UNUSED_KEYS.test(key)),
  );
}

function readSource(file: string, name: string, language: string): Source {
  const text = readOwnText(file);
  // Pages that come from other site generators start with their settings.
  const settings = /^---\n(?:\w[\w-]*:.*\n)(?:.*\n)*?---(?:\n|$)/.exec(text)?.[0] ?? "";
  const tokens = markdown.parse(text.slice(settings.length), {});
  const first = tokens[0]?.tag === "h1" ? textOf(tokens.splice(0, 3)[1]) : "";
  const given = /^title:[ \t]*(["']?)(.+)\1[ \t]*$/m.exec(settings)?.[2];

  const ids = new Set(["content"]);
  const demote = tokens.some(({ tag }) => tag === "h1");
  for (const [index, token] of tokens.entries()) {
    if (token.type.startsWith("heading_") && demote) token.tag = `h${Math.min(Number(token.tag[1]) + 1, 6)}`;
    if (token.type === "heading_open") {
      const stem = slug(textOf(tokens[index + 1])) || "section";
      let id = stem;
      for (let count = 1; ids.has(id); count++) id = `${stem}-${count}`;
      ids.add(id);
      token.attrSet("id", id);
    }
    // The Content-Security-Policy forbids the style attributes that align a table's columns.
    const align = /text-align:(\w+)/.exec(String(token.attrGet("style")))?.[1];
    if (align) token.attrs = [["class", `align-${align}`]];
  }
  const source = { file, language, title: first || given || name, tokens, frontMatter: frontMatterOf(settings) };
  for (const [token, attribute] of linksOf(source)) {
    const link = String(token.attrGet(attribute));
    if (attribute === "src" && /^(https?:)?\/\//i.test(link)) {
      throw new UsageError(
        `${file}: the image ${link} is on another site, and pages load nothing from those. Save it beside the page.`,
      );
    }
  }
  return source;
}

/** `02-about.it.md` is the Italian text of the page `about`, and comes second. */
function nameAndLanguage(file: string, languages: string[]): [name: string, language: string] {
  const stem = basename(file, extname(file)).replace(/^\d{1,3}[-_ ]+(?=\D)/, "");
  const suffix = extname(stem).slice(1);
  const isLanguage = languages.includes(suffix) || /^[a-z]{2}(-[A-Z]{2})?$/.test(suffix);
  return isLanguage ? [basename(stem, `.${suffix}`), suffix] : [stem, languages[0]];
}

export function readExtraPages(project: Project): ExtraPage[] {
  const { languages } = project.config.site;
  const pages = new Map<string, ExtraPage>();
  for (const file of markdownFiles(project)) {
    const [name, language] = nameAndLanguage(file, languages);
    const path = `pages/${slug(name) || "page"}/`;
    const { sources } = pages.get(path) ?? { sources: [] as Source[] };
    const other = sources.find((source) => source.language === language);
    if (other) throw new UsageError(`site.pages: ${other.file} and ${file} would both be ${path}. Rename one of them.`);
    sources.splice(language === languages[0] ? 0 : sources.length, 0, readSource(file, name, language));
    pages.set(path, { path, sources });
  }
  return [...pages.values()];
}

export function sourceIn({ sources }: ExtraPage, code: string): Source {
  const writtenIn = (wanted: string): Source | undefined => sources.find(({ language }) => language === wanted);
  return writtenIn(code) ?? writtenIn(code.split("-")[0]) ?? sources[0];
}

function* linksOf({ tokens }: Source): Generator<[Token, "src" | "href"]> {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === "image") yield [token, "src"];
    if (token.type === "link_open") yield [token, "href"];
  }
}

export function extraSitePages(site: SiteWriter, pages: ExtraPage[], warn: Warn): SitePage[] {
  const pageOf = new Map(pages.flatMap(({ path, sources }) => sources.map(({ file }) => [file, path])));
  /** Where each link leads within the site: to a page in the reader's language, or to a file. */
  const targets = new Map<Token, { page: string } | { file: string }>();

  for (const source of pages.flatMap(({ sources }) => sources)) {
    for (const [token, attribute] of linksOf(source)) {
      const link = String(token.attrGet(attribute));
      const [, path, rest] = /^([^?#]*)(.*)$/s.exec(link) as string[];
      const file = resolve(dirname(source.file), decode(path));
      if (/^([a-z][a-z0-9+.-]*:|\/\/|#)/i.test(link)) continue;
      if (pageOf.has(file)) targets.set(token, { page: pageOf.get(file) + rest });
      else if (link.startsWith("/") || path === "") targets.set(token, { page: link.replace(/^\//, "") });
      else if (isFile(file)) {
        const name = `${slug(basename(file, extname(file))).replace(/[^\w-]/g, "") || "file"}${extname(file)
          .toLowerCase()
          .replace(/[^\w.]/g, "")}`;
        targets.set(token, { file: site.writeHashed(ATTACHMENTS + name, readFileSync(file)) + rest });
      } else
        warn(
          `${source.file}: there is no file ${decode(path)}. Start a link to a page of the site with "/", as in /libraries/.`,
        );
    }
  }

  return pages.map((page) => ({
    path: page.path,
    template: "extra-page.njk",
    title: { text: "" },
    localised({ language }, settings) {
      const source = sourceIn(page, language);
      for (const [token, attribute] of linksOf(source)) {
        const target = targets.get(token);
        if (target)
          token.attrSet(attribute, "page" in target ? pageLink(settings, target.page) : settings.root + target.file);
      }
      const body = markdown.renderer.render(source.tokens, markdown.options, {});
      const written = { language: source.language, direction: directionOf(source.language) };
      const { frontMatter } = source;
      const description = typeof frontMatter.description === "string" ? frontMatter.description : undefined;
      return { title: { text: source.title }, description, frontMatter, data: { body, written } };
    },
  }));
}
