import type { Column } from "../../../model/columns.ts";
import type { ReadingSettings } from "../../../model/config/reading.ts";

/** An author's name may come in two columns. */
export type Meaning = Column | "surname" | "forename";

/** Usual headers, without accents or case: English, then Italian, then French, German and Spanish. */
const HEADERS: Record<Meaning, string> = {
  id: "id, record id, record number, record no, book id, control number, bib id, biblionumber, mfn, bid, identificativo, id record, id libro, numero record, identifiant",
  title:
    "title, titles, book title, main title, full title, title proper, titolo, titoli, titolo proprio, titolo libro, titolo opera, titolo volume, titolo sottotitolo, titre, titel, titulo",
  subtitle: "subtitle, sub title, sottotitolo, sotto titolo, complemento titolo, sous titre, untertitel, subtitulo",
  originalTitle:
    "original title, uniform title, titolo originale, titolo uniforme, titre original, originaltitel, titulo original",
  volume: "volume, vol, volume number, part, tomo, numero volume, n volume, tome, band",
  author:
    "author, authors, author name, author names, main author, primary author, creator, creators, writer, autore, autori, autrice, autore autrice, autore principale, autore curatore, auteur, auteurs, autor, autoren, verfasser, autores",
  surname: "surname, last name, author surname, author last name, cognome, cognome autore, autore cognome",
  forename: "forename, first name, author first name, author forename, nome, nome autore, autore nome",
  contributor:
    "contributor, contributors, other authors, additional authors, secondary author, co author, coauthor, altri autori, coautore, coautori, autore secondario",
  editor: "editor, editors, edited by, curatore, curatori, cura, herausgeber",
  translator:
    "translator, translators, translated by, traduttore, traduttori, traduzione, traducteur, ubersetzer, traductor",
  illustrator: "illustrator, illustrators, illustrated by, illustratore, illustratori, illustrateur",
  edition: "edition, edizione, numero edizione, auflage, edicion",
  place:
    "place, place publication, publication place, city, luogo, luogo pubblicazione, luogo edizione, citta, lieu, lieu edition, ort, verlagsort, erscheinungsort, lugar",
  publisher:
    "publisher, publishers, publisher name, published by, publishing house, editore, editori, casa editrice, editrice, editeur, maison edition, verlag, editorial",
  year: "year, date, publication year, year published, year publication, pub year, pub date, publication date, date published, date publication, publish date, published, published date, copyright date, copyright year, anno, data, anno pubblicazione, anno pubbl, anno edizione, anno ed, anno stampa, data pubblicazione, data edizione, annee, annee publication, annee edition, jahr, erscheinungsjahr, ano, fecha",
  extent:
    "extent, pages, number pages, num pages, page count, pagination, physical description, collation, pagine, pag, pp, numero pagine, n pagine, descrizione fisica, seiten, umfang, paginas",
  series: "series, series title, collana, serie, titolo collana, collezione, reihe, coleccion",
  seriesNumber: "series number, number in series, series no, numero collana, n collana",
  isbn: "isbn, isbns, isbn number, isbn no, isbn code, ean, isbn ean, ean isbn, isbn issn, codice isbn, numero isbn, cod isbn",
  issn: "issn, codice issn",
  subject:
    "subject, subjects, subject heading, subject headings, topic, topics, keyword, keywords, tags, genre, genres, category, soggetto, soggetti, argomento, argomenti, parola chiave, parole chiave, materia, materie, genere, categoria, sujet, sujets, mots cles, schlagwort, schlagworter, tema",
  dewey:
    "dewey, ddc, dewey number, dewey decimal, dewey classification, classification, cdd, classe, classe dewey, classificazione, classificazione dewey",
  language: "language, languages, lang, language code, lingua, lingue, codice lingua, langue, sprache, idioma",
  country: "country, country publication, paese, nazione, paese pubblicazione, pays, land, pais",
  type: "type, material type, item type, document type, format, media, medium, tipo, tipologia, tipo materiale, tipo documento, supporto, type document, medientyp",
  note: "note, notes, comment, comments, remarks, nota, annotazioni, osservazioni, anmerkungen, notas",
  summary: "summary, abstract, description, synopsis, riassunto, descrizione, trama, sommario, resume, resumen",
  url: "url, link, links, web address, collegamento, lien",
  library: "library, branch, isil, library code, biblioteca, sede, codice biblioteca, bibliotheque, bibliothek",
  location: "location, room, section, ubicazione, sezione, fondo, sala, localisation, standort",
  shelfmark:
    "shelfmark, shelf mark, shelf, shelf number, shelf location, call number, callnumber, call no, classmark, class mark, collocazione, segnatura, coll, scaffale, posizione, cote, signatur, signatura",
};

