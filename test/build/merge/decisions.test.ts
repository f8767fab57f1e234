import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkOverrides } from "../../../build/merge/decisions/check.ts";
import { explain, explainRecord } from "../../../build/merge/explain.ts";
import { withBuildContext } from "../../../build/with-context.ts";
import { silentReporter } from "../../../model/progress.ts";
import { adoptLedger } from "../../../project/ledger/adopt.ts";
import { ledgerPath } from "../../../project/ledger/file.ts";
import { consortium } from "../../support/harvest.ts";
import { edition } from "../../support/merge.ts";
import { network } from "../../support/network.ts";

const titled = (title) => (id, changes) => edition(id, { 245: `10 $a${title}`, ...changes });
const [salt, garden, winter] = ["The salt roads", "Gardens of the southern hills", "A winter at sea"].map(titled);
const ISBN = { "020": "## $a0140449132" };

describe("hide", () => {
  test.each(["a:1", "isbn:0-14-044913-2", "UNION", "https://example.org/?record=UNION"])(
    "by %s takes out every holder's record, through a renumbering and a change of holders",
    async (name) => {
      const night = network();
      const first = await night({ a: [salt("1", ISBN), garden("2")], b: [salt("7")] });
      const { id } = first.holding("a:1");
      const hide = `hide:\n  - { record: "${name.replace("UNION", id)}", reason: Asked }`;
      const hidden = await night({ a: [salt("1", ISBN), garden("2")], b: [salt("7")] }, hide);
      expect(hidden).toMatchObject({ clusters: ["a:2"], retired: [{ id }], warnings: [] });
      expect(hidden.summaries[0]).toMatchObject({ read: 2, published: 1, reported: 1, hidden: 1 });
      const swapped = await night({ a: [garden("1"), salt("2", ISBN)], b: [salt("7")], c: [salt("x")] }, hide);
      expect(swapped.clusters).toEqual(["a:1"]);
      const fuller = salt("9", { 260: "## $aLondon :$bHeron,$c1994." });
      expect((await night({ a: [garden("1")], d: [fuller] }, hide)).clusters).toEqual(["a:1"]);
      const lifted = await night({ a: [garden("1"), salt("2", ISBN)] });
      expect([lifted.holding("a:2").id, lifted.summaries[0].published]).toEqual([id, 2]);
      expect(lifted.warnings).toContainEqual(expect.stringMatching(/^No longer hidden.*: a:2\./));
    },
  );

  test("follows a record with no year, even when it is written on the night of the renumbering", async () => {
    const night = network();
    const undated = (id) => salt(id, { year: "    ", 260: null });
    await night({ a: [undated("1"), garden("2")] });
    expect((await night({ a: [undated("n1"), garden("n2")] }, "hide: [a:1]")).clusters).toEqual(["a:n2"]);
  });

  test("says when an id has passed to another book, and when a like record is still published", async () => {
    const night = network();
    const other = salt("5", { 250: "## $aLarge print ed.", 300: "## $a512 p." });
    expect((await night({ a: [salt("1"), garden("2")], b: [other] }, "hide: [a:1]")).warnings).toEqual([
      expect.stringMatching(/line 1: .* same title, author and year as b:5/),
    ]);
    const { warnings } = await night(
      { a: [salt("2"), garden("1")], b: [other] },
      "hide: [a:1]\nseparate: [[a:2, b:5]]",
    );
    expect(warnings).toContainEqual(expect.stringMatching(/line 1: a:1 is now the id of another record.*become a:2/));
  });

  test("lets go of a record that was merged with the hidden one by mistake", async () => {
    const night = network();
    const members = { a: [salt("1")], b: [salt("7")] };
    expect((await night(members, "hide: [a:1]")).clusters).toEqual([]);
    expect(await night(members, "hide: [a:1]\nseparate: [[a:1, b:7]]")).toMatchObject({
      clusters: ["b:7"],
      warnings: [],
    });
  });
});

