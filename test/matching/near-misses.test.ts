import { expect, test } from "vitest";
import { forMatching } from "../../matching/titles/retitle.ts";
import { author, edition, imprint, pages, statement, title, wouldMerge } from "../support/merge.ts";

const areOne = (a, b, both = {}) => wouldMerge(edition("1", { ...both, ...a }), edition("2", { ...both, ...b }));
const credit = (text) => title(`The salt odes of the coast /$c${text}`);
const series = (...statements) => ({ 490: statements.map((text) => `0# $a${text}`) });
const SCORE = { LDR: "00000ncm a2200000 a 4500", ...pages("4 parts") };

test.each([
  ["The life of Saint Brine of Mull", "The life of St. Brine of Mull"],
  ["Salt works of Easton, Massachusetts", "Salt works of Easton, Mass."],
  ["Manual of the salt departments of the coast", "Manual of the salt depts. of the coast"],
  ["Salt :$bhearings, Eighty-first Congress, second session", "Salt :$bhearings, 81st Cong., 2d sess."],
  ["Twenty thousand tons of salt", "20,000 tons of salt"],
  ["One hundred and six salt marshes", "106 salt marshes"],
  ["The salt crisis, 1919-1939", "The salt crisis, 1919-39"],
  ["Testing support for the Houston salt program", "Testing support for the Huston salt program"],
  ["Salt dance no. 5", "Salt dance Nr. 5"],
  ["Salz :$bFestschrift für Hans Sole", "Salz :$bFestschrift für Hans Sole zum 65. Geburtstag"],
  ["750 Jahre Salz an der Küste", "750 [Siebenhundertfünfzig] Jahre Salz an der Küste"],
  ["Psychology of the salt trade", "Pyschology of the salt trade"],
  ["Salt roads :$ba short and popular history of the coastal trade", "Salt roads :$ba history of the coastal trade"],
])("%j is %j", (a, b) => {
  expect(areOne(title(a), title(b))).toBe(true);
});

test.each([
  ["Salt in Niger, 1990", "Salt in Nigeria, 1990"],
  ["Salt in India. Report", "Salt in Indiana. Report"],
  ["The salt roads and markets of Niger", "The salt roads and markets of Nigeria"],
  ["The salt roads of Shanxi province", "The salt roads of Shaanxi province"],
  ["The salt roads of Freiberg", "The salt roads of Freiburg"],
  ["Forty salt marshes", "Forty-one salt marshes"],
  ["Handbook of the salt works :$bSachsen", "Handbook of the salt works :$bSachsen-Anhalt"],
  ["Salt plan :$bdraft impact statement", "Salt plan :$bfinal impact statement"],
  ["Coastal chemistry", "Coastal chemistry :$bstudent solutions manual"],
  ["Coastal chemistry", "Coastal chemistry :$bstudy guide"],
  ["Coastal chemistry :$bbook for the pupil", "Coastal chemistry :$bbook for the tutor"],
  ["Art of the salt coast :$bHarbour Hall Dover", "Harbour Hall Whitby :$bart of the salt coast"],
  ["The salt knight (Brine, #1)", "The salt knight (Brine, #2)"],
  ["Sonatas of the salt coast ... opus IV", "Sonatas of the salt coast with a violin ... opus V"],
  ["Sonatas of the salt coast, no. VI. Engraved", "Sonatas of the salt coast, no. VIII. Engraved"],
])("%j is not %j", (a, b) => {
  expect(areOne(title(a), title(b))).toBe(false);
});

test.each([
  ["the edition is in the title", title("Salt roads. 3d ed."), { ...title("Salt roads"), ...statement("3rd ed.") }],
  ["the impressions differ", statement("4th impression"), statement("5th impression")],
  ["the title begins with the author", title("Salt odes"), title("Marsh: Salt odes")],
  ["an offprint's pages are counted", pages("p. 201-268"), pages("68 p.")],
  ["one was catalogued before publication", { year: 1993, ...pages("p. cm.") }, {}],
  [
    "a volume is entered under its own title",
    title("History of salt.$nVolume 2,$pThe age of steam"),
    { ...title("The age of steam"), ...series("History of salt ;$vv. 2") },
  ],
  ["a publisher is named by what it is", imprint("The Museum"), imprint("Heron Museum"), pages("160 p.")],
  [
    "the translator is credited in two ways",
    credit("translated from the French by T. Hill."),
    credit("tr. by Tom Hill."),
  ],
])("records merge when %s", (_, a, b, both) => {
  expect(areOne(a, b, both)).toBe(true);
});

