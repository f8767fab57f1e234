import { beforeAll, describe, expect, test } from "vitest";
import { highlight } from "../../search/highlight.ts";
import { book } from "../support/marc.ts";
import { indexed } from "../support/search.ts";

const TITLES = {
  pere: "Le père Goriot",
  citta: "La citta' del sole",
  oeuvres: "Œuvres complètes",
  strasse: "Die Straße",
  umlaut: "Müller und Søren",
  writtenOut: "Mueller reports",
  lodz: "Łódź",
  arte: "Arte povera",
  larte: "L’arte della guerra",
  dellarte: "Storia dell'arte",
  obrien: "O'Brien's island",
  email: "E-mail etiquette",
  usa: "Made in the U.S.A.",
  pride: "Pride & prejudice",
  colour: "Colour and organisation",
  quran: "Tafsīr al-Qurʼān",
  chekhov: "T͡Svety Ilʹicha",
  greek: "Οδύσσεια του Ομήρου: ένας λόγος",
  russian: "Ёжик и война",
  hebrew: "שָׁלוֹם עליכם, רמב״ם",
  arabic: "الكِتَاب الأَحمر",
  chinese: "中国文学史",
  chinese2: "文学与中国 2020年",
  japanese: "ガイドブック東京",
  korean: "한국의 역사",
  hindi: "हिन्दी साहित्य",
  it: "It",
  itAgain: "How it works",
  hamlet: "To be or not to be",
  notHamlet: "Not to be missed, or so",
  mash: "M*A*S*H",
  shouting: "Why NOT travel",
  colon: "The public library: a history",
  field: "Type: the secret history of letters",
  why: 'Why? (a "short" answer',
  film: "Film noir",
  movies: "Motion pictures in Europe",
  pictures: "Pictures of motion",
};

let catalogue;
beforeAll(async () => {
  const records = Object.entries(TITLES).map(([id, title]) => book({ id, title }));
  records.push(
    book({ id: "rose", title: "Il nome della rosa", author: "Eco, Umberto", isbn: "88-452-0705-6", language: "ita" }),
    book({ id: "serial", title: "Nature", more: ["022 ## $a0028-0836", "035 ## $a(OCoLC)ocm01586310"] }),
    book({ id: "subjects", title: "Essays", more: ["650 #0 $aDeep sea", "650 #0 $aFishing$xHistory"] }),
    book({ id: "cats", title: "Running cats" }),
    book({ id: "libri", title: "Libri e biblioteche", language: "ita" }),
    book({ id: "catto", title: "Cate", language: "eng" }),
    book({ id: "russianForms", title: "Русские писатели", language: "rus" }),
  );
  catalogue = await indexed(
    { a: records },
    {
      config: { search: { synonyms: ["film, motion pictures"], synonymsFile: "more.txt" } },
      files: { "more.txt": "# Sea\r\nisland, isola\r\n" },
    },
  );
});

test.each([
  ["pere", "pere"],
  ["PÈRE", "pere"],
  ["pe\u0300re", "pere"],
  ["pèr*", "pere"],
  ["città", "citta"],
  ["oeuvres", "oeuvres"],
  ["STRASSE", "strasse"],
  ["muller", "umlaut"],
  ["mueller", "umlaut writtenOut"],
  ["Müller", "umlaut writtenOut"],
  ["soren soeren", "umlaut"],
  ["lodz", "lodz"],
  ["arte", "arte dellarte larte"],
  ["l'arte", "arte dellarte larte"],
  ["dell’arte", "arte dellarte larte"],
  ["dellarte", "dellarte"],
  ['"storia dell\'arte"', "dellarte"],
  ['"storia dell arte"', "dellarte"],
  ['"storia dellarte"', "dellarte"],
  ["lar*", ""],
  ["O'Brien", "obrien"],
  ["obriens island", "obrien"],
  ["obrien", "obrien"],
  ["email", "email"],
  ['"email etiquette"', "email"],
  ["usa", "usa"],
  ["U.S.A.", "usa"],
  ['"pride and prejudice"', "pride"],
  ["pride & prejudice", "pride"],
  ["color organization", "colour"],
  ["quran", "quran"],
  ["al-Qur'an", "quran"],
  ["tsvety ilicha", "chekhov"],
  ["ΟΔΥΣΣΕΙΑ ΛΟΓΟΣ", "greek"],
  ["ежик ВОЙНА", "russian"],
  ["שלום", "hebrew"],
  ['רמב"ם', "hebrew"],
  ["كتاب احمر", "arabic"],
  ["الكتاب", "arabic"],
  ["中国", "chinese chinese2"],
  ["中国文学", "chinese"],
  ["史", "chinese"],
  ["2020", "chinese2"],
  ["ｶﾞｲﾄﾞ", "japanese"],
  ["カイト", ""],
  ["한국", "korean"],
  ["साहित्य", "hindi"],
  ["सहत्य", ""],
  ['"to be or not to be"', "hamlet"],
  ['"sea fishing"', ""],
  ['"fishing history"', "subjects"],
  ["*ation", "colour"],
  ["cat", ""],
  ["film", "film movies"],
  ["motion pictures", "film movies pictures"],
  ["l'isola", "obrien"],
  ["?!", ""],
])("%s finds: %s", async (box, ids) => {
  expect((await catalogue.found(box)).join(" ")).toBe(ids);
});

