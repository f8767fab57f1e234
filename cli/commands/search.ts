import { type Command, Option } from "commander";
import { type CatalogueRecord, toCatalogueRecord } from "../../model/record/catalogue-record.ts";
import { type FolderOptions, projectFolders } from "../../project/folders.ts";
import {
  type Ask,
  type Engine,
  type Loosened,
  type Matched,
  type ScanRequest,
  SORTS,
  type Sort,
} from "../../search/api.ts";
import { blamingQuery, lastCommand } from "../../serve/commands.ts";
import { addCommand, wholeNumber } from "../options.ts";
import { count, plain, print, table } from "../output.ts";

interface Options extends FolderOptions {
  ccl?: boolean;
  best?: boolean;
  json?: boolean;
  limit: number;
  offset: number;
  sort: Sort;
}

export function register(program: Command): void {
  addCommand(program, "search <query...>", "Search the built site", [
    "search nome della rosa",
    "search --best the name of the rose by umberto eco",
    "search 'author:calvino year:1950-1959' --json",
    "search --ccl 'find TW cats or dogs and DA >1993'",
    "search --ccl 'find AW eco; find TW rosa; find s1 not s2'",
    "search --ccl 'scan AU calvino'",
  ])
    .option("--ccl", "read the query as commands, with ; between them")
    .addOption(new Option("--best", "search as the site's box does: forgiving, one hit for each work").conflicts("ccl"))
    .option("--limit <number>", "the most hits to show", wholeNumber(), 20)
    .option("--offset <number>", "how many hits to pass over", wholeNumber(), 0)
    .addOption(new Option("--sort <order>", "the order of the hits").choices(SORTS).default("relevance"))
    .option("--json", 'print {"total": N, "hits": [record…]}')
    .action(async (words: string[], options: Options) => {
      const { openSite } = await import("../../serve/site.ts");
      const engine = await openSite(projectFolders(options).out);
      const query = words.join(" ");
      if (options.ccl) await runCommands(engine, query, options);
      else await blamingQuery(query, () => find(engine, { box: query }, options));
    });
}

async function runCommands(engine: Engine, text: string, options: Options): Promise<void> {
  const ask = await lastCommand(engine, text, (number, ccl, total) => {
    process.stderr.write(`s${number}: ${count(total)} for ${plain(ccl)}\n`);
  });
  await blamingQuery(ask.ccl, async () => {
    const command = await engine.command(ask.ccl, ask.sets);
    await (command.verb === "scan" ? scan(engine, command, options) : find(engine, ask, options));
  });
}

async function find(engine: Engine, ask: Ask, { json, best, limit, offset, sort }: Options): Promise<void> {
  const { total, records, editions, matched, loosened } = await engine.fetch({
    ask,
    limit,
    offset,
    sort,
    best,
    works: best,
  });
  const hits = records.map(toCatalogueRecord);
  if (json) return print(JSON.stringify({ total, hits, editions, matched, loosened }));
  const shown = hits.length > 0 && hits.length < total ? `; ${offset + 1} to ${offset + hits.length} are shown` : "";
  await print(`${count(total)} ${best ? "work" : "record"}${total === 1 ? "" : "s"}${shown}`);
  if (loosened) await print(plain(describeLoosening(loosened)));
  for (const [index, hit] of hits.entries())
    await print(`\n${plain(describe(hit, offset + index + 1, editions?.[index], matched?.[index]))}`);
  if (total > 0) return;
  const spelling = (await engine.waysOut({ ask })).find((way) => way.kind === "spelling");
  if (spelling) await print(`"${plain(spelling.text)}" finds ${count(spelling.total)}.`);
}

function describeLoosening({ exact, changed, without }: Loosened): string {
  const ways = [
    ...changed.map(({ from, to }) => `"${to}" for "${from}"`),
    ...without.map((word) => `without "${word}"`),
  ];
  return `Includes near matches${ways.length ? `: ${ways.join(", ")}` : ""}.${exact === undefined ? "" : ` The exact search finds ${count(exact)}.`}`;
}

const PLACES: Partial<Record<Matched["kind"], string>> = {
  title: "another title",
  otherTitle: "another title",
  subject: "subjects",
};

function describe(hit: CatalogueRecord, number: number, editions = 1, matched?: Matched | null): string {
  const libraries = [...new Set(hit.holdings.map(({ library }) => library))];
  const holders = libraries.slice(0, 5).join(", ") + (libraries.length > 5 ? ` and ${libraries.length - 5} more` : "");
  const imprint = [hit.publisher, hit.year, editions > 1 && `one of ${count(editions)} editions`]
    .filter(Boolean)
    .join(", ");
  const why =
    matched &&
    `Found in ${PLACES[matched.kind] ?? matched.kind}: ${"text" in matched ? matched.text : matched.words.join(", ")}`;
  const lines = [hit.title, hit.authors.slice(0, 3).join("; "), imprint, why, `${hit.id} · ${holders}`];
  return `${`${number}.`.padEnd(3)} ${lines.filter(Boolean).join("\n    ")}`;
}

async function scan(engine: Engine, { list, from }: ScanRequest, { json, limit }: Options): Promise<void> {
  const entries = (await engine.scan({ list, from, limit })).entries.map(({ text, count, see }) => ({
    text,
    count,
    see,
  }));
  if (json) return print(JSON.stringify({ entries }));
  await print(
    table(
      ["Records", "Entry"],
      entries.map(({ text, count, see }) => [count, see ? `${text}, see ${see}` : text]),
    ),
  );
}
