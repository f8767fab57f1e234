/**
 * How often a reader who knows what they want gets it first, beside MiniSearch and Pagefind:
 *
 *     schedario run --config bench/consortium.yaml
 *     tsx bench/known-items.ts bench/dist [--only Schedario,Forgiving,MiniSearch,Pagefind] [--misses]
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type CatalogueRecord, toCatalogueRecord } from "../model/record/catalogue-record.ts";
import { openSite } from "../serve/site.ts";
import { markdownTable } from "./figures.ts";
import { miniSearch, pagefind, type TopTen } from "./known-items/peers.ts";
import { drawKnownItems, type KnownItem } from "./known-items/queries.ts";

const QUERIES = 1000;
const ROWS: Record<string, (item: KnownItem) => boolean> = {
  "Title words and a surname": ({ kind }) => kind === "words",
  "Pasted title": ({ kind }) => kind === "pasted",
  "Pasted title, unique": ({ kind, unique }) => kind === "pasted" && unique,
  "Pasted title with a typing error": ({ kind }) => kind === "typo",
  All: () => true,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, misses: { type: "boolean" } },
});
const engine = await openSite(positionals[0] ?? "bench/dist");
const records: CatalogueRecord[] = [];
for await (const record of engine.records()) records.push(toCatalogueRecord(record));
const items = drawKnownItems(records, QUERIES);

/** A reader who finds nothing follows the spelling that is offered. */
const schedario: TopTen = async (box) => {
  let { hits } = await engine.search({ ask: { box }, limit: 10 });
  const spelling = hits.length
    ? undefined
    : (await engine.waysOut({ ask: { box } })).find(({ kind }) => kind === "spelling");
  if (spelling) ({ hits } = await engine.search({ ...spelling.selection, limit: 10 }));
  return hits.map(({ id }) => id);
};

/** Every edition is listed, since only one record counts. */
const forgiving: TopTen = async (box) =>
  (await engine.search({ ask: { box }, best: true, limit: 10 })).hits.map(({ id }) => id);

/** For each query, the rank of its record, or 0 if that is not among the first ten. */
async function ranksIn(name: string, topTen: TopTen): Promise<number[]> {
  const ranks: number[] = [];
  for (const { text, id } of items) {
    ranks.push((await topTen(text)).indexOf(id) + 1);
    if (ranks.length % 100 > 0) continue;
    console.error(`${name}: ${ranks.filter((rank) => rank === 1).length} of ${ranks.length} at rank 1`);
  }
  return ranks;
}

const wanted = (name: string): boolean => values.only?.split(",").includes(name) ?? true;
const ranks: Record<string, number[]> = {};
if (wanted("Schedario")) {
  ranks.Schedario = await ranksIn("Schedario", schedario);
  items.forEach(({ kind, text, id, unique }, at) => {
    if (values.misses && unique && ranks.Schedario[at] !== 1) console.error(kind, id, ranks.Schedario[at], text);
  });
}
if (wanted("Forgiving")) ranks.Forgiving = await ranksIn("Forgiving", forgiving);
if (wanted("MiniSearch")) ranks.MiniSearch = await ranksIn("MiniSearch", miniSearch(records));
if (wanted("Pagefind")) {
  const folder = mkdtempSync(join(tmpdir(), "known-items-"));
  try {
    // Node takes Pagefind's script for a module only if a package says so.
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const peer = await pagefind(records, folder);
    ranks.Pagefind = await ranksIn("Pagefind", peer.topTen).finally(peer.close);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const rows = Object.entries(ROWS).map(([name, belongs]) => {
  const cells = Object.values(ranks).map((all) => {
    const own = all.filter((_, at) => belongs(items[at]));
    const share = (best: number): string =>
      (own.filter((rank) => rank > 0 && rank <= best).length / own.length).toFixed(3);
    return `${share(1)} / ${share(10)}`;
  });
  return [name, String(items.filter(belongs).length), ...cells];
});
console.log(`${records.length.toLocaleString("en")} records. Success at rank 1 / in the top 10.\n`);
console.log(markdownTable(["Query", "Count", ...Object.keys(ranks)], rows));