test.each([
  [
    "editions, one of them in the title",
    title("Salt roads (2nd edition)"),
    { ...title("Salt roads"), ...statement("3rd ed.") },
  ],
  ["a teacher's edition and one that names none", statement("Teacher's ed."), {}],
  ["a leaflet and its edition in another language", statement("Khmer edition"), {}],
  ["a book and a book club's edition", { ...statement("Lizenzausg."), ...imprint("Gannet") }, {}],
  ["translators who have no heading", credit("translated by Tom Hill."), credit("translated by Ann Dale.")],
  [
    "editors who have no heading",
    credit("edited by Tom Hill."),
    { ...credit("edited by Ann Dale."), ...pages("288 p.") },
  ],
  ["volumes that only the extent numbers", pages("v. 1 (284 p.)"), pages("v. 2 (284 p.)")],
  [
    "papers in one volume of a larger series",
    series("Salt paper ;$vno. 83", "Collected papers ;$v104"),
    series("Salt paper ;$vno. 84", "Collected papers ;$v104"),
  ],
  ["juniors", author("Tom Hill Jr."), author("Tom Dale Jr."), title("Salt roads")],
  ["a record made before publication, and an earlier book", { year: 1995, ...pages("p. cm.") }, {}],
  [
    "two publishers' parts of one quartet",
    { ...SCORE, ...imprint("Gannet"), ...title("Salt quartet") },
    { ...SCORE, ...title("Salt quartet") },
  ],
  [
    "concertos in two keys",
    title("Concerto du sel ... [en la]. Gravé"),
    title("Concerto du sel ... [en ré]. Gravé"),
    SCORE,
  ],
])("%s stay apart", (_, a, b, both) => {
  expect(areOne(a, b, both)).toBe(false);
});

const cited = (place, host = "Journal of salt") => ({
  LDR: "00000nab a2200000 a 4500",
  260: null,
  300: null,
  773: `0# $t${host}$g${place}`,
});

test.each([
  ["12", true],
  ["12 (1994), 3, S. 182-216", true],
  ["Vol. 12 (Sept. 4, 1994), pp. [182]-216", true],
  ["12(3):182-216", true],
  ["1994", true],
  ["Vol. 13", false],
  ["Vol. 12, no. 4", false],
  ["Vol. 12, no. 3 (1994), p. 217-230", false],
  ["1995", false],
])("an article in vol. 12, no. 3, at p. 182 is the one cited as %j: %s", (place, same) => {
  expect(areOne(cited("Vol. 12, no. 3 (1994), p. 182-216"), cited(place))).toBe(same);
});

test.each([
  ["Échelle 1/50 000", true],
  ["Scale [ca. 1:52,000]", true],
  ["Scale not given", true],
  ["Maßstab 1:25.000", false],
])("a map at 1:50,000 is the one with %j: %s", (scale, same) => {
  const map = { LDR: "00000nem a2200000 a 4500", ...pages("1 map ;$c60 x 80 cm") };
  expect(areOne({ 255: "## $aScale 1:50,000" }, { 255: `## $a${scale}` }, map)).toBe(same);
});

test("a long-playing record is not a compact disc in French either", () => {
  const sound = { LDR: "00000njm a2200000 a 4500" };
  const [disc, cd] = [pages("1 disque : 33 tours"), pages("1 disque compact")];
  expect([areOne(disc, disc, sound), areOne(disc, cd, sound)]).toEqual([true, false]);
});

