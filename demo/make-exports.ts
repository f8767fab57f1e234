// Writes demo/exports/ from books.tsv: `npx tsx demo/make-exports.ts`.
import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { toIso2709 } from "../records/formats/write/iso2709.ts";
import { MARCXML_HEAD, MARCXML_TAIL, toMarcxml } from "../records/formats/write/marcxml.ts";
import { toMrk } from "../records/formats/write/mrk.ts";
import { type Book, type Copy, listOf, marc21, unimarc } from "./catalogue.ts";

const books = parse<Book>(readFileSync(new URL("books.tsv", import.meta.url)), {
  delimiter: "\t",
  columns: true,
  quote: false,
});

const isLiterature = (book: Book): boolean => book.dewey.startsWith("8");
const isTheatre = (book: Book): boolean => /^(8.2|792)/.test(book.dewey);

function copies(holds: (book: Book, row: number) => boolean, id: (number: number) => string): Copy[] {
  return books.filter(holds).map((book, index) => {
    const shelfmark = `${book.dewey.slice(0, 5)} ${book.author.slice(0, 3).toUpperCase()} ${index + 1}`;
    return { book, id: id(index + 1), shelfmark };
  });
}

function spreadsheet(rows: Copy[]): string {
  const lines = rows.map(({ book, id, shelfmark }) => {
    const { author, title, place, publisher, year, language } = book;
    return [id, listOf(author)[0], title.replace("*", ""), place, publisher, year, language, shelfmark].join(";");
  });
  return `ID;Autore;Titolo;Luogo;Editore;Anno;Lingua;Collocazione\n${lines.join("\n")}\n`;
}

const civica = copies((book, row) => book.language === "ita" || row % 7 === 0, String);
const teatro = copies(
  (book, row) => isTheatre(book) || (isLiterature(book) && row % 5 === 0),
  (number) => `IT\\ICCU\\ZZZ\\${String(number).padStart(7, "0")}`,
);
const lettere = copies(
  (book, row) => isLiterature(book) && row % 4 !== 3,
  (number) => `99${1000 + number}`,
);
const scienze = copies(
  (book) => !isLiterature(book),
  (number) => `isa${number}`,
);
const international = copies(
  (book, row) => book.language !== "ita" && row % 3 !== 0,
  (number) => `b${number}`,
);
const liceo = copies((book, row) => book.language === "ita" && row % 3 !== 2, String);

const exports: Record<string, string | Uint8Array> = {
  "civica.mrc": Buffer.concat(civica.map(unimarc).map(toIso2709)),
  "teatro.xml": MARCXML_HEAD + teatro.map(unimarc).map(toMarcxml).join("") + MARCXML_TAIL,
  "lettere.mrc": Buffer.concat(lettere.map(marc21).map(toIso2709)),
  "scienze.xml": MARCXML_HEAD + scienze.map(marc21).map(toMarcxml).join("") + MARCXML_TAIL,
  "international.mrk": international.map(marc21).map(toMrk).join(""),
  "liceo.csv": spreadsheet(liceo),
};
for (const [name, content] of Object.entries(exports))
  writeFileSync(new URL(`exports/${name}`, import.meta.url), content);
