import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Authorities } from "../../../build/normalize/headings/authorities.ts";
import { book, marc } from "../../support/marc.ts";
import { network } from "../../support/network.ts";

const authority = (id, ...lines) =>
  marc("LDR 00000nz  a2200000n  4500", `001 ${id}`, "008 001106n| azannaabn          |a aaa      ", lines);
const by = (id, ...more) => book({ id, title: `Book ${id}`, more });

/** What becomes of each heading, in a record of another member than the authorities'. */
async function united(authorities, ...headings) {
  const { holding } = await network()({ names: authorities, m: headings.map((heading, id) => by(`r${id}`, heading)) });
  return headings.map((_, id) => {
    const { names, subjects } = holding(`m:r${id}`);
    const { text, dates } = (names ?? subjects)[0];
    return dates ? `${text} (${dates})` : text;
  });
}

describe("an authority file", () => {
  const indexed = (name) =>
    network({ indexed: true })({ m: readFileSync(join(import.meta.dirname, "fixtures", name), "utf8") });
  const finder = (engine) => async (text) => {
    const { hits } = await engine.search({ ask: { box: text } });
    const records = await Promise.all(hits.map(({ id }) => engine.record(id)));
    return records
      .map(({ record }) => record.sources[0].id)
      .sort()
      .join(" ");
  };

  test("files a variant under the preferred form, with one reference to it", async () => {
    const { engine } = await indexed("authority-variant-stays-a-heading.mrk");
    const list = async (name) =>
      (await engine.scan({ list: { headings: name } })).entries.map(
        ({ text, see, count }) => `${text}: ${see ?? count}`,
      );
    expect(await list("author")).toEqual([
      "Ennor Drainage Commission: 1",
      "Nahrov, Ilʹi︠a︡, 1901-1970: 2",
      "Nakhroff, Elias: Nahrov, Ilʹi︠a︡",
      "Нахров, Илья: Nahrov, Ilʹi︠a︡",
    ]);
    expect(await list("subject")).toEqual([
      "Sea mills: Tide mills",
      "Tide mills: 1",
      "Tide mills -- England -- History: 1",
    ]);
    expect(await finder(engine)('"tide mills"')).toBe("b1 b4");
  });

  test("finds a work by its other titles, and a committee by its parent's acronym", async () => {
    const { engine } = await indexed("authority-titles-and-parent-bodies.mrk");
    expect(await Promise.all(["Weirbook", "Barrage", "EWB"].map(finder(engine)))).toEqual(["b3", "b1", "b2"]);
    expect(await Promise.all(["title:Weirbook", "title:Barrage"].map(finder(engine)))).toEqual(["b3", "b1"]);
  });

  test("unites a form with initials, but not a namesake with other dates, a qualifier or another number", async () => {
    const luigi = authority("n79000001", "100 1# $aPirandello, Luigi,$d1867-1936", "400 1# $aPIRANDELLO L.");
    const others = ["$d1950-", "$c(Photographer)", "$0n79000002"].map((more) => `100 1# $aPirandello, L.${more}`);
    expect(await united([luigi], "100 1# $aPIRANDELLO L.", "600 10 $aPirandello, L.$xLetters", ...others)).toEqual([
      "Pirandello, Luigi (1867-1936)",
      "Pirandello, Luigi, 1867-1936 -- Letters",
      "Pirandello, L. (1950-)",
      "Pirandello, L. (Photographer)",
      "Pirandello, L.",
    ]);
  });

  test("leaves a form that two people may have, a pseudonym, and a word that is also an acronym", async () => {
    const authorities = [
      authority("1", "100 1# $aRossi, Mario", "400 1# $aRossi, M.", "500 1# $aBianchi, Ugo"),
      authority("2", "100 1# $aRossi, Marco"),
      authority("3", "110 2# $aCommittee against Torture", "410 2# $aCAT"),
    ];
    expect(
      await united(
        authorities,
        "100 1# $aRossi, M.",
        "100 1# $aBianchi, Ugo",
        "650 #0 $aCat",
        "110 2# $aCAT.$bSecretariat",
      ),
    ).toEqual(["Rossi, M.", "Bianchi, Ugo", "Cat", "Committee against Torture. Secretariat"]);
  });

  test("leaves a subject in its own language", async () => {
    const italy = marc(
      "LDR 00000nx   2200000   450 ",
      "001 1",
      "100 ## $a19991014afrey50      ba0",
      "215 ## $aItalie",
      "415 ## $8freita$aItalia",
      "415 ## $8frefre$aRépublique italienne",
      "715 ## $aItaly",
    );
    const headings = ["Italia", "Italy", "République italienne"].map((text) => `651 #4 $a${text}`);
    expect(await united([italy], ...headings)).toEqual(["Italia", "Italy", "Italie"]);
  });

  test("settles on one form where two authorities each reject the other's", async () => {
    const forms = ["Tolstoy, Leo", "Tolstoj, Lev"];
    const authorities = [forms, forms.toReversed()].map(([own, other], id) =>
      authority(`a${id}`, `100 1# $a${own}`, `400 1# $a${other}`),
    );
    expect(await united(authorities, ...forms.map((form) => `100 1# $a${form}`))).toEqual([
      "Tolstoj, Lev",
      "Tolstoj, Lev",
    ]);
  });

  test("is read once for a heading, however many authorities and books share it", () => {
    const all = Array.from({ length: 2000 }, (_, id) => ({
      kind: "name",
      member: "m",
      heading: "Rossi, Mario",
      numbers: [`x${id}`],
      variants: [`Rossi ${id}`],
    }));
    let read = 0;
    const authorities = new Authorities((key) => {
      const filed = key.startsWith("number") ? [all[key.slice(8)]] : key === "heading rossi mario" ? all : [];
      read += filed.length;
      return filed;
    });
    const found = all.map(({ numbers: [number] }) =>
      authorities.find({ member: "m", use: "name", text: "Rossi, Mario", number }),
    );
    expect([found[7].variants, read]).toEqual([["Rossi 7"], 4000]);
  });
});

test("the report gives a line for each heading that looks like a variant of one other, and the line mends it", async () => {
  const night = network();
  const named = (names) => names.map((name, id) => by(`r${id}`, `100 1# $a${name}`));
  const members = {
    a: named(["PIRANDELLO L.", "PIRANDELLO L.", "Grazia Deledda", "Rossi, M.", "Verga, G.,$d1950-"]),
    b: named(["Pirandello, Luigi", "Deledda, Grazia", "Rossi, Mario", "Rossi, Marco", "Verga, Giovanni,$d1840-1922"]),
  };
  const lines = (await (await night(members)).findings("a", "variant-heading")).map(({ correction }) => correction);
  expect(lines).toEqual([
    '- { heading: "PIRANDELLO L.", to: "Pirandello, Luigi" }',
    '- { heading: "Grazia Deledda", to: "Deledda, Grazia" }',
  ]);
  const { holding, findings } = await night(members, `correct:\n${lines.join("\n")}`);
  expect(holding("a:r1").names[0].text).toBe("Pirandello, Luigi");
  expect([(await findings("a", "corrected")).length, await findings("a", "variant-heading")]).toEqual([3, []]);
});
