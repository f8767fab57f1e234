import { describe, expect, test } from "vitest";
import { readMaterial } from "../../matching/elements/material.ts";
import { edition, imprint, pages, title, wouldMerge } from "../support/merge.ts";

const leader = (type) => ({ LDR: `00000n${type} a2200000 a 4500` });
const note = (text) => ({ 500: `## $a${text}` });
const EAN = { "024": "3# $a4006381333931" };

/** Each row is what the second record changes, and whether it is still the same edition. */
function table(name, base, rows) {
  describe(name, () => {
    const record = (id, changes) => edition(id, { "035": `## $a(OCoLC)${id}`, ...base, ...changes });
    test.each(rows)("%s: %s", (_, same, changes, both = {}) => {
      expect(wouldMerge(record("1", both), record("2", { ...both, ...changes }))).toBe(same);
    });
  });
}

const FILM = {
  ...leader("gm"),
  100: null,
  ...title("Le chant du héron /$cun film de Ines Hale"),
  ...pages("1 DVD-vidéo (1 h 52 min)"),
};
table("a film", FILM, [
  [
    "described in German",
    true,
    { ...title("Le chant du héron /$cRegie: Ines Hale"), ...pages("1 DVD-Video (ca. 112 Min.)") },
  ],
  ["with no running time", true, pages("1 DVD")],
  ["timed on European video", true, pages("1 DVD (108 min.)")],
  [
    "under its other title",
    true,
    { ...title("Das Lied des Reihers /$cInes Hale"), 246: "1# $aLe chant du héron" },
    { 700: "1# $aHale, Ines$4drt" },
  ],
  ["in a longer cut", false, pages("1 DVD (141 min.)"), EAN],
  ["on Blu-ray", false, pages("1 Blu-ray Disc (112 Min.)"), EAN],
  ["on tape", false, pages("1 Videokassette (112 Min.)")],
  ["by another director", false, title("Le chant du héron /$cregia di Luca Riva")],
  ["from another company", false, imprint("Gannet")],
  ["that is its sequel", false, title("Le chant du héron 2 /$cun film de Ines Hale")],
]);

const number = (indicator, text) => ({ "028": `${indicator}2 $a${text}$bHeron` });
const SCORE = {
  ...leader("cm"),
  ...title("Sonate für Flöte und Klavier"),
  240: "10 $aSonatas,$mflute, piano,$nop. 12,$rE♭ major",
  ...pages("1 Partitur (12 S.)"),
};
table("a score", SCORE, [
  ["described in French", true, { ...pages("1 partition (12 p.)"), 240: "10 $aSonates,$nop. 12,$rmi bémol majeur" }],
  [
    "with its plate number, and no date",
    true,
    { ...number(2, "H 4553"), year: "    ", ...imprint("Heron", "[s.d.]") },
    number(2, "H.4553"),
  ],
  [
    "with its plate number, under a parallel title",
    true,
    title("Sonata for flute and piano, op. 12"),
    number(2, "H.4553"),
  ],
  ["from another plate", false, number(2, "H.4554"), number(2, "H.4553")],
  ["of another opus", false, { 240: "10 $aSonatas,$mflute, piano,$nop. 13" }, EAN],
  ["in another key", false, { 240: "10 $aSonaten,$rE-Dur" }],
  ["for another instrument", false, title("Sonate für Oboe und Klavier")],
  ["that is the vocal score", false, pages("1 Klavierauszug (13 S.)"), EAN],
]);

const DISC = { ...leader("jm"), ...title("Salt songs"), ...pages("2 CDs") };
table("a recording", DISC, [
  ["described in French", true, pages("2 disques compacts")],
  ["with the label's number", true, { ...number(0, "419 287 2"), ...imprint("HB") }, number(0, "419287-2")],
  ["with another number", false, number(0, "419 288-2"), number(0, "419 287-2")],
  ["on vinyl", false, pages("2 dischi : 33 giri"), EAN],
  ["of another performance", false, { 518: "## $aRecorded in 1977." }, { 518: "## $aRecorded Oct. 1962." }],
  ["with other performers", false, { 700: "1# $aRiva, Luca$4prf" }, { 700: "1# $aHale, Ines$4prf" }],
]);

const scale = (text) => ({ 255: `## $a${text}` });
const MAP = {
  ...leader("em"),
  100: null,
  110: "2# $aHeron Survey",
  ...title("Salzach"),
  ...pages("1 Karte ;$c48 x 70 cm"),
  ...scale("1:25 000"),
};
table("a map", MAP, [
  ["measured folded", true, { ...pages("1 carte ;$c19 x 13 cm"), ...scale("Échelle 1/25.000") }],
  ["at another scale", false, scale("1:50 000")],
  ["of another sheet", false, title("Salzach.$nBlatt 1092"), title("Salzach.$nBlatt 1091")],
  ["of another year", false, { year: 1995, ...imprint("Heron", "1995") }],
]);

const host = (text) => ({ 773: `0# $t${text}$d1994` });
table(
  "an article",
  { ...leader("ab"), "035": null, 260: null, 300: null, ...host("ACM Transactions on Salt Systems (TOSS)") },
  [
    ["in the abbreviated host", true, host("ACM Trans. Salt Syst.")],
    ["in the host without its society", true, host("Trans. Salt Syst.")],
    ["in a host known by its initials", true, host("JSMR"), host("Journal of Salt Marsh Research")],
    ["in another host", false, host("ACM Trans. Sugar Syst.")],
    ["in a host with a longer title", false, host("J. Salt"), host("Journal of Salt Chemistry")],
    ["in another section of the host", false, host("Salt Rev. B"), host("Salt Review A")],
  ],
);

table("a book", {}, [
  ["that WorldCat has twice", true, pages("XII, 285 S.")],
  ["read aloud", false, { ...leader("im"), ...pages("6 CDs") }, { "020": "## $a9780140449136" }],
  ["in large print", false, { 250: "## $aLarge print ed." }, { "020": "## $a9780140449136" }],
  ["of a sale on another day", false, note("Vente du 4 juin 1994."), note("Date of sale: June 3, 1994.")],
  ["of a sale on the same day", true, note("Vente du 3 juin 1994."), note("Date of sale: June 3, 1994.")],
]);

table("a manuscript", { ...leader("tm"), "035": null }, [
  ["described alike", false, {}],
  ["with one control number", true, {}, { "035": "## $a(OCoLC)7" }],
  ["that is a thesis", true, {}, { 502: "## $aThesis (Ph. D.)" }],
]);

test.each([
  ["1 videodisc (1 hr., 52 min.)", 112],
  ["1 DVD (112')", 112],
  ["1 CD (58 min 30 s)", 58],
  ["1 CD (1:12:05)", 72],
  ["1 DVD (2 Std.) + 1 Beiheft (20 min)", 120],
  ["1 videodisc ; 4 3/4 in", 0],
])("%j runs %i minutes", (extent, minutes) => {
  expect(readMaterial({ type: "video", title: "Salt", extent }).minutes).toBe(minutes);
});
