/** The contents of a language's translation files. */
export interface Messages {
  [key: string]: string | Messages | (string | Messages)[];
}

export type Values = Readonly<Record<string, string | number | undefined>>;

export interface Translator {
  language: string;
  /** The text under a dotted key, with each `{name}` filled in. `count` chooses among plural forms. */
  t(key: string, values?: Values): string;
  has(key: string): boolean;
  /** A list or table from the translations, as it stands. */
  texts<Shape = string[]>(key: string): Shape;
  formatNumber(value: number): string;
  formatDate(iso: string): string;
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** `missing` gives what to show for a key that has no text. */
export function createTranslator(language: string, messages: Messages, missing: (key: string) => string): Translator {
  // Naming English second keeps a language that Intl lacks from taking the machine's own.
  const locales = [language, "en"];
  const numbers = once(() => new Intl.NumberFormat(locales));
  const plurals = once(() => new Intl.PluralRules(locales));
  const dates = once(() => new Intl.DateTimeFormat(locales, { dateStyle: "long", timeZone: "UTC" }));
  const formatNumber = (value: number): string => numbers().format(value);

  const found = new Map<string, unknown>();

  function find(key: string): unknown {
    let node = found.get(key);
    if (node !== undefined) return node;
    node = messages;
    for (const part of key.split(".")) {
      if (typeof node !== "object" || node === null || !Object.hasOwn(node, part)) return undefined;
      node = (node as Messages)[part];
    }
    found.set(key, node);
    return node;
  }

  function t(key: string, values: Values = {}): string {
    let text = find(key);
    if (typeof text === "object") {
      const forms = text as Messages;
      text = forms[plurals().select(Number(values.count))] ?? forms.other;
    }
    if (typeof text !== "string") return missing(key);
    if (!text.includes("{")) return text;
    return text.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = Object.hasOwn(values, name) ? (values[name] ?? "") : whole;
      return typeof value === "number" ? formatNumber(value) : value;
    });
  }

  return {
    language,
    t,
    has: (key) => find(key) !== undefined,
    texts: <Shape>(key: string) => (find(key) ?? missing(key)) as Shape,
    formatNumber,
    formatDate: (iso) => (Number.isNaN(Date.parse(iso)) ? iso : dates().format(new Date(iso))),
  };
}