describe("correct", () => {
  test("changes a record's fields before matching, follows it, and lets its member's changes through", async () => {
    const night = network();
    const correct = 'correct:\n  - { record: "a:1", year: 1994, subject: Salt, isbn: [] }';
    const first = await night({ a: [salt("1", { year: 1949, ...ISBN })], b: [salt("7")] }, correct);
    expect(first.records).toMatchObject([{ year: 1994, isbn: undefined, subjects: [{ text: "Salt" }] }]);
    expect((await first.findings("a", "corrected"))[0]).toMatchObject({
      id: "1",
      message: expect.stringContaining('year: "1949" is shown as "1994"'),
    });
    const changed = salt("n1", { year: 1949, 500: "## $aSigned.", ...ISBN });
    expect((await night({ a: [changed] }, correct)).records).toMatchObject([
      { year: 1994, notes: [{ text: "Signed" }] },
    ]);
    const mended = await night({ a: [salt("n1", { 650: "#0 $aSalt" })] }, correct);
    expect(mended.warnings).toContainEqual(expect.stringMatching(/line 2: the record already says this/));
    expect(await mended.findings("a", "corrected")).toEqual([]);
    expect((await night({ a: [garden("2")] }, correct)).records).toMatchObject([{ subjects: undefined }]);
  });

  test("of a union record holds for a source that joins it later", async () => {
    const night = network();
    const [{ id }] = (await night({ a: [salt("1")] })).records;
    const correct = `correct: [{ record: ${id}, publisher: Heron Books Ltd }]`;
    await night({ a: [salt("1")] }, correct);
    const { records } = await night({ a: [salt("1")], b: [salt("7", { 490: "0# $aHeron classics" })] }, correct);
    expect(records).toMatchObject([{ id, publishers: ["Heron Books Ltd"], series: [{}] }]);
  });

  test("changes a heading as a name, a subject and a series, but not a namesake's", async () => {
    const records = [
      salt("1", { 100: "1# $aPIRANDELLO L.", 490: "0# $aOscar moderny", 650: "#0 $aTeatro$zItalia" }),
      garden("2", { 100: "1# $aPirandello, L.,$d1950-", 600: "10 $aPirandello, L.$xLetters" }),
      winter("3", { 650: ["#0 $aC++", "#0 $aC"] }),
    ];
    const { holding, warnings } = await network()(
      { a: records },
      `correct:
  - { heading: PIRANDELLO L., to: "Pirandello, Luigi, 1867-1936" }
  - { heading: Oscar moderny, to: Oscar moderni }
  - { heading: Teatro, to: Theater }
  - { heading: Theater, to: Theatre }
  - { heading: C, to: C (Language) }
  - { heading: Nobody, to: Somebody }`,
    );
    expect(holding("a:1")).toMatchObject({
      names: [{ text: "Pirandello, Luigi", dates: "1867-1936" }],
      series: [{ title: "Oscar moderni" }],
      subjects: [{ text: "Theatre -- Italia" }],
    });
    expect(holding("a:2")).toMatchObject({
      names: [{ text: "Pirandello, L." }],
      subjects: [{ text: "Pirandello, Luigi, 1867-1936 -- Letters" }],
    });
    expect(holding("a:3").subjects).toMatchObject([{ text: "C++" }, { text: "C (Language)" }]);
    expect(warnings).toEqual([expect.stringMatching(/line 7: no record has the heading "Nobody"/)]);
  });
});

describe("a forced or forbidden merge", () => {
  const later = (id) => salt(id, { year: 2010 });

  test("survives a renumbering that reuses the numbers, and a change of member id", async () => {
    const night = network();
    const overrides = "merge: [[a:1, a:2]]\nseparate: [[a:3, b:3]]";
    await night({ a: [salt("1"), later("2"), garden("3")], b: [garden("3")] }, overrides);
    const records = [garden("1"), salt("2"), later("3")];
    expect((await night({ a: records, b: [garden("x")] }, overrides)).clusters).toEqual(["a:1", "a:2 a:3", "b:x"]);
    const renamed = await night({ c: { records, formerly: ["a"] }, b: [garden("x")] }, overrides);
    expect(renamed.clusters).toEqual(["b:x", "c:1", "c:2 c:3"]);
  });

  test("takes union ids, including one that a wrong merge has retired", async () => {
    const night = network();
    const [older, younger] = (await night({ a: [salt("1")], b: [later("2")] })).records.map(({ id }) => id);
    const members = { a: [salt("1")], b: [later("2")] };
    for (const _ of [1, 2])
      expect(await night(members, `merge: [[${older}, ${younger}]]`)).toMatchObject({
        clusters: ["a:1 b:2"],
        warnings: [],
      });
    const { records, warnings } = await night({ a: [salt("1")], b: [salt("2")] }, `separate: [[${older}, ${younger}]]`);
    expect([records.map(({ id }) => id), warnings]).toEqual([[older, younger], []]);
  });
});

