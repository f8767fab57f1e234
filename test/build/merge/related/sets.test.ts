import { expect, test } from "vitest";
import { volumeOrder } from "../../../../records/mappings/fields/volumes.ts";
import { edition, merged, title, unimarcEdition } from "../../../support/merge.ts";

const link = (id, text) => `#1 $1001${id}$12001 $a${text}`;
const sbn = (id, level, text, more) =>
  unimarcEdition(id, {
    LDR: `00000nam${level} 2200000   450 `,
    200: `1# $a${text}`,
    215: null,
    801: "#3 $aIT$bICCU",
    ...more,
  });
const listed = ({ related }) => related.map(({ kind, title, depth = 0 }) => `${kind} ${"-".repeat(depth)}${title}`);

test("SBN's 462 points up to a set and down to a volume, in one record", async () => {
  const { holding } = await merged({
    a: [
      sbn("top", 1, "Opere del sale", { 462: link("mid", "Tutti i romanzi") }),
      sbn("mid", 2, "Tutti i romanzi", {
        462: [link("top", "Opere del sale"), link("two", "2"), link("one", "1")],
        463: link("one", "1"),
      }),
      sbn("one", 2, "1", { 461: link("mid", "Tutti i romanzi") }),
      sbn("two", 2, "2"),
    ],
  });
  expect(listed(holding("a:mid"))).toEqual([
    "set Opere del sale",
    "volume Tutti i romanzi. 1",
    "volume Tutti i romanzi. 2",
  ]);
  expect(listed(holding("a:top"))).toEqual([
    "volume Tutti i romanzi",
    "volume -Tutti i romanzi. 1",
    "volume -Tutti i romanzi. 2",
  ]);
  expect(holding("a:two").title).toBe("Tutti i romanzi. 2");
});

test("a volume gets its number and its set's title from a set that alone has the link", async () => {
  const set = edition("set", {
    LDR: "00000nam a2200000 aa4500",
    ...title("Salzkunde"),
    300: "## $a2 v.",
    774: ["0# $gBd. 2$wb", "0# $gBd. 1$wc"],
  });
  const { holding } = await merged({ a: [set, edition("b", title("Der Handel")), edition("c", title("Die Salinen"))] });
  expect(listed(holding("a:set"))).toEqual([
    "volume Salzkunde. Bd. 1: Die Salinen",
    "volume Salzkunde. Bd. 2: Der Handel",
  ]);
  expect(holding("a:b").title).toBe("Salzkunde. Bd. 2: Der Handel");
});

test("sets that contain each other are each listed once", async () => {
  const ring = ["x", "y", "z"].map((id, n) =>
    sbn(id, 2, `Sale ${id}${id}${id}`, { 461: `#1 $0${"yzx"[n]}$v${n + 1}` }),
  );
  const { records } = await merged({ a: ring });
  expect(records.map(({ related }) => new Set(related.map(({ id }) => id)).size)).toEqual([2, 2, 2]);
});

test("a volume with a title of its own meets the same book catalogued alone, but not its neighbour of that title", async () => {
  const volume = (id, number) =>
    sbn(id, 2, `${number}: Drammi giocosi`, { 215: "## $a284 p.", 461: link("set", "Opere del sale") });
  const { clusters, works } = await merged({
    a: [
      volume("36", 36),
      volume("37", 37),
      sbn("5", 2, "5: Il ventaglio", { 215: "## $a90 p.", 461: link("set", "Opere del sale") }),
    ],
    b: [sbn("v", 0, "Il ventaglio", { 215: "## $a90 p." })],
  });
  expect(clusters).toEqual(["a:36", "a:37", "a:5 b:v"]);
  expect(works).toEqual(["36", "37", "5 v"]);
});

test.each([
  [["1", "1.2", "2", "2 bis", "10", "A", undefined]],
  [["Vol. IV", "V", "t. VI", "IX", "XL"]],
  [["Parte prima", "Tomo secondo", "Dritter Band", "quatrième partie"]],
])("%j is the order of volumes", (volumes) => {
  const keys = volumes.map(volumeOrder);
  expect(keys.slice(1).filter((key, at) => key <= keys[at])).toEqual([]);
});
