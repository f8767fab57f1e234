// Who is cited, and as what. Most records give a name no role, so the statement of responsibility has to tell.
import type { Description, Name } from "../../model/record/document.ts";

type Part = "authors" | "editors" | "translators";
export type Creators = Record<Part, Name[]>;

const ROLES: Record<string, Part> = {
  aut: "authors",
  cre: "authors",
  cmp: "authors",
  dis: "authors",
  ctg: "authors",
  edt: "editors",
  edc: "editors",
  com: "editors",
  trl: "translators",
};

/** The words before a name that say what that person did, without accents. `others` are not cited. */
const CUES: [Part | "others", RegExp][] = [
  [
    "authors",
    /\b(written|scritt[oaie] d|ecrit|verfasst|escrit[oa]|(text|testo|testi|texte|textes) (by|di|de|and|et?) )/,
  ],
  [
    "editors",
    /\b(edited|editors?\b|eds?\. by|compiled|cur[ae] d|cur\.|curat[oaie]|hrsg|herausgeg|direction d|dirige|edite|editad|edici[oó]n d|edition (de|etablie)|(reunis|etabli|publie)\S* (et \S+ )?par|coord|organiza|ред\.|редакц)/,
  ],
  [
    "translators",
    /\b(transl|trans\.|tr\. |trad\.|tradu[zciçt]|tradott|versione (italiana )?d|ubers|ubertragen|vertaa?l)|пер\. |перевод/,
  ],
  ["others", /\b(illustr|ill\.|disegni|dessins|prefa[cz]|foreword|introd|postfa|afterword|vorwort|photogra|fotogra)/],
];
/** "Eva Neri, editor", "Ugo Bianchi (Hrsg.)". */
const EDITOR_AFTER =
  /(, ?|[([])((general |series )?editors?|eds?\.?|hrsg\.?|hg\.?|dir\.?|coord\.?|a cura di)[)\]]?\.?\s*$/;

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A person's name is filed as "family, given". A body's commas mean nothing of the sort. */
export function splitName(name: Name): { family: string; given?: string } {
  const comma = name.kind === "person" ? name.text.indexOf(", ") : -1;
  return comma < 0 ? { family: name.text } : { family: name.text.slice(0, comma), given: name.text.slice(comma + 2) };
}

/** What the first statement that has the name makes of it. Undefined if none has it. */
function partsStated(name: Name, statements: string[]): Part[] | undefined {
  const family = plain(splitName(name).family).replace(/[^\p{L}\d]+/gu, "[^\\p{L}\\d]+");
  const pattern = new RegExp(`(?<![a-z])${family}(?![a-z])`, "u");
  const index = statements.findIndex((statement) => pattern.test(statement));
  if (index < 0) return undefined;
  const statement = statements[index];
  const clauses = statement.slice(0, statement.search(pattern)).split(",");
  const cuesIn = (clause: string) => CUES.filter(([, words]) => words.test(clause)).map(([part]) => part);
  // "a cura di A, B, traduzione di C": a cue holds until the next one.
  const cues = clauses.map(cuesIn).findLast((found) => found.length > 0) ?? [];
  if (cues.includes("authors")) return ["authors"];
  if (cues.length === 0 && EDITOR_AFTER.test(statement)) return ["editors"];
  const parts = cues.filter((cue) => cue !== "others");
  return parts.length === 0 && (name.primary || (index === 0 && cues.length === 0)) ? ["authors"] : parts;
}

export function creators({ names = [], responsibility }: Description): Creators {
  const found: Creators = { authors: [], editors: [], translators: [] };
  const statements = responsibility ? plain(responsibility).split(";") : [];
  const isAnonymous = !responsibility && !names.some(({ primary }) => primary);
  const partsOf = (name: Name): Part[] => {
    if (name.role && Object.hasOwn(ROLES, name.role)) return [ROLES[name.role]];
    if (name.role) return name.primary ? ["authors"] : [];
    return partsStated(name, statements) ?? (name.primary || isAnonymous ? ["authors"] : []);
  };
  for (const name of names) {
    for (const part of partsOf(name)) if (!found[part].some(({ text }) => text === name.text)) found[part].push(name);
  }
  return found;
}
