import { Cache } from "../../../model/cache.ts";
import type { FacetName, Library, LibraryGroup } from "../../../search/api.ts";
import { has, language, t } from "../../i18n/text.ts";

export interface Members {
  libraries: Map<string, Library>;
  groups: LibraryGroup[];
}

/** `Intl` is slow to ask, and the build asks for thousands of records in each language. */
function remembered<Value>(make: (key: string) => Value): (key: string) => Value {
  const known = new Cache<string, Value>();
  return (key) => known.get(`${language()} ${key}`, () => make(key));
}

const namerOf = remembered((type) => new Intl.DisplayNames([language(), "en"], { type: type as "language" }));

/** `Intl` knows the codes of MARC too: it reads `fre` as `fr`. */
const namesOf = (type: "language" | "region"): ((code: string) => string) =>
  remembered((code) => {
    try {
      const name = namerOf(type).of(code) ?? code;
      return name[0].toUpperCase() + name.slice(1);
    } catch {
      return code;
    }
  });

const languageName = namesOf("language");
const countryName = namesOf("region");

const shortTag = remembered((code) =>
  /^[a-z]{3}$/.test(code) ? Intl.getCanonicalLocales(code).filter((tag) => tag.length === 2) : [],
);

/** For `lang`, so that a screen reader pronounces a title rightly. A record in several languages gets none. */
export const titleLanguage = (languages: string[] = []): string | undefined => shortTag(languages.join())[0];

const collator = remembered(() => new Intl.Collator([language(), "en"], { numeric: true }));

/** Alphabetical order in the reader's language. */
export const compareText = (a = "", b = ""): number => collator("").compare(a, b);

const orCode = (key: string, code: string): string => (has(`${key}.${code}`) ? t(`${key}.${code}`) : code);

/** The words for a coded value. */
export function labelOf(facet: FacetName | "member", value: string, members?: Members): string {
  switch (facet) {
    case "library":
    case "member":
      return members?.libraries.get(value)?.name ?? value;
    case "group":
      return members?.groups.find(({ id }) => id === value)?.name ?? value;
    case "language":
      return has(`codes.language.${value}`) ? t(`codes.language.${value}`) : languageName(value);
    case "country":
      return countryName(value);
    case "type":
    case "level":
    case "online":
      return orCode(`codes.${facet}`, value);
    case "year":
      return value.replace("-", "–");
    default:
      return value.replaceAll(" -- ", " — ");
  }
}

export const formsText = (forms: readonly string[] = []): string =>
  forms.map((form) => orCode("codes.form", form)).join(", ");

/** What another record is to this one. A label that is not one of ours is the record's own words. */
export const relationName = ({ kind, label }: { kind: string; label?: string }): string =>
  label ? orCode("codes.relation", label) : t(`codes.relation.${kind}`);
