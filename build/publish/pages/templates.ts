import { join } from "node:path";
import MarkdownIt from "markdown-it";
import nunjucks from "nunjucks";
import { messageOf, UsageError } from "../../../model/errors.ts";
import { nearest } from "../../../model/nearest.ts";
import { pageLink } from "../../../model/site/layout.ts";
import type { Values } from "../../../model/site/translate.ts";
import { packagePath } from "../../shared/package.ts";
import { listFiles } from "../../shared/site-folder.ts";
import type { Warn } from "../languages.ts";
import { readOwnText } from "../site-inputs.ts";
import type { PageView } from "./page-view.ts";

const BUILT_IN = packagePath("site-src", "templates");

/** Lets a template extend the one that it replaces. */
const ORIGINAL = "default/";

/** XML has no way to write these, escaped or not. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Schedario's templates, under any of the same name in the consortium's own folder. */
export class Templates {
  #folder: string | undefined;
  #own: string[];
  #builtIn = listFiles(BUILT_IN);
  #used = new Set<string>();
  #environment: nunjucks.Environment;
  /** An imported macro cannot see the page's variables, so the helpers are globals that follow the current page. */
  #view!: PageView;

  constructor(folder: string | undefined) {
    this.#folder = folder;
    this.#own = folder ? listFiles(folder) : [];
    this.#environment = new nunjucks.Environment(
      { getSource: (name: string) => this.#source(name) },
      { autoescape: true },
    );
    const markdown = new MarkdownIt();
    this.#environment
      .addGlobal("t", (key: string, values?: Values) => this.#view.language.t(key, values))
      .addGlobal("has", (key: string) => this.#view.language.has(key))
      .addGlobal("texts", (key: string) => this.#view.language.texts(key))
      .addGlobal("href", (target = "") => pageLink(this.#view.settings, target))
      .addGlobal("file", (path: string) => this.#view.settings.root + path)
      .addFilter("number", (value: number) => this.#view.language.formatNumber(value))
      .addFilter("date", (iso: string) => this.#view.language.formatDate(iso))
      .addFilter("markdown", (text: string) => new nunjucks.runtime.SafeString(markdown.render(String(text))));
    // A fault of syntax is found now, not after the index has been built.
    for (const name of this.#own.filter((each) => each.endsWith(".njk"))) {
      this.#blamingOwn(() => new nunjucks.Template(this.#source(name).src, this.#environment, this.#path(name), true));
    }
    this.#used.clear();
  }

  /** The owner's template that a page's front matter names. */
  ownLayout(name: unknown): string | undefined {
    return this.#own.find((each) => each.endsWith(".njk") && (each === name || each === `${name}.njk`));
  }

  #path(name: string): string {
    if (this.#folder && this.#own.includes(name)) return join(this.#folder, name);
    const builtIn = name.startsWith(ORIGINAL) ? name.slice(ORIGINAL.length) : name;
    if (this.#builtIn.includes(builtIn)) return join(BUILT_IN, builtIn);
    throw new Error(`there is no template "${name}"; is it "${nearest(name, [...this.#own, ...this.#builtIn])}"?`);
  }

  #source(name: string): nunjucks.LoaderSource {
    this.#used.add(name);
    const path = this.#path(name);
    return { src: readOwnText(path), path, noCache: false };
  }

  #blamingOwn<Result>(work: () => Result, page = ""): Result {
    try {
      return work();
    } catch (error) {
      if (!this.#folder) throw error;
      const fault = messageOf(error)
        .replace(/(Template render error|Error):/g, "")
        .replace(/\s+/g, " ")
        .trim();
      throw new UsageError(
        `site.templates: ${fault}${page && ` (while writing ${page})`}. Mend the template, or remove it.`,
      );
    }
  }

  render(view: PageView): string {
    this.#view = view;
    const text = this.#blamingOwn(() => this.#environment.render(view.template, view.variables), view.file);
    // Trimming also makes V8 join the thousands of pieces that the text was put together from, and so free them.
    return `${(view.file.endsWith(".xml") ? text.replace(NOT_XML, "") : text).trim()}\n`;
  }

  /** A misspelt name would otherwise change nothing, in silence. */
  warnOfUnused(warn: Warn): void {
    for (const name of this.#own) {
      if (!name.endsWith(".njk") || this.#used.has(name) || this.#builtIn.includes(name)) continue;
      warn(`site.templates: no page uses ${name}. Is it meant to replace ${nearest(name, this.#builtIn)}?`);
    }
  }
}
