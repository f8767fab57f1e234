import type { Description } from "../../model/record/document.ts";
import { wordsOf } from "../text/words.ts";

/** The words of the names that a statement of responsibility credits, which often have no heading of their own. */
export interface Credits {
  translators: string[];
  editors: string[];
  directors: string[];
}

const BY = "by|di|da|par|von|por|door|av|af";
const NAME = "(?:\\p{Lu}[\\p{L}'’-]*\\.? ?){1,5}";
const crediting = (role: string): RegExp =>
  new RegExp(`(?<!\\p{L})(?:${role})(?:[^;]{0,60}? |\\.? ?)(?:${BY}) (${NAME})`, "u");
const TRANSLATOR = crediting("[Tt]ranslat|[Tt]r\\.|[Tt]rans\\.|[Tt]rad|[Üü]bers|[Vv]ertaald|[Öö]vers|[Oo]versat");
const EDITOR = crediting("[Ee]dited|[Ee]d\\.|[Aa] cura|[Hh]rsg|[Hh]erausgegeben|[Éé]d(?:ité|\\.|ition établie)");
const DIRECTOR = new RegExp(
  `(?:[Dd]irected by|[Dd]irector|[Rr]egi[ae]|[Rr]éal(?:\\.|isation|isé par)|[Dd]irigida por|[Dd]iretto|[Ff]ilm)(?: (?:de|${BY})|,| ?:)? (${NAME})`,
  "u",
);

const nameIn = (text: string, pattern: RegExp): string[] =>
  wordsOf(pattern.exec(text)?.[1] ?? "").filter(({ length }) => length > 2);

export function readCredits({ responsibility = "", names = [], type }: Description): Credits {
  const directors = names.flatMap(({ role, text }) =>
    role === "drt" || role === "fmd" ? wordsOf(text.split(",", 1)[0]) : [],
  );
  return {
    translators: nameIn(responsibility, TRANSLATOR),
    editors: nameIn(responsibility, EDITOR),
    directors: type !== "video" ? [] : directors.length > 0 ? directors : nameIn(responsibility, DIRECTOR).slice(-1),
  };
}
