import { describe, expect, test } from "vitest";
import { deweyCaption, deweyCaptions, normalDewey } from "../../../model/record/dewey.ts";
import {
  findIsbns,
  identifier,
  normalBid,
  normalIsbn,
  normalIssn,
  qualifiedIdentifier,
} from "../../../model/record/identifiers.ts";
import { languageCode, languageNamed, languageTag } from "../../../model/record/languages.ts";

describe("standard numbers", () => {
  test.each([
    ["88-452-0705-6", "9788845207051"],
    ["ISBN 978–88–452–0705–1", "9788845207051"],
    ["080442957x", "9780804429573"],
    ["979-10-90636-07-1", "9791090636071"],
    ["88-452-0705-7", undefined],
    ["9790260000438", undefined],
    ["0000000000", undefined],
  ])("the ISBN %s is %s", (text, isbn) => expect(normalIsbn(text)).toBe(isbn));

  test.each([
    ["8845207056 (rileg.) : L. 12000", ["9788845207051"]],
    ["88 452 0705 6", ["9788845207051"]],
    ["8845207056 9780804429573", ["9788845207051", "9780804429573"]],
    ["9788845207051 2 v.", ["9788845207051"]],
    ["9.78E+12", []],
  ])("%s holds %j", (text, isbns) => expect(findIsbns(text)).toEqual(isbns));

  test("an ISSN gets its hyphen, if its check digit is right", () => {
    expect(["1050124x", "ISSN 0028-0836", "0028-0837"].map(normalIssn)).toEqual(["1050-124X", "0028-0836", undefined]);
  });

  test("a BID is the same in each of its spellings", () => {
    const spellings = ["IT\\ICCU\\LO1E\\028297", "ITICCULO1E028297", "lo1e028297"];
    expect(new Set(spellings.map(normalBid))).toEqual(new Set(["LO1E028297"]));
  });

  test.each([
    ["(OCoLC)ocm00012345", { scheme: "oclc", value: "12345" }],
    ["(OCoLC)on1234567890", { scheme: "oclc", value: "1234567890" }],
    ["(DLC)  sn 85-2", { scheme: "lccn", value: "sn85000002" }],
    ["FRBNF303094040000003", { scheme: "bnf", value: "30309404" }],
    ["http://www.sudoc.fr/00000012X", { scheme: "ppn", value: "00000012X" }],
    ["(Sirsi)a12345", undefined],
    ["12345", undefined],
  ])("%s is %j", (text, expected) => expect(qualifiedIdentifier(text)).toEqual(expected));

  test("an ISMN of either length is one number", () => {
    expect(identifier("ismn", "M-2600-0043-8")).toEqual(identifier("ismn", "979-0-2600-0043-8"));
    expect(identifier("ismn", "M-2600-0043-8")).toBeDefined();
  });
});

describe("languages", () => {
  test("codes of any standard and case become ISO 639-2/B", () => {
    const codes = ["ITA", "fra", "de", "en-US", "scr", "grc", "und", "|||"].map(languageCode);
    expect(codes).toEqual(["ita", "fre", "ger", "eng", "hrv", "grc", undefined, undefined]);
    expect(["ger", "grc"].map(languageTag)).toEqual(["de", "grc"]);
  });

  test("names are known in several languages", () => {
    const names = ["Italiano", "inglese", "French", "Deutsch", "русский", "latino", "Klingonisch"];
    expect(names.map(languageNamed)).toEqual(["ita", "eng", "fre", "ger", "rus", "lat", undefined]);
  });
});

describe("Dewey", () => {
  test.each([
    ["823/.914 s", "823.914"],
    ["j 853.914 ECO", "853.914"],
    ["[020]", "020"],
    ["914.531 049 28", "914.53104928"],
    ["813.54 19", "813.54"],
    ["[Fic]", undefined],
    ["1984", undefined],
  ])("%s is %s", (text, number) => expect(normalDewey(text)).toBe(number));

  test("every class and assigned division has a caption in each language", () => {
    const digits = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, "0")).filter((each) => each !== "04");
    for (const language of ["en", "it", "fr"]) {
      const captions = digits.map((each) => deweyCaptions(`${each}0`, language));
      expect(captions.every((pair) => pair.length === 2)).toBe(true);
      expect(new Set(captions.map(([, division]) => division)).size).toBe(99);
    }
    expect(deweyCaption("85", "de")).toBe(deweyCaption("85", "en"));
  });
});
