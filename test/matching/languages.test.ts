import { describe, expect, test } from "vitest";
import { readExtent } from "../../matching/elements/extent.ts";
import { inOneScript } from "../../matching/text/scripts.ts";
import { author, edition, imprint, merged, pages, statement, title, wouldMerge } from "../support/merge.ts";

const areOne = (a, b, both = {}) => wouldMerge(edition("1", { ...both, ...a }), edition("2", { ...both, ...b }));
const book = (language, name, text, publisher) => ({
  language,
  ...author(name),
  ...title(text),
  ...imprint(publisher),
});
const part = (text) => title(`Salt roads.$n${text}`);

const RUSSIAN = book("rus", "Хохлова, Юлия", "Соляные дороги Чукотки", "Художественная литература");
const CHINESE = book("chi", "陳東華", "鹽業與國家", "海邊出版社");

describe("one edition", () => {
  test.each([
    [
      "Cyrillic and an American romanization",
      RUSSIAN,
      book("rus", "Khokhlova, I︠U︡lii︠a︡", "Soli︠a︡nye dorogi Chukotki", "Khudozh. lit."),
    ],
    [
      "Cyrillic and a French one",
      RUSSIAN,
      book("rus", "Hohlova, Ûliâ", "Solânye dorogi Čukotki", "Hudožestvennaâ literatura"),
    ],
    [
      "Greek and its romanization",
      book("gre", "Βλάχος, Νίκος", "Οι δρόμοι του αλατιού", "Γλάρος"),
      book("gre", "Vlachos, Nikos", "Hoi dromoi tou alatiou", "Glaros"),
    ],
    ["traditional and simplified Chinese", CHINESE, book("chi", "陈东华 著", "盐业与国家", "海边")],
    [
      "a Japanese name with a comma and without",
      book("jpn", "塩田, 春子", "塩の道の歴史", "海辺書房"),
      book("jpn", "塩田春子", "鹽の道の歴史", "海辺書房"),
    ],
    [
      "Korean that is spaced in two ways",
      book("kor", "김소금", "소금길의 역사", "바다 출판사"),
      book("kor", "김소금 지음", "소금 길의 역사", "바다출판사"),
    ],
    [
      "Hebrew with and without vowel letters",
      book("heb", "מלח, דן", "ספורי דרך המלח", "חוף"),
      book("heb", "מלח, דן", "סיפורי דרך המלח", "הוצאת חוף"),
    ],
    [
      "the original script, and a romanized record that has it in 880",
      CHINESE,
      {
        ...book("chi", "", "", "Hai bian chu ban she"),
        100: "1# $6880-01$aChen, Donghua",
        245: "10 $6880-02$aYan ye yu guo jia",
        880: ["1# $6100-01$a陳東華", "10 $6245-02$a鹽業與國家"],
      },
    ],
    [
      "umlauts and their written-out forms",
      book("ger", "Möller, Jürgen", "Größe der Salzzünfte", "Möwe"),
      book("ger", "Moeller, Juergen", "Groesse der Salzzuenfte", "Moewe"),
    ],
    [
      "a row with its umlauts written out, and no pages",
      book("ger", "Möller, Jürgen", "Die Zünfte der Salzsieder", "Heron"),
      { ...book("ger", "Moeller, Juergen", "Die Zuenfte der Salzsieder", "Heron"), 300: null },
    ],
    [
      "Greek that begins with an article",
      book("gre", "Βλάχος, Νίκος", "Η ιστορία του αλατιού της Ύδρας", "Γλάρος"),
      book("gre", "Vlachos, Nikos", "Hē historia tou alatiou tēs Hydras", "Glaros"),
    ],
    [
      "a Hijri year and a Gregorian one",
      { ...book("per", "ملاح، علی", "تاریخ راه‌های نمک", "ساحل"), year: 1373, ...imprint("ساحل", "1373"), 300: null },
      book("per", "ملاح، علی", "تاریخ راه‌های نمک", "ساحل"),
    ],
    [
      "a soft sign that is typed as an apostrophe",
      book("rus", "Khokhlova, I︠U︡.", "Soli︠a︡nye dorogi Kharʹkova", "Nauka"),
      book("rus", "Chochlova, Ju.", "Soljanye dorogi Char'kova", "Nauka"),
    ],
    ["V for U on an old title page", title("De salis vsv et natvra"), title("De salis usu et natura")],
    ["a Greek letter and its name", title("β-carotene in salt marshes"), title("[Beta]-carotene in salt marshes")],
    ["a century in figures and in words", title("Il sale nel '500"), title("Il sale nel Cinquecento")],
  ])("is found in %s", (_, a, b) => {
    expect(areOne(a, b)).toBe(true);
  });

  test.each([
    ["Veen, A.M. van der", "Van der Veen, Ad"],
    ["Salgado Júnior, Caio", "SALGADO JR., Caio"],
    ["Marsh, Helen", "Marshová, Helen"],
    ["Bruijn, Jaap de", "J. de Bruyn"],
    ["Chekhov Anton Pavlovich", "Chekhov, A. P."],
    ["Ch'en, Tung", "Chen, Tung"],
    ["Salzer, Karl", "Salzer, Carl"],
    ["Cohen, Dan", "Kohen, Dan"],
    ["الملاح، سمير", "ملاح، سمير"],
    ["Salinas, Juan", "Salinas, Giovanni"],
  ])("is by %s and by %s", (a, b) => {
    expect(areOne(author(a), author(b), title("The salt roads of the northern coast"))).toBe(true);
  });

  test("in two scripts is one union record, and each keeps its own script", async () => {
    const romanized = edition("2", book("rus", "Khokhlova, I︠U︡.", "Soli︠a︡nye dorogi Chukotki", "Khudozh. lit."));
    const { clusters, records } = await merged({ a: [edition("1", RUSSIAN), edition("3", CHINESE)], b: [romanized] });
    expect(clusters).toEqual(["a:1 b:2", "a:3"]);
    expect(records.map((record) => record.title)).toContain("鹽業與國家");
  });
});

