import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { book, iso2709, marc } from "../../support/marc.ts";
import { bytes, read, titleOf } from "../../support/reading.ts";

const marc21 = (title, id = "a", coding = " ") =>
  marc(`LDR 00000nam ${coding}2200000 a 4500`, `001 ${id}`, `245 10 $a${title}`);
const unimarc = (title, id = "a", sets = "0103") =>
  marc(
    "LDR 00000nam  2200000   450 ",
    `001 ${id}`,
    `100 ## $a19970924d1954    |||||itac${sets}    ba`,
    `200 1# $a${title}`,
  );
const encoded = (text, encoding) => iconv.encode(text, encoding).toString("latin1");
const readBytes = (records, settings) => read(iso2709(records, "latin1"), settings);
const one = async (record, settings) => (await readBytes([record], settings)).records[0];

describe.each([
  ["MARC 21", marc21],
  ["UNIMARC", unimarc],
])("one %s record, whatever it declares", (_, make) => {
  test.each([
    ["utf-8", "Příliš žluťoučký 東京"],
    ["windows-1252", "Perché la città è così"],
    ["windows-1252", "L’œuvre complète – “théâtre”"],
    ["windows-1252", "Über die Größe der Bücher"],
    ["windows-1252", "Cien años de soledad, edición de García Márquez"],
    ["cp850", "Perché la città è più bella così"],
    ["windows-1250", "Zażółć gęślą jaźń: książka o miłości"],
    ["windows-1250", "Osudy dobrého vojáka Švejka za světové války, příběhy"],
    ["windows-1251", "Преступление и наказание"],
    ["cp866", "Преступление и наказание"],
    ["koi8-r", "Преступление и наказание"],
    ["koi8-u", "Історія української літератури"],
    ["windows-1253", "Ιστορία της ελληνικής γλώσσας"],
    ["windows-1255", "תולדות הספרות העברית בימי הביניים"],
    ["windows-1256", "تاريخ الأدب العربي"],
  ])("%s: %s", async (encoding, title) => {
    expect(titleOf(await one(make(encoded(title, encoding))))).toBe(title);
  });
});

test.each([
  ["Caf\xe2e M\xe8uller \xa1\xe2od\xe2z", "Café Müller Łódź"],
  ["\x1b(NwOJNA I MIR\x1b(B, 1869", "Война и мир, 1869"],
  ["\x1b)N\xf7\xcf\xca\xce\xc1 x", "Война x"],
  ['\x1b(SAdru"a\x1b(B H\x1bb2\x1bsO', "Αγορά H₂O"],
  ["\x1b(2ylem\x1b(B \x1b(3cJGH\x1b(B", "שלום كتاب"],
  ['\x1b$1!0!!0"\x1b(B.', "一丁."],
  ["Phu&#x31B;ong \xe2&#x03B1;", "Phưong ά"],
  ["It&#x2019;s", "It’s"],
  ["\x1b(N\x1fKSMO\x1b(B", "Эксмо"],
  ["\x88The \x89end", "\x98The \x9cend"],
])("MARC-8 %j", async (written, title) => {
  const record = await one({
    ...marc21(""),
    fields: [
      { tag: "001", value: "a" },
      { tag: "245", value: `10\x1fa${written}` },
    ],
  });
  expect([titleOf(record), record.codes]).toEqual([title, []]);
});

test.each([
  ["\x88L'\x89\xc2et\xc2e \xc1a No\xc8el, M\xc9uller", "\x98L'\x9cété à Noël, Müller"],
  ["Societ\x1bW1A0a di Garc\x1bW1B1ua, Gogol\x1bW0 1=", "Società di García, Gogolʹ"],
  ["Cos\x0eu\x0f \x0eA\x0fe, \x0eO\x0fCechov", "Cosi è, Čechov"],
  ["M.\x1bo0\x0f Rossi \x1bo0\x0fet al.]".replace(" Rossi", "$b"), "M.°$b [et al.]"],
  ["\x1bHLa \x1bIlocandiera", "\x98La \x9clocandiera"],
  ["Niccol\xf2 e Ren\x1bW1B0e", "Niccolò e René"],
])("ISO 5426 and SBN's escapes %j", async (written, title) => {
  expect(titleOf(await one(unimarc(written)))).toBe(title);
});