test.each([
  "9788845207051",
  "88-452-0705-6",
  "ISBN 978-88-452-0705-1",
  "ISBN-13: 978 88 452 0705 1.",
  "isbn: 88 452 0705 6",
  "isbn:8845207056",
  "isbn:88452*",
  "eco 88‐452‐0705‐6",
  '"8845207056"',
])("the ISBN is found as %s", async (box) => {
  expect(await catalogue.found(box)).toEqual(["rose"]);
});

test.each(["0028-0836", "issn:00280836", "ISSN 0028-0836", "(OCoLC)1586310", "ocm01586310"])(
  "the serial is found as %s",
  async (box) => {
    expect(await catalogue.found(box)).toEqual(["serial"]);
  },
);

test.each([
  ["TI muller", "umlaut"],
  ["TI mueller", "umlaut writtenOut"],
  ["TI Müller", "umlaut writtenOut"],
  ['TI "pride and prej?"', "pride"],
])("the heading search %s finds: %s", async (ccl, ids) => {
  expect((await catalogue.found({ ccl })).join(" ")).toBe(ids);
});

test("a run of characters that finds nothing is offered without one half", async () => {
  const ways = await catalogue.engine.waysOut({ ask: { box: "中国歴史" } });
  expect(ways).toMatchObject([{ kind: "without-word", text: "歴史", total: 2 }]);
});

test("every title, pasted as it is, comes first", async () => {
  for (const [id, title] of [
    ...Object.entries(TITLES),
    ["hamlet", "TO BE OR NOT TO BE"],
    ["colon", "public library: history"],
  ]) {
    expect((await catalogue.ranked(title))[0], title).toBe(id);
  }
});

describe("word forms", () => {
  test.each([
    ["cat run", "cats"],
    ['"runs cat"', "cats"],
    ["libro biblioteca", "libri"],
    ["русский писатель", "russianForms"],
  ])("%s finds %s only when they are asked for", async (box, id) => {
    expect(await catalogue.found(box)).toEqual([]);
    expect(await catalogue.found(box, { forms: true })).toEqual([id]);
  });

  test("follow each record's language: Italian would take cate for a form of cat", async () => {
    expect(await catalogue.found("cat", { forms: true })).toEqual(["cats"]);
  });

  test("stay with the set that they made", async () => {
    const { set } = await catalogue.engine.search({ ask: { box: "cat" }, forms: true });
    expect(await catalogue.found({ ccl: "find s1", sets: { 1: set } })).toEqual(["cats"]);
  });
});

test.each([
  ["pere", "Le père Goriot", "Le [père] Goriot"],
  ["arte", "Storia dell'arte", "Storia dell'[arte]"],
  ["email", "E-mail etiquette", "[E-mail] etiquette"],
  ["mueller", "Müller und Søren", "[Müller] und Søren"],
  ["gor* NOT le", "Le père Goriot", "Le père [Goriot]"],
  ["中国", "中国文学史", "[中国]文学史"],
  ["2020", "文学与中国 2020年", "文学与中国 [2020]年"],
])("%s is highlighted in %s", async (box, text, expected) => {
  const { marks } = await catalogue.engine.search({ ask: { box } });
  expect(
    highlight(text, marks)
      .map(({ text, marked }) => (marked ? `[${text}]` : text))
      .join(""),
  ).toBe(expected);
});
