/**
 * How often the forgiving search puts the wanted book first, beside SQLite FTS5 and MiniSearch, and what it downloads:
 *
 *     tsx bench/forgiving.ts SITE… [--relevance ../shared/relevance] [--cost] [--tuning] [--alone] [--count 200] [--misses]
 *
 * Half of the records and topics are for tuning (`--tuning`); figures are reported on the other half.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type CatalogueRecord, toCatalogueRecord } from "../model/record/catalogue-record.ts";
import { openSite } from "../serve/site.ts";
import { markdownTable, median, percentile } from "./figures.ts";
import { type Cost, firstSearch } from "./forgiving/cost.ts";
import { cranfieldCsv, cranfieldTopics, ndcg } from "./forgiving/cranfield.ts";
import { fts5, fuzzyMiniSearch } from "./forgiving/peers.ts";
import { drawWanted, isSameBook, type Wanted } from "./forgiving/queries.ts";
import type { TopTen } from "./known-items/peers.ts";
import { drawKnownItems } from "./known-items/queries.ts";

const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    relevance: { type: "string" },
    count: { type: "string" },
    cost: flag,
    tuning: flag,
    alone: flag,
    misses: flag,
  },
});
const half = values.tuning ? 0 : 1;
const count = Number(values.count ?? 200);
const mean = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
const isMeant = { best: true, works: true };

/** The peers run with two weights for titles and names, since the better one differs from row to row. */
async function enginesOn(site: string): Promise<[Map<string, CatalogueRecord>, Record<string, TopTen>]> {
  const engine = await openSite(site);
  const records: CatalogueRecord[] = [];
  for await (const record of engine.records()) records.push(toCatalogueRecord(record));
  const ours =
    (more: object): TopTen =>
    async (box) =>
      (await engine.search({ ask: { box }, limit: 10, ...more })).hits.map(({ id }) => id);
  const peers: Record<string, TopTen> =
    values.alone || values.cost
      ? {}
      : {
          Exact: ours({}),
          FTS5: fts5(records, 1),
          "FTS5, titles × 4": fts5(records, 4),
          "MiniSearch, titles × 4": fuzzyMiniSearch(records, 4),
        };
  return [new Map(records.map((record) => [record.id, record])), { Forgiving: ours(isMeant), ...peers }];
}

const byRow = <Item extends { row: string }>(items: Item[]): [string, Item[]][] =>
  [...new Set(items.map(({ row }) => row))].map((row) => [row, items.filter((item) => item.row === row)]);

async function knownBooks(site: string): Promise<void> {
  const [records, engines] = await enginesOn(site);
  const rows: string[][] = [];
  for (const [row, wanted] of byRow(drawWanted([...records.values()], count, half))) {
    const cells = [row, String(wanted.length)];
    for (const [name, topTen] of Object.entries(engines)) {
      let first = 0;
      for (const { text, record } of wanted) {
        const hits = (await topTen(text)).map((id) => records.get(id) as CatalogueRecord);
        const rank = hits.findIndex((hit) => isSameBook(hit, record)) + 1;
        if (rank === 1) first++;
        else if (values.misses && name === "Forgiving")
          console.error(`${rank} ${text}\n    ${record.title}\n    ${hits[0]?.title}`);
      }
      cells.push((first / wanted.length).toFixed(3));
    }
    rows.push(cells);
  }
  console.log(`\n${site}, ${records.size.toLocaleString("en")} records. The book is first:\n`);
  console.log(markdownTable(["Query", "Count", ...Object.keys(engines)], rows));
}

async function topics(folder: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "cranfield-"));
  try {
    writeFileSync(join(scratch, "cranfield.csv"), cranfieldCsv(folder));
    const command = resolve(import.meta.dirname, "../bin/schedario.js");
    execFileSync(process.execPath, [command, "run", "cranfield.csv"], { cwd: scratch, stdio: "ignore" });
    const [records, engines] = await enginesOn(join(scratch, "dist"));
    const asked = cranfieldTopics(folder).filter((_, at) => at % 2 === half);
    const cells: string[] = [];
    for (const topTen of Object.values(engines)) {
      const scores: number[] = [];
      for (const { text, relevant } of asked) {
        scores.push(
          ndcg(
            (await topTen(text)).map((id) => records.get(id)?.sources[0].id ?? ""),
            relevant,
          ),
        );
      }
      cells.push(mean(scores).toFixed(3));
    }
    console.log(
      `\n${markdownTable(["Cranfield", "Count", ...Object.keys(engines)], [["nDCG@10", String(asked.length), ...cells]])}`,
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function costs(site: string): Promise<void> {
  const records = [...(await enginesOn(site))[0].values()];
  const sound = drawKnownItems(records, 3 * count).flatMap(({ kind, text }) => {
    if (kind !== "typo") return { row: kind === "words" ? "Title words and a surname" : "A pasted title", text };
    return [];
  });
  const rows: string[][] = [];
  const topical = sound.flatMap(({ text }, at) => {
    const words = text.match(/\p{L}{4,}/gu)?.slice(0, 1 + (at % 2));
    return words && at < 2 * count ? { row: at % 2 ? "Two words" : "One word", text: words.join(" ") } : [];
  });
  for (const [row, asked] of byRow<Pick<Wanted, "row" | "text">>([
    ...topical,
    ...sound,
    ...drawWanted(records, count, half),
  ])) {
    const cells = [row];
    for (const more of [{}, isMeant]) {
      const all: Cost[] = [];
      for (const { text } of asked) all.push(await firstSearch(site, { ask: { box: text }, ...more }));
      const [bytes, rounds] = [all.map(({ bytes }) => Math.round(bytes / 1000)), all.map(({ rounds }) => rounds)];
      cells.push(`${median(bytes)} / ${percentile(bytes, 0.95)}`, `${median(rounds)} / ${percentile(rounds, 0.95)}`);
    }
    rows.push(cells);
  }
  console.log(`\n${site}, ${records.length.toLocaleString("en")} records. A first search, median / 95th percentile:\n`);
  console.log(markdownTable(["Query", "Exact, kB", "Rounds", "Forgiving, kB", "Rounds"], rows));
}

for (const site of positionals) await (values.cost ? costs : knownBooks)(site);
if (values.relevance) await topics(values.relevance);