test("whatever matches nothing gives a warning, on every build", async () => {
  const night = network();
  const a = {
    records: [salt("1"), garden("2", { 590: "## $aGone" })],
    suppress: ["590a = gone", "590", "001 = 9"],
    mapping: { note: "+599a" },
    holdings: { field: "949" },
  };
  for (const _ of [1, 2]) {
    const { warnings } = await night(
      { a },
      "hide: [b000000000]\nignore: [oclc:1]\ncorrect: [{ record: a:9, year: 1 }]\nsameWork: [[a:1, a:8]]",
    );
    expect(warnings.map((warning) => warning.replace(/[.,] (Correct|so).*/, ""))).toEqual([
      'a: the suppress rule "001 = 9" matches no record',
      'a: the mapping "note: +599a" matches no record',
      "a: the holdings field 949 matches no record",
      "overrides.yaml, line 2: no record is matched on oclc:1",
      "overrides.yaml, line 3: the catalogue has no record a:9",
      "overrides.yaml, line 4: the catalogue has no record a:8",
      "overrides.yaml, line 1: the catalogue has no record b000000000",
    ]);
  }
});

test.each([
  ["hid: []", /line 1: unknown key "hid".*"hide"/],
  ["hide:\n  - { record: isbn:123 }", /line 2: .*valid ISBN/],
  ["correct:\n  - { heading: A, to: Pirandello, Luigi }", /line 2: "Luigi" has no value. Put quotes/],
  ["correct:\n  - { record: m:1 }", /line 2: a correction has either/],
  ["correct:\n  - { record: m:1, yaer: 1947 }", /unknown key "yaer".*"year"/],
  ["correct:\n  - { heading: A, to: B }\n  - { heading: B, to: A }", /go round in a circle/],
  ["correct:\n  - { heading: A, to: B }\n  - { heading: a, to: C }", /line 3: .*already corrected to "B"/],
  ["merge: [[m:1, m:2]]\nseparate: [[m:2, m:1]]", /line 2: .*also to be merged/],
])("check refuses %j", async (overrides, message) => {
  const site = consortium({ members: [{ id: "m" }], overrides: "overrides.yaml" }, { "overrides.yaml": overrides });
  const project = await site.project();
  expect(() => checkOverrides(project)).toThrow(message);
});

test("explain takes a union id or an address, and says what the overrides file does", async () => {
  const night = network();
  const members = { a: [salt("1"), garden("2")], b: [salt("7")] };
  const { holding } = await night(members);
  const [one, other] = [holding("a:1").id, holding("a:2").id];
  const { site } = await night(members, "hide: [a:2]\ncorrect: [{ record: b:7, place: Leeds }]");
  const using = async (work) => withBuildContext(await site.project(), { reporter: silentReporter, workers: 0 }, work);
  expect(await using((context) => explainRecord(context, `https://example.org/records/${one}/`))).toMatchObject({
    record: one,
    sources: [
      { id: "1" },
      {
        id: "7",
        reason: expect.stringMatching(/same edition/),
        corrections: [{ to: "Leeds", place: "overrides.yaml, line 2" }],
      },
    ],
  });
  expect(await using((context) => explain(context, one, other.toUpperCase()))).toMatchObject({
    merged: false,
    sources: [{ record: one }, { record: other, hidden: "overrides.yaml, line 1" }],
  });
});

test("a ledger of format 2 still has its ids and its pins", async () => {
  // In it, the name a:1 was pinned for "hide" to the first book, and the member then swapped its two numbers.
  const night = network();
  const { site } = await night({ a: [winter("3")] });
  copyFileSync(join(import.meta.dirname, "fixtures/format-2.ledger"), ledgerPath(site.store));
  const { records, retired } = await night({ a: [garden("1"), salt("2")] }, "hide: [a:1]");
  expect([records.map(({ id, title }) => `${id} ${title}`), retired]).toEqual([
    ["g2kvvbdg3e Gardens of the southern hills"],
    [{ id: "jrdebyfq3w" }],
  ]);
});

test("a ledger takes over the ids that only another copy of it has", async () => {
  const night = network();
  const { site } = await night({ a: [salt("1")] });
  const [path, store] = [ledgerPath(site.store), site.store];
  const stale = readFileSync(path);
  const lost = (await night({ a: [salt("1"), garden("2")] })).holding("a:2").id;
  const published = readFileSync(path);
  expect(adoptLedger(store, stale, "stale")).toBe(false);
  rmSync(path);
  expect(adoptLedger(store, stale, "stale")).toBe(true);
  const added = (await night({ a: [salt("1"), winter("3")] })).holding("a:3").id;
  expect([adoptLedger(store, published, "site"), adoptLedger(store, published, "site")]).toEqual([true, false]);
  const last = await night({ a: [salt("1"), winter("3")] });
  expect([last.holding("a:3").id, last.retired]).toEqual([added, [{ id: lost }]]);
});
