import type { FacetName, Library, LibraryGroup } from "../../../search/api.ts";
import { has, language, t } from "../../i18n/text.ts";

export interface Members {
  libraries: Map<string, Library>;
  groups: LibraryGroup[];
}

const namers = new Map<string, Intl.DisplayNames>();

/** `Intl` knows the codes of MARC too: it reads `fre` as `fr`. */
function named(type: "language" | "region", code: string): string {
  const key = `${language()} ${type}`;
  try {
    const namer = namers.get(key) ?? new Intl.DisplayNames([language(), "en"], { type });
    namers.set(key, namer);
    const name = namer.of(code) ?? code;
    return name[0].toUpperCase() + name.slice(1);
  } catch {
    return code;
  }
}

/** For `lang`, so that a screen reader pronounces a title rightly. A record in several languages gets none. */
export function titleLanguage(languages: string[] = []): string | undefined {
  const tag = /^[a-z]{3}$/.test(languages.join()) ? Intl.getCanonicalLocales(languages)[0] : undefined;
  return tag?.length === 2 ? tag : undefined;
}

const orCode = (key: string, code: string): string => (has(`${key}.${code}`) ? t(`${key}.${code}`) : code);

/** The words for a coded value. */
export function labelOf(facet: FacetName | "member" | "role", value: string, members?: Members): string {
  switch (facet) {
    case "library":
    case "member":
      return members?.libraries.get(value)?.name ?? value;
    case "group":
      return members?.groups.find(({ id }) => id === value)?.name ?? value;
    case "language":
      return has(`codes.language.${value}`) ? t(`codes.language.${value}`) : named("language", value);
    case "country":
      return named("region", value);
    case "type":
    case "level":
    case "online":
    case "role":
      return orCode(`codes.${facet}`, value);
    case "year":
      return value.replace("-", "–");
    default:
      return value.replaceAll(" -- ", " — ");
  }
}
