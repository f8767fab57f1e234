import type { Level, MaterialType } from "../../model/record/document.ts";
import { languageCode, languageNamed } from "../../model/record/languages.ts";
import type { CodeIndex } from "../query/tree.ts";
import { filingForm } from "../text/analyse.ts";

/** What else a reader may call each code, in English, Italian and French. */
const NAMES: Record<MaterialType | Level | "yes" | "no", string> = {
  book: "books libro libri livre livres",
  serial: "serials periodical journal magazine periodico periodici rivista periodique revue",
  article: "articles articolo articoli",
  thesis: "theses dissertation tesi these",
  manuscript: "manuscripts manoscritto manuscrit",
  score: "scores music partitura spartito musica partition",
  sound: "audio recording registrazione son",
  video: "film movie",
  map: "maps mappa carta carte",
  image: "images picture immagine grafica",
  software: "logiciel",
  object: "objects oggetto objet",
  mixed: "misto mixte",
  monograph: "monographs monografia monographie",
  part: "parts component analytic parte spoglio partie",
  collection: "collections raccolta recueil",
  yes: "true 1 si oui",
  no: "false 0 non",
};

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

function countriesNamed(name: string): string[] {
  if (name === "uk" || name === "usa") return [name === "uk" ? "GB" : "US"];
  if (name.length === 2) return [name.toUpperCase()];
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return ["en", "it", "fr"].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    return codes.filter((code) => filingForm(names.of(code) ?? "") === name);
  });
}

/** The codes that a typed value stands for: `Italian`, `it` and `ITA` are all the language `ita`. */
export function codesFor(index: CodeIndex, value: string): string[] {
  const name = filingForm(value);
  if (!name) return [];
  if (index === "country") return countriesNamed(name);
  if (index === "language") return [languageNamed(value) ?? languageCode(name) ?? name];
  return [name, ...Object.entries(NAMES).flatMap(([code, names]) => (names.split(" ").includes(name) ? code : []))];
}
