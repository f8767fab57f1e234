import { createTranslator, type Messages, type Translator, type Values } from "../../model/site/translate.ts";

/** Set by the language's own script, which every page runs before the others. */
declare const schedarioText: { language: string; messages: Messages };

let translator: Translator | undefined;

/** For code that runs outside a page. */
export function setText(code: string, messages: Messages): Translator {
  translator = createTranslator(code, messages, (key) => key);
  return translator;
}

const current = (): Translator => translator ?? setText(schedarioText.language, schedarioText.messages);

export const language = (): string => current().language;
export const t = (key: string, values?: Values): string => current().t(key, values);
export const has = (key: string): boolean => current().has(key);
export const texts = <Shape = string[]>(key: string): Shape => current().texts<Shape>(key);
export const formatNumber = (value: number): string => current().formatNumber(value);
export const formatDate = (iso: string): string => current().formatDate(iso);
