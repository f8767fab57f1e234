import type { UnionTable } from "../merge/union-table.ts";
import type { Corpus, MemberSummary } from "../normalize/corpus.ts";
import type { BuildContext } from "../shared/context.ts";

/** One HTML page. It is rendered once for each of the site's languages. */
export interface Page {
  /** Its folder within a language's pages, without a leading slash: `libraries/teatro/`. */
  path: string;
  /** A file in `site-src/templates/`. */
  template: string;
  /** The key of a translation, or text that is the same in every language. */
  title: { key: string; values?: Record<string, string | number> } | { text: string };
  /** Each key becomes a variable of the template. */
  data?: Record<string, unknown>;
  /** One of a kind that a large site has by the thousand. Such pages bypass Eleventy, which holds all of its own in memory. */
  bulk?: boolean;
  /** For search engines. */
  description?: string;
  /** Keeps the page out of search engines and the sitemap. */
  noindex?: boolean;
  /** The folder in `site-src/` whose `main.ts` or `main.tsx` the page runs. */
  script?: string;
  /** Its script uses the search engine. */
  searches?: boolean;
  /** Files of `writeData` that its script needs at once. */
  preload?: string[];
}

export interface SectionContext extends BuildContext {
  corpus: Corpus;
  union: UnionTable;
  members: MemberSummary[];
  /** How many union records each library holds. */
  holdings: ReadonlyMap<string, number>;
  /** Writes a file that is not a page, by its path from the site's root. */
  write(path: string, content: string | Uint8Array): void;
  /** Writes a file for scripts, zipped and named after its contents. They load it by `name`, from disk too. */
  writeData(name: string, content: string | Uint8Array): void;
}

/** A part of the site: it writes its own data files and returns its pages. */
export type Section = (context: SectionContext) => Page[] | Promise<Page[]>;