describe.each([
  [
    "edition",
    statement,
    "2nd ed.",
    [
      "Toinen painos",
      "Wydanie drugie",
      "Vydání druhé",
      "Második kiadás",
      "Andra upplagan",
      "Ediţia a doua",
      "Β΄ έκδοση",
      "Издание второе",
      "الطبعة الثانية",
      "al-Ṭabʻah al-thāniyah",
      "מהדורה שניה",
      "第二版",
      "Editio altera",
    ],
    "3rd ed.",
  ],
  ["part", part, "Vol. 12", ["Том двенадцатый", "第十二册", "제12권", "Τόμος ΙΒ΄", "ج. ١٢"], "Vol. 2"],
  ["part", part, "Vol. 2", ["Kniha druhá", "Andet bind", "Második kötet", "الجزء الثاني", "İkinci cilt"], "Vol. 3"],
])("the %s", (_, field, same, texts, other) => {
  test.each(texts)(`%s is ${same} and not ${other}`, (text) => {
    expect([areOne(field(text), field(same)), areOne(field(text), field(other))]).toEqual([true, false]);
  });
});

test.each([
  ["volumes that a subtitle numbers", title("Saltvägen :$bförsta delen"), title("Saltvägen :$bandra delen")],
  ["editions that are numbered in an unknown language", statement("Ail argraffiad"), statement("Trydydd argraffiad")],
  [
    "a first and a revised Chinese edition",
    { ...CHINESE, ...statement("初版") },
    { ...CHINESE, ...statement("修訂本") },
  ],
  ["places in a Cyrillic title", RUSSIAN, { ...RUSSIAN, ...title("Соляные дороги Камчатки") }],
  [
    "places in a Cyrillic and a romanized title",
    { ...RUSSIAN, ...title("Соль Ирана") },
    { ...RUSSIAN, ...title("Solʹ Iraka") },
  ],
  [
    "places that sound the same in Chinese",
    { ...CHINESE, ...title("山西盐业史") },
    { ...CHINESE, ...title("陕西盐业史") },
  ],
  ["Greek letters in an English title", title("α-carotene in salt marshes"), title("β-carotene in salt marshes")],
  ["Chinese authors", CHINESE, { ...CHINESE, ...author("陳東明") }],
])("%s stay apart", (_, a, b) => {
  expect(areOne(a, b)).toBe(false);
});

