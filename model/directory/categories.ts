import { plainWords } from "./names.ts";

/** MAI's seven library categories. */
export const CATEGORIES = ["public", "state", "church", "school", "university", "research", "other"] as const;
export type Category = (typeof CATEGORIES)[number];

/** Other words for each, without accents. */
const OTHER_WORDS: Readonly<Record<Category, string>> = {
  public: "pubblica pubbliche publique publiques municipal civica comunale",
  state: "government national statale statali nazionale etat nationale",
  church: "ecclesiastical religious ecclesiastica ecclesiastiche ecclesiastique religieuse",
  school: "schools scolastica scolastiche scolaire",
  university: "academic universita universitaria universitarie universite universitaire",
  research: "ricerca recherche",
  other: "special specialised specialized specializzata altra altre altro autre autres",
};

export function categoryNamed(name: string): Category | undefined {
  const words = plainWords(name).split(" ");
  return CATEGORIES.find((category) =>
    [category, ...OTHER_WORDS[category].split(" ")].some((word) => words.includes(word)),
  );
}

/** How the two typologies of ICCU's registry, administrative and functional, fall into the seven. */
const REGISTRY_TYPES: readonly [Category, RegExp][] = [
  ["public", /^(pubblica|comune\b|consorzio e o associazioni di regioni|comunita montan|union[ei] di comuni)/],
  [
    "state",
    /^(nazionale|direzione generale|presidenza del consiglio|ministero|organi costituzionali|istituti centrali)/,
  ],
  ["state", /amministrazioni dello stato/],
  ["church", /^enti ecclesiastici/],
  ["school", /^scolastica/],
  ["university", /^(universita|istituto di insegnamento superiore)/],
  ["research", /^(accademie|consiglio nazionale delle ricerche|enti di ricerca)/],
];

export function categoriesOfRegistryTypes(types: readonly string[]): Category[] {
  const known = types.map(plainWords).filter((type) => type && type !== "non specificata");
  const found = REGISTRY_TYPES.filter(([, pattern]) => known.some((type) => pattern.test(type)));
  if (found.length === 0) return known.length > 0 ? ["other"] : [];
  return [...new Set(found.map(([category]) => category))];
}

export const MATERIALS = ["monographs", "serials", "other"] as const;