test("each record of a file has its own character set, and a wrong declaration is reported", async () => {
  const { records } = await readBytes([
    marc21("Caf\xe2e et th\xe2e", "a", "a"),
    marc21(encoded("Café et thé", "utf8"), "b"),
    marc21("Caf\xe9 et th\xe9", "c"),
  ]);
  expect(records.map((record) => [titleOf(record), record.encoding, record.codes])).toEqual(
    ["marc-8", "utf-8", "windows-1252"].map((encoding) => ["Café et thé", encoding, ["encoding-declaration"]]),
  );
});

test("where the bytes cannot decide it says so; the rest of the file or the setting then does", async () => {
  const row = (title) => encoded(`${title}\n`, "windows-1250");
  const alone = await read(bytes(`title\n${row("Tři")}`));
  expect(alone.findings[0].message).toMatch(/"Tøi" in windows-1252.*"Tři" in windows-1250.*"encoding"/);
  expect(alone.records[0].codes).toEqual(["encoding-uncertain"]);
  const set = await read(bytes(`title\n${row("Tři")}`), { encoding: "CP1250" });
  const among = await read(
    bytes(`title\n${["Tři", "Příběhy českých měst", "Válka s mloky a jiné řeči"].map(row).join("")}`),
  );
  for (const { records } of [set, among]) expect([titleOf(records[0]), records[0].codes]).toEqual(["Tři", []]);
});

test("a character set that is not detected is doubted, and read when named", async () => {
  const record = unimarc(encoded("中国古代文学史研究 红楼梦", "gb18030"));
  expect((await one(record)).codes).toContain("encoding-uncertain");
  expect(titleOf(await one(record, { encoding: "gbk" }))).toBe("中国古代文学史研究 红楼梦");
});

test.each([
  ["CittÃ\xa0 perchÃ©", "Città perché", ["double-encoding"]],
  ["Itâ€™s Ð\x92Ð¾Ð¹Ð½Ð°", "It’s Война", ["double-encoding"]],
  ["CafÃƒÂ©", "Café", ["double-encoding"]],
  ["«PERCHÉ» « là\xa0» SÃO", "«PERCHÉ» « là\xa0» SÃO", []],
  ["Città \x1b(NMIR\x1b(B", "Città мир", ["leftover-escapes"]],
  ["Bad\x03ly\x1b \x93put\x94, 2007\x1311", "Badly “put”, 2007–11", ["control-character"]],
  ["\x88La \x89rosa, ˜Le œrouge, 5‰", "\x98La \x9crosa, \x98Le \x9crouge, 5‰", []],
  ["Caf\ufffd", "Caf\ufffd", ["lost-characters"]],
])("UTF-8 %j", async (written, title, codes) => {
  const [record] = (await read(iso2709([book({ id: "a", title: written })]))).records;
  expect([titleOf(record), record.codes]).toEqual([title, codes]);
});

test("a stray byte does not spoil a UTF-8 record", async () => {
  const utf8 = encoded("Příběhy měst", "utf8");
  expect(titleOf(await one(marc21(`${utf8} caf\xe9`, "a", "a")))).toBe("Příběhy měst café");
  expect(titleOf(await one(marc21(`${utf8} citt\xc3`, "a", "a")))).toBe("Příběhy měst citt\ufffd");
});

describe("non-sort marks that lost their ESC", () => {
  const titles = async (written) =>
    (await readBytes(written.map((title, index) => unimarc(title, `r${index}`)))).records.map(titleOf);

  test("are restored where the file has them throughout", async () => {
    const kept = ["Henrik Ibsen", "HIV Infection", "H. Ibsen", "Hamlet I"];
    expect(
      await titles([
        "HLa Ilocandiera",
        "HL' Iavaro",
        "HI Ipromessi sposi",
        "H2: Il Iteatro",
        "H[3]: IAtti",
        "HM. Plauti IComoediae",
        ...kept,
      ]),
    ).toEqual([
      ...[
        "\x98La \x9clocandiera",
        "\x98L'\x9cavaro",
        "\x98I \x9cpromessi sposi",
        "\x982: Il \x9cteatro",
        "\x98[3]: \x9cAtti",
        "\x98M. Plauti \x9cComoediae",
      ],
      ...kept,
    ]);
  });

  test("are left where it does not", async () => {
    const written = ["HLa Ilocandiera", "La tregua", "Il fu Mattia Pascal"];
    expect(await titles(written)).toEqual(written);
  });
});