test.each([
  ["Martı Yayınları", "Tuz Yayınları"],
  ["Wydawnictwo Mewa", "Wydawnictwo Czapla"],
  ["Heron Gallery", "Gannet Gallery"],
  ["دار النورس", "دار الملح"],
  ["海边出版社", "盐城出版社"],
])("%s and %s are two publishers", (a, b) => {
  expect([areOne(imprint(a), imprint(a), pages("160 p.")), areOne(imprint(a), imprint(b), pages("160 p."))]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["412 σελ.", { pages: 412 }],
  ["175 ص.", { pages: 175 }],
  ["197 עמ'", { pages: 197 }],
  ["4, 476面", { pages: 476 }],
  ["340쪽", { pages: 340 }],
  ["215ページ", { pages: 215 }],
  ["๒๕๐ หน้า", { pages: 250 }],
  ["२१६ पृ.", { pages: 216 }],
  ["312 tr.", { pages: 312 }],
  ["pp. vi. 448", { pages: 448 }],
  ["3册", { volumes: 3, pages: 0 }],
  ["2 sv.", { volumes: 2, pages: 0 }],
])("the extent %j is read", (text, expected) => {
  expect(readExtent(inOneScript({ title: "Αλάτι", extent: text }).extent)).toMatchObject(expected);
});

describe("a title in a script that is not romanized here", () => {
  test.each([
    [
      "ara",
      "طرق الملح في الساحل الشمالي",
      "Ṭuruq al-milḥ fī al-sāḥil al-shamālī",
      "Ṭuruq al-milḥ fī al-sāḥil al-gharbī",
    ],
    ["heb", "דרכי המלח בגליל", "Darkhe ha-melaḥ ba-Galil", "Darkhe ha-melaḥ ba-Negev"],
    ["hin", "नमक के रास्ते", "Namaka ke rāste", "Namaka ke śahara"],
    ["kor", "소금길의 역사와 문화", "Sogŭmkil ŭi yŏksa wa munhwa", "Sogŭmkil ŭi yŏksa wa chiri"],
  ])("(%s) is known by its sound, if year and pages agree", (language, original, same, other) => {
    const shared = { language, 100: null, 260: "## $c1994" };
    expect([
      areOne(title(original), title(same), shared),
      areOne(title(original), title(other), shared),
      areOne(title(original), { ...title(same), ...pages("290 p.") }, shared),
    ]).toEqual([true, false, false]);
  });

  test("is taken for a romanized one if ISBN, year and pages agree, and not by less", () => {
    const pinyin = book("chi", "Chen, Donghua", "Yan ye yu guo jia", "Hai bian");
    const isbn = { "020": "## $a9780306406157" };
    expect([isbn, { ...isbn, 300: null }, {}].map((shared) => areOne(CHINESE, pinyin, shared))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("parts two thin records that are romanized alike", () => {
    const linked = (original) => ({
      ...book("chi", "Chen, Donghua", "", "Hai bian"),
      245: "10 $6880-01$aShanxi yan ye",
      880: `10 $6245-01$a${original}`,
      300: null,
    });
    expect(areOne(linked("山西盐业"), linked("山西鹽業"), { 260: "## $c1994" })).toBe(true);
    expect(areOne({ ...linked("山西盐业"), 260: "## $c1994" }, linked("山西鹽業"))).toBe(true);
    expect(areOne({ ...linked("山西盐业"), 260: "## $c1994" }, linked("陕西盐业"))).toBe(false);
  });
});

test.each([
  ["nob", "nor", true],
  ["nno", "nor", true],
  ["nob", "nno", false],
])("%s and %s are one language: %s", (a, b, same) => {
  expect(areOne({ language: a }, { language: b })).toBe(same);
});

test.each([
  ["B. 2", "Bind II", "B. 3"],
  ["Otrā daļa", "2. daļa", "Pirmā daļa"],
  ["Pars prior", "Pars I", "Pars posterior"],
  ["上", "Jō", "下"],
  ["Xia ce", "下册", "Shang ce"],
])("the part %s is %s and not %s", (text, same, other) => {
  expect([areOne(part(text), part(same)), areOne(part(text), part(other))]).toEqual([true, false]);
});

test.each([
  ["Veinte poemas de sal", "20 poemas de sal", "30 poemas de sal"],
  ["Двенадцать соляных дорог", "12 соляных дорог", "13 соляных дорог"],
  ["De sale libri I-II", "De sale libri 1-2", "De sale libri III-V"],
  ["淸代靑海鹽業", "清代青海盐业", "明代青海盐业"],
])("the title %s is %s and not %s", (text, same, other) => {
  expect([areOne(title(text), title(same)), areOne(title(text), title(other))]).toEqual([true, false]);
});