test.each([
  ["catalogue of an exhibition", "with an ISBN", true],
  ["catalogue of an exhibition", "without one", false],
  ["workbook", "with an ISBN", false],
  ["glass and silver, 1800-1850", "with an ISBN", false],
])("the subtitle %j, %s, belongs to the same book: %s", (subtitle, isbn, same) => {
  const shared = { "020": isbn === "with an ISBN" ? "## $a9780306406157" : null };
  const first = title("White gold :$bpainters and the sea, 1850-1900");
  expect(areOne(first, title(`White gold :$b${subtitle}`), shared)).toBe(same);
});

test("a host may be abbreviated, where the place in it is the same", () => {
  const inHost = (host) => areOne(cited("Vol. 12 (1994), p. 5-9"), cited("12 (1994), 5-9", host));
  expect([inHost("J. Salt"), inHost("J. Sugar")]).toEqual([true, false]);
});

test("a volume is the same under its own title and under its set's", () => {
  const flat = title("Salt roads.$nVol. 1,$pThe north");
  const linked = (set) => ({ ...title("1: The north"), 773: `0# $t${set}$g1`, LDR: "00000nam a2200000 ac4500" });
  expect([areOne(flat, linked("Salt roads")), areOne(flat, linked("Sugar roads"))]).toEqual([true, false]);
});

test("the bulletins of two societies with one name stay apart", () => {
  const bulletin = (town) => ({
    LDR: "00000nas a2200000 a 4500",
    100: null,
    ...title("Bulletin of the Salt Marsh Society"),
    260: `## $a${town} :$bSalt Marsh Society of ${town},$c1994-`,
    710: `2# $aSalt Marsh Society of ${town}`,
  });
  expect(["Dover", "Whitby"].map((town) => areOne(bulletin("Dover"), bulletin(town)))).toEqual([true, false]);
});

test.each([
  ["Ausg. Hessen, 1. Aufl.", true],
  ["1. Aufl.", true],
  ["Ausg. Bayern, 1. Aufl.", false],
])("the first edition for Hessen is %j: %s", (text, same) => {
  expect(areOne(statement("1. Aufl., Ausgabe Hessen"), statement(text))).toBe(same);
});

test.each([
  ["Sóutak (3. átdolgozott kiadás)", "Sóutak"],
  ["Solné cesty, 3. vyd.", "Solné cesty"],
  ["Соляные дороги. 3-е изд.", "Соляные дороги"],
])("%j is a third edition", (stated, bare) => {
  const isEdition = (text) => areOne(title(stated), { ...title(bare), ...statement(text) });
  expect([isEdition("3rd ed."), isEdition("4th ed.")]).toEqual([true, false]);
});

test("a book club's reprint is not a joint edition", () => {
  expect(["Gannet", "Club degli editori"].map((name) => areOne({}, imprint(name)))).toEqual([true, false]);
});

test("old dissertations are told apart by their last word", () => {
  const on = (subject) => title(`Dissertatio inauguralis chymica de sale ${subject}`);
  const old = { year: 1721, ...imprint("Heron", "1721") };
  expect([areOne(on("marino"), on("marino"), old), areOne(on("marino"), on("fossili"), old)]).toEqual([true, false]);
});

test("a volume may give its set as a series, with the author", () => {
  const asSeries = { ...title("The northern coast"), ...series("Salt roads / Helen Marsh ;$v2") };
  expect(areOne(title("Salt roads.$nVolume 2,$pThe northern coast"), asSeries)).toBe(true);
});

test.each([
  "Salzwege. Bd. 2. Neue Aufl.",
  "Vie del sale, 2 ed altri scritti",
  "Salt letters. 2. Selected and ed. by Helen Marsh",
])("%j names no second edition", (text) => {
  expect(forMatching({ title: text })).toEqual({ title: text });
});

test.each([
  ["under one author", {}],
  ["under different headings", { 100: null, 700: ["1# $aGull, Ann", "1# $aMarsh, Helen"] }],
])("records are compared although both the year and the pages are a little off, %s", (_, heading) => {
  expect(areOne({}, { year: 1995, ...imprint("Heron", "[1995?]"), ...pages("283 p."), ...heading })).toBe(true);
});
