import { readdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UsageError } from "../../model/errors.ts";
import { nearest } from "../../model/nearest.ts";
import type { Project } from "../../model/project.ts";
import { createTranslator, type Messages, type Translator } from "../../model/site/translate.ts";
import { packagePath } from "../shared/package.ts";
import { ownFolder, readOwnText } from "./site-inputs.ts";

export interface Language extends Translator {
  /** In the language itself. */
  name: string;
  direction: "ltr" | "rtl";
  /** The folder of its pages: the default language has the site's root. */
  home: string;
  /** The part of its text that scripts use. */
  browserMessages: Messages;
}

export type Warn = (message: string) => void;

/** Long prose that only templates use stays out of what every reader downloads. */
const TEMPLATES_ONLY = ["pages", "help"];

const RIGHT_TO_LEFT = ["Arab", "Hebr", "Nkoo", "Syrc", "Thaa"];

export const directionOf = (code: string): Language["direction"] =>
  RIGHT_TO_LEFT.includes(new Intl.Locale(code).maximize().script ?? "") ? "rtl" : "ltr";

const isTable = (value: unknown): value is Messages =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

/** One text, or its plural forms. */
const isText = (value: unknown): boolean =>
  typeof value === "string" ||
  (isTable(value) &&
    "other" in value &&
    Object.entries(value).every(([form, text]) => PLURAL_FORMS.includes(form) && typeof text === "string"));

function overlay(base: Messages, over: Messages): Messages {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const under = merged[key];
    merged[key] = isTable(value) && isTable(under) ? overlay(under, value) : value;
  }
  return merged;
}

/** Each text and each list, by its dotted key. */
export function flatten(messages: Messages, prefix = ""): Map<string, unknown> {
  return new Map(
    Object.entries(messages).flatMap(([key, value]): [string, unknown][] =>
      isTable(value) && !isText(value) ? [...flatten(value, `${prefix}${key}.`)] : [[prefix + key, value]],
    ),
  );
}

export const placeholders = (text: unknown): string[] => [...new Set(JSON.stringify(text).match(/\{\w+\}/g))].sort();

function readMessages(path: string): Messages {
  const text = readOwnText(path);
  let messages: unknown;
  try {
    messages = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = position ? `${path}:${text.slice(0, Number(position)).split("\n").length}` : path;
    throw new UsageError(
      `${place}: this is not valid JSON (${messageOf(error)}). Look for a stray comma or quotation mark.`,
    );
  }
  if (isTable(messages)) return messages;
  throw new UsageError(`${path}: a translation is a JSON object of texts by their keys. Start from a copy of en.json.`);
}

/** `it-CH` has the files of `it`, and then its own. */
function filesOf(folder: string, code: string): string[] {
  const names = readdirSync(folder)
    .filter((name) => /\.json$/i.test(name))
    .sort();
  return [...new Set([code.split("-")[0], code])].flatMap((each) =>
    names.filter((name) => name.toLowerCase().startsWith(`${each.toLowerCase()}.`)).map((name) => join(folder, name)),
  );
}

const BUILT_IN = packagePath("site-src", "translations");

export const builtInMessages = (code: string): Messages =>
  filesOf(BUILT_IN, code).map(readMessages).reduce(overlay, {});

function readOwnMessages(path: string, english: Map<string, unknown>, warn: Warn): Messages {
  const messages = readMessages(path);
  const keys = [...english.keys()];
  for (const [key, value] of flatten(messages)) {
    const model = english.get(key);
    if (model === undefined) {
      if (keys.some((known) => known.startsWith(`${key}.`) || key.startsWith(`${known}.`))) {
        throw new UsageError(`${path}: "${key}" does not have the form that it has in en.json. Copy it from there.`);
      }
      // A key under a heading of the consortium's own is for its own templates.
      const heading = `${key.split(".")[0]}.`;
      if (keys.some((known) => known.startsWith(heading)))
        warn(`${path}: no page uses "${key}". Is it "${nearest(key, keys)}"?`);
    } else if (Array.isArray(model) ? !Array.isArray(value) : !isText(value)) {
      throw new UsageError(
        `${path}: "${key}" must be ${Array.isArray(model) ? "a list" : "a text in quotes"}, as in en.json.`,
      );
    } else {
      const stray = placeholders(value).find((name) => !placeholders(model).includes(name));
      if (stray)
        warn(
          `${path}: "${key}" has ${stray}, which is never filled in. Keep the names in braces as they are in en.json.`,
        );
    }
  }
  return messages;
}

export function loadLanguages(project: Project, warn: Warn): Language[] {
  const folder = ownFolder(project, "translations");
  const english = builtInMessages("en");
  const englishTexts = flatten(english);
  return project.config.site.languages.map((code, index) => {
    const own = folder ? filesOf(folder, code).map((path) => readOwnMessages(path, englishTexts, warn)) : [];
    const translated = own.reduce(overlay, builtInMessages(code));
    const texts = flatten(translated);
    if (texts.size === 0) {
      throw new UsageError(
        `site.languages: there is no translation for "${code}". Schedario has en, it and fr. For another, translate ` +
          `a copy of ${join(BUILT_IN, "en.json")}, name it ${code}.json, and give its folder as site.translations.`,
      );
    }
    const lacking = [...englishTexts.keys()].filter((key) => !texts.has(key));
    if (own.length > 0 && lacking.length > 0) {
      warn(
        `The translation "${code}" lacks ${lacking.length} of ${englishTexts.size} texts, such as "${lacking[0]}". They show in English.`,
      );
    }
    const messages = overlay(english, translated);
    const translator = createTranslator(code, messages, (key) => {
      throw new Error(`the translations have no text under "${key}"`);
    });
    const name = new Intl.DisplayNames([code, "en"], { type: "language" }).of(code) ?? code;
    return {
      ...translator,
      name: name[0].toUpperCase() + name.slice(1),
      direction: directionOf(code),
      home: index === 0 ? "" : `${code}/`,
      browserMessages: Object.fromEntries(Object.entries(messages).filter(([key]) => !TEMPLATES_ONLY.includes(key))),
    };
  });
}
