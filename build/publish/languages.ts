import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import { createTranslator, type Messages, type Translator } from "../../model/translate.ts";
import { packagePath } from "../package.ts";

export interface Language extends Translator {
  /** In the language itself. */
  name: string;
  direction: "ltr" | "rtl";
  /** The folder of its pages: the default language has the site's root. */
  home: string;
  /** The part of its text that scripts use. */
  browserMessages: Messages;
}

/** Long prose that only templates use stays out of what every reader downloads. */
const TEMPLATES_ONLY = ["pages", "help"];

const isTable = (value: unknown): value is Messages => typeof value === "object" && !Array.isArray(value);

function overlay(base: Messages, over: Messages): Messages {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const under = merged[key];
    merged[key] = isTable(value) && isTable(under) ? overlay(under, value) : value;
  }
  return merged;
}

function readMessages(folder: string, code: string): Messages[] {
  return readdirSync(folder)
    .filter((name) => name.startsWith(`${code}.`) && name.endsWith(".json"))
    .sort()
    .map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
}

export function loadLanguages({ config }: Project): Language[] {
  const folder = packagePath("site-src", "translations");
  const english = readMessages(folder, "en").reduce(overlay, {});
  return config.site.languages.map((code, index) => {
    const own = readMessages(folder, code);
    if (own.length === 0) throw new UsageError(`site.languages: there is no translation for "${code}".`);
    const messages = own.reduce(overlay, english);
    const translator = createTranslator(code, messages, (key) => {
      throw new UsageError(`there is no text under the key "${key}" in the translations`);
    });
    return {
      ...translator,
      name: translator.t("translation.name"),
      direction: translator.t("translation.direction") === "rtl" ? "rtl" : "ltr",
      home: index === 0 ? "" : `${code}/`,
      browserMessages: Object.fromEntries(Object.entries(messages).filter(([key]) => !TEMPLATES_ONLY.includes(key))),
    };
  });
}
