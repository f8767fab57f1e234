// The words that count, and those that say what is counted.
import { byFirst, words } from "./list.ts";

/** Each row counts from one. A stem that ends in a hyphen takes any of `ENDINGS`, and a lone hyphen is a gap. */
const ORDINAL_ROWS = {
  latin: "prim- secund- terti- quart- quint- sext- septim- octav- nonus decim-",
  latinSecond: "- alter-",
  latinOfTwo: "prior posterior",
  catalan: "- segon-",
  portuguese: "- - - - - - setim- oitav-",
  romanian: "intai doua treia patra cincea sasea saptea opta - zecea",
  romanianMasculine: "intaia doilea treilea patrulea cincilea saselea saptelea optulea noualea zecelea",
  dutch: "- - - - - zesde zevende achtste negende tiende",
  swedish: "forst- andr- tredje fjarde femte sjatte sjunde attonde nionde tionde",
  danish: "- anden - fjerde - sjette syvende ottende niende",
  danishNeuter: "- andet",
  norwegian: "- annen - - - - sjuende attende",
  norwegianNeuter: "- annet",
  finnish: "ensimmainen toinen kolmas neljas viides kuudes seitsemas kahdeksas yhdeksas kymmenes",
  estonian: "esimene teine - - viies kuues",
  latvian: "pirm- otr- tres- ceturt- piekt-",
  lithuanian: "pirmas antras trecias ketvirtas penktas",
  lithuanianFeminine: "- antra trecia ketvirta penkta",
  hungarian: "elso masodik harmadik negyedik otodik hatodik hetedik nyolcadik kilencedik tizedik",
  turkish: "birinci ikinci ucuncu dorduncu besinci altinci yedinci sekizinci dokuzuncu onuncu",
  indonesian: "pertama kedua ketiga keempat kelima keenam ketujuh kedelapan kesembilan kesepuluh",
  polish: "pierwsz- drug- trzec- czwart- piat- szost- siodm- osm- dziewiat- dziesiat-",
  czech: "prvn- druh- tret- ctvrt- pat- sest- sedm- - devat- desat-",
  slovak: "prv- - - stvrt- - siest- siedm- - deviat- desiat-",
  croatian: "- - trec- cetvrt- pet- - - - devet- deset-",
  russian: "perv- vtor- - chetvert- - shest- - vosm- - - odinnadtsat- dvenadtsat-",
  ukrainian: "persh- - - - - shost- som-",
  greek: "prot- deuter- trit- tetart- pempt- ekt- evdom- ogdo- enat- dekat-",
  arabic: "الاول- الثاني- الثالث- الرابع- الخامس- السادس- السابع- الثامن- التاسع- العاشر-",
  arabicRomanized: "awwal thani thalith rabi khamis sadis sabi thamin tasi ashir",
  arabicFeminine: "ula thaniyah thalithah rabiah khamisah sadisah sabiah thaminah tasiah ashirah",
  hebrew: "ראשונ- שני- שלישי- רביעי- חמישי- ששי- שביעי- שמיני- תשיעי- עשירי-",
  hebrewRomanized: "rishon sheni shelishi revii hamishi",
  hebrewFeminine: "rishonah sheniyah shelishit reviit hamishit",
};
const ENDINGS = "a e i o y aia ia ie ii oe oi yi os um us".split(" ");
/** These scripts leave the masculine without an ending. */
const SEMITIC_ENDINGS = ["", "ه", "ي", "ה", "ת", "יה"];

function inflected(entry: string): string[] {
  if (entry === "-") return [];
  if (!entry.endsWith("-")) return [entry];
  const stem = entry.slice(0, -1);
  return (/^[a-z]/.test(stem) ? ENDINGS : SEMITIC_ENDINGS).map((ending) => stem + ending);
}

/** Many of these are ordinary words of another language, so they count only beside a word for a part or an edition. */
export const ORDINALS: ReadonlyMap<string, number> = new Map(
  Object.values(ORDINAL_ROWS).flatMap((row) =>
    row.split(" ").flatMap((entry, index) => inflected(entry).map((word): [string, number] => [word, index + 1])),
  ),
);

/** East Asian sets are in an upper, a middle and a lower volume. Each is given as the first of its row. */
export const THIRDS: ReadonlyMap<string, string> = byFirst([
  "上 shang jo jokan sang 상 상권",
  "中 zhong chu chukan chung 중 중권",
  "下 xia ge gekan ha 하 하권",
]);

/** Beside a number, these name one part of a whole. */
export const PART_MARKERS = words(`
  v vol vols volume volumes volumen volumi t tom tome tomo tomus bd band teil teilband halbband heft lfg
  part parts pt pts parte partie pars book bk libro livre livro buch liber fasc fascicolo fascicule deel del
  cz czesc dil sv svazek kotet osa cilt том т часть ч кн книга вып 巻 卷 册 冊
  delen bind bok boken kniha knj knjiga ksiega cast diel zvazok kirja nide cildi kitap volumul partea cartea
  dala sejums gramata dalis knyga koide
  τόμος τεύχος μέρος томах ج جزء الجزء مجلد المجلد juz mujallad כרך חלק kerekh helek
`);

/** The number after one of these tells a work from the next. Each is given as the first of its row. */
export const LABELS: ReadonlyMap<string, string> = byFirst([
  "op opus opera oeuvre oeuvres werk",
  "no n nr numero number num nos",
  "livre libro liber book buch",
  "libri livres libros books bucher",
  "acte act atto akt",
]);

/** Markers that are as often an initial, a preposition, "versus" or an ordinary word. */
export const DOUBTFUL_MARKERS = words("v t ch del band book libro livre bind bok cast kitap");
