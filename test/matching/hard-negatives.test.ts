// Model-labelled pairs of different books that agree in author, imprint and pages, and differ only in their titles.
import { describe, expect, test } from "vitest";
import { edition, imprint, title, wouldMerge } from "../support/merge.ts";

const PAIRS = {
  ita: [
    ["Corso elementare per le scuole tecniche di geometria", "Corso elementare per le scuole tecniche di geografia"],
    [
      "Corso elementare per le scuole tecniche di geometria",
      "Corso elementare per le scuole tecniche di geometria solida",
    ],
    ["Lezioni tenute nella regia università di filologia", "Lezioni tenute nella regia università di filosofia"],
    ["Elementi di chimica organica per i licei", "Elementi di chimica inorganica per i licei"],
    ["Elementi di chimica organica per i licei", "Elementi di chimica per i licei"],
    ["Letture :$bper la terza classe elementare maschile", "Letture :$bper la terza classe elementare femminile"],
    ["Letture :$bper la terza classe elementare", "Letture :$bper la quarta classe elementare"],
    ["Storia :$bcorso per le scuole medie", "Storia :$bcorso per le scuole medie superiori"],
    [
      "Storia :$bcorso di letture e documenti per gli istituti tecnici industriali",
      "Storia :$bcorso di letture e documenti per i licei classici e scientifici",
    ],
    [
      "Relazione del sindaco al consiglio nella seduta del 3 marzo",
      "Relazione del sindaco al consiglio nella seduta del 3 maggio",
    ],
    ["La sposa :$bcommedia in tre atti", "La sposa :$bcommedia in due atti"],
    ["La casa del sale", "La cosa del sale"],
    ["Manuale pratico e teorico del perito di elettronica", "Manuale pratico e teorico del perito di elettrotecnica"],
    ["Studi e ricerche sulla storia italiana di emigrazione", "Studi e ricerche sulla storia italiana di immigrazione"],
  ],
  fre: [
    ["Traité élémentaire à l'usage des écoles de physique", "Traité élémentaire à l'usage des écoles de physiologie"],
    ["Cours de morale :$bclasse de sixième", "Cours de morale :$bclasse de cinquième"],
    ["Arithmétique :$bcours moyen, livre de l'élève", "Arithmétique :$bcours moyen, livre du maître"],
    ["Mémoire sur les salines du département de la Loire", "Mémoire sur les salines du département de la Haute-Loire"],
    ["Discours prononcé à la Chambre le 12 juin sur le sel", "Discours prononcé à la Chambre le 12 juillet sur le sel"],
    [
      "Exercices corrigés et commentés pour la licence de microéconomie",
      "Exercices corrigés et commentés pour la licence de macroéconomie",
    ],
    ["Dictionnaire français-italien des salines", "Dictionnaire italien-français des salines"],
    ["Catalogue de la vente des tableaux anciens", "Catalogue de la vente des tableaux modernes"],
  ],
  ger: [
    [
      "Leitfaden für den Unterricht an höheren Schulen in Botanik",
      "Leitfaden für den Unterricht an höheren Schulen in Biologie",
    ],
    ["Rechenbuch :$bAusgabe für Knabenschulen", "Rechenbuch :$bAusgabe für Mädchenschulen"],
    ["Der Wald im Winter", "Der Wind im Winter"],
    ["Die Salinen in Oberbayern", "Die Salinen in Niederbayern"],
    [
      "Beiträge zur Geschichte der Salinen im 17. Jahrhundert",
      "Beiträge zur Geschichte der Salinen im 18. Jahrhundert",
    ],
    [
      "Übungen zur Grammatik :$bmit Lösungen für Anfänger",
      "Übungen zur Grammatik :$bmit Lösungen für Fortgeschrittene",
    ],
    ["Bürgerliches Recht :$bAllgemeiner Teil", "Bürgerliches Recht :$bBesonderer Teil"],
    ["Salz :$bFestschrift zum 60. Geburtstag", "Salz :$bFestschrift zum 70. Geburtstag"],
  ],
};

describe.each([
  ["an old book", { year: 1890, ...imprint("Heron", "1890") }],
  ["a new book", {}],
  ["a book with one ISBN", { "020": "## $a9780140449136" }],
])("%s", (_, shared) => {
  const book = (id, language, text) => edition(id, { ...shared, language, ...title(text) });
  test.each(Object.entries(PAIRS))("stays apart from its near namesakes in %s", (language, pairs) => {
    const areOne = ([a, b]) => wouldMerge(book("1", language, a), book("2", language, b));
    expect(pairs.filter(areOne)).toEqual([]);
    expect(pairs.filter(([a]) => !areOne([a, a]))).toEqual([]);
  });
});

test.each([
  ["Storia delle saline :$bdalle origini ai nostri giorni", "Storia delle saline :$bdalle orgini ai nostri giorni"],
  ["Les routes du sel = Die Salzstrassen der Alpen", "Les routes du sel :$bune histoire du commerce alpin"],
  ["Studi sulle saline. Le vie del sale nella pianura padana", "Le vie del sale nella pianura padana"],
])("%j is %j", (a, b) => {
  expect(wouldMerge(edition("1", title(a)), edition("2", title(b)))).toBe(true);
});
