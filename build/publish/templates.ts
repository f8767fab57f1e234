import MarkdownIt from "markdown-it";
import nunjucks from "nunjucks";
import { pageLink } from "../../model/site-layout.ts";
import type { Values } from "../../model/translate.ts";
import { packagePath } from "../package.ts";
import type { PageView } from "./page-view.ts";

export function createRenderer(): (view: PageView) => string {
  const loader = new nunjucks.FileSystemLoader([packagePath("site-src", "templates")]);
  const environment = new nunjucks.Environment(loader, { autoescape: true });
  const markdown = new MarkdownIt();
  // An imported macro cannot see the page's variables, so these are globals that follow the page being rendered.
  let view: PageView;

  const globals = {
    t: (key: string, values?: Values) => view.language.t(key, values),
    has: (key: string) => view.language.has(key),
    texts: (key: string) => view.language.texts(key),
    href: (target = "") => pageLink(view.settings, target),
    file: (path: string) => view.settings.root + path,
  };
  for (const [name, helper] of Object.entries(globals)) environment.addGlobal(name, helper);
  environment.addFilter("number", (value: number) => view.language.formatNumber(value));
  environment.addFilter("date", (iso: string) => view.language.formatDate(iso));
  environment.addFilter("markdown", (text: string) => new nunjucks.runtime.SafeString(markdown.render(String(text))));

  return (next) => {
    view = next;
    return environment.render(view.template, view.variables);
  };
}