/** Where a file has none of the first, the second stands in for it. */
const STAND_INS: [Meaning, RegExp][] = [
  ["title", /^(original title|titolo originale|opera|libro|book)$/],
  ["title", /^(title|titolo) (?!(series|collana|studio)$)/],
  ["year", /^original publication year$|^(year|anno) (?!.*(acqui|purchas|added|read|birth|nascita|inventar|ingresso))/],
  ["author", /^(author|autore) (?!.*(id|birth|death|nascita|morte|nazion|nationality))|^nome autore$/],
  ["publisher", /^(publisher|editore) (?!.*(id|place|city|luogo))/],
  ["shelfmark", /^(shelfmark|collocazione|call number) /],
  ["isbn", /\bisbn\b/],
  ["id", /^(?!.*(author|autore|publisher|subject|series|library|user|work))\w+ id$/],
];

/** A file's second "Year" or "Data" is as likely to be the day that the book was bought. */
const SINGLE = new Set<Meaning>(["id", "title", "year", "edition", "type", "volume", "surname", "forename"]);

const MEANINGS = new Map(
  Object.entries(HEADERS).flatMap(([meaning, names]) =>
    names.split(", ").map((name) => [name, meaning as Meaning] as const),
  ),
);

const folded = (header: string): string =>
  header
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** "Author(s)", "Autore/i", "dc:title", "publicationYear", "ISBN-13" and "Anno di pubblicazione" lose their trimmings. */
function bare(header: string): string {
  const words = header
    .replace(/(?<=.)\(.{0,30}\)|\[.{0,30}\]$|\/[a-z]$|^dc(terms)?[:._]/gi, "")
    .replace(/([a-z])([A-Z][a-z]|ID$)/g, "$1 $2");
  return folded(words)
    .replace(/\b(of|the|di|del|della|dell|de|d|du|e|and|a)\b|\d+$/g, "")
    .replace(/ +/g, " ")
    .trim();
}

const usualMeaning = (header: string): Meaning | undefined =>
  header.length > 80 ? undefined : (MEANINGS.get(bare(header)) ?? MEANINGS.get(bare(header.toLowerCase())));

/** The column that a setting names by header, number or letter. Negative if there is none. */
export function columnIndex(name: string | number, header: readonly string[]): number {
  const named = typeof name === "string" ? header.findIndex((each) => folded(each) === folded(name)) : -1;
  if (named >= 0) return named;
  if (/^\d{1,4}$/.test(String(name))) return Number(name) - 1;
  if (!/^[A-Z]$|^[AB][A-Z]$/.test(String(name))) return -1;
  return [...String(name)].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function configuredColumns({ columns = {} }: ReadingSettings): [Meaning, string | number][] {
  return Object.entries(columns).flatMap(([meaning, names]) =>
    [names ?? []].flat().map((name): [Meaning, string | number] => [meaning as Meaning, name]),
  );
}

/** What each column means: as configured, and otherwise by its header. */
export function columnMeanings(header: readonly string[], settings: ReadingSettings): (Meaning | undefined)[] {
  const meanings = header.map((name) => {
    const meaning = usualMeaning(name);
    return meaning && settings.columns?.[meaning] === undefined ? meaning : undefined;
  });
  for (const single of SINGLE) {
    const vague = (index: number): number => Number(/^dat[ae]$/.test(bare(header[index])));
    const rivals = [...meanings.keys()]
      .filter((index) => meanings[index] === single)
      .sort((a, b) => vague(a) - vague(b));
    for (const index of rivals.slice(1)) meanings[index] = undefined;
  }
  // Beside "Autore", a column called "Nome" holds the forename.
  if (meanings.includes("forename") && !meanings.includes("surname")) {
    const author = meanings.indexOf("author");
    if (author >= 0 && meanings[author + 1] === "forename") meanings[author] = "surname";
    else meanings[meanings.indexOf("forename")] = undefined;
  }
  for (const [meaning, name] of configuredColumns(settings)) {
    const index = columnIndex(name, header);
    if (index >= 0) meanings[index] = meaning;
  }
  for (const [meaning, pattern] of STAND_INS) {
    if (meanings.includes(meaning) || settings.columns?.[meaning] !== undefined) continue;
    const isFree = (at: number): boolean => meanings[at] === undefined || meanings[at] === "originalTitle";
    const index = header.findIndex(
      (name, at) => isFree(at) && /^[^;,|^~\t]{1,60}$/.test(name) && pattern.test(bare(name)),
    );
    if (index >= 0 && (meaning !== "id" || index === 0)) meanings[index] = meaning;
  }
  return meanings;
}
