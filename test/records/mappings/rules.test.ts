import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sourceMappingShape } from "../../../model/config/mapping.ts";
import { mapMarc21, mapUnimarc, mapValues } from "../../support/mapping.ts";

const withRules = (mapping, ...lines) => mapMarc21(lines, { member: { mapping } }).document;
const subjects = (document) => document.subjects?.map(({ text }) => text);

describe("a member's own rules", () => {
  const lines = ["650 #0 $aOpera", "650 #7 $aOper", "690 ## $aLocal history$xPisa"];

  test("replace, add to or remove the standard ones", () => {
    expect(subjects(withRules({}, ...lines))).toEqual(["Opera", "Oper"]);
    expect(subjects(withRules({ subject: "650|*0|a" }, ...lines))).toEqual(["Opera"]);
    expect(subjects(withRules({ subject: "+69Xax" }, ...lines))).toEqual(["Opera", "Oper", "Local history -- Pisa"]);
    expect(subjects(withRules({ subject: "none" }, ...lines))).toBeUndefined();
  });

  test("may fall back, cut by position, and be written with dollar signs", () => {
    expect(subjects(withRules({ subject: "691a or 690a or 650a" }, ...lines))).toEqual(["Local history"]);
    expect(withRules({ linkId: "907a[1-8]" }, "907 ## $a.b1234567x").linkId).toBe("b1234567");
    expect(withRules({ title: "245 $a" }, "245 00 $aWalden :$ba life").title).toBe("Walden");
    expect(withRules({ shelfmark: "099a", location: "099l" }, "099 ## $aN 1$lHall").holdings).toEqual([
      { library: "home", location: "Hall", shelfmark: "N 1" },
    ]);
  });

  test("give way to a source's, and leave a spreadsheet alone if they name tags", () => {
    const options = { member: { mapping: { title: "246a", note: "+590a" } }, source: { mapping: { title: "245a" } } };
    expect(mapMarc21(["246 3# $aOther", "590 ## $aSigned"], options).document).toMatchObject({
      title: "Title",
      notes: [{ text: "Signed" }],
    });
    expect(mapValues("row", { title: "T" }, options).document.title).toBe("T");
  });

  test("can add a name from a local field", () => {
    expect(withRules({ contributor: "+796a" }, "796 1# $aNeri, Anna.").names).toMatchObject([{ text: "Neri, Anna" }]);
  });
});

describe("suppression", () => {
  test.each([
    ["942n = 1", true],
    ["942n = 2", false],
    ["590", true],
    ["591", false],
    ["590a contains WITHDRAWN", true],
    ['590a = "withdrawn in 2020"', true],
    ["942c != BK", true],
    ["942n != 1", false],
    ["LDR[6-7] = am", true],
  ])("by %s: %s", (condition, suppressed) => {
    const mapped = mapMarc21(["590 ## $aWithdrawn in 2020", "942 ## $n1"], { member: { suppress: [condition] } });
    expect(mapped.findings.some(({ level, code }) => level === "rejected" && code === "suppressed")).toBe(suppressed);
    expect(mapped.kind).toBe(suppressed ? "rejected" : "bibliographic");
  });

  test("works on a spreadsheet's columns", () => {
    expect(
      mapValues("row", { title: "T", location: "Scarto" }, { source: { suppress: ["location = scarto"] } }).kind,
    ).toBe("rejected");
  });

  test("follows Koha's own flag", () => {
    expect(mapMarc21(["942 ## $n1", "999 ## $c7$d7"]).kind).toBe("rejected");
  });
});

test("the OPAC's own number is taken from a local field whose shape is known", () => {
  expect(mapMarc21(["001 ocm1", "999 ## $c7$d7"]).document.linkId).toBe("7");
  expect(mapUnimarc(["090 ## $98$a8"]).document.linkId).toBe("8");
  expect(mapMarc21(["907 ## $a.b1234567x"]).document.linkId).toBe("b1234567x");
  expect(mapMarc21(["999 ## $aQA76$c1$mMAIN"]).document.linkId).toBeUndefined();
});

describe("rules are checked before a run", () => {
  const messageFor = (settings) => z.strictObject(sourceMappingShape).safeParse(settings).error?.issues[0].message;

  test.each([
    [{ mapping: { title: "24a" } }, '"24a" names no field'],
    [{ mapping: { title: "245a, 246a" } }, "with : between several"],
    [{ mapping: { title: "245a :" } }, "names no field"],
    [{ mapping: { title: "titel" } }, '"title"'],
    [{ mapping: { year: "008[10-7]" } }, "Write [7-10]"],
    [{ suppress: ["942n ="] }, "nothing after ="],
    [{ holdings: "kohaa" }, "koha-952"],
    [{ holdings: { shelfmark: "a" } }, '"field"'],
  ])("%j", (settings, message) => expect(messageFor(settings)).toContain(message));
});
