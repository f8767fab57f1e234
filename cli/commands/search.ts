import { type Command, Option } from "commander";
import { type FolderOptions, projectFolders } from "../../harvest/folders.ts";
import { type CatalogueRecord, toCatalogueRecord } from "../../model/catalogue-record.ts";
import { UsageError } from "../../model/errors.ts";
import { type Ask, type Engine, type ScanRequest, type Sets, SORTS, type Sort } from "../../search/api.ts";
import { SearchError } from "../../search/errors.ts";
import { addCommand, wholeNumber } from "../options.ts";
import { count, plain, print, table } from "../output.ts";

interface Options extends FolderOptions {
  ccl?: boolean;
  json?: boolean;
  limit: number;
  offset: number;
  sort: Sort;
}

export function register(program: Command): void {
  addCommand(program, "search <query...>", "Search the built site", [
    "search nome della rosa",
    "search 'author:calvino year:1950-1959' --json",
    "search --ccl 'find TW cats or dogs and DA >1993'",
    "search --ccl 'find AW eco; find TW rosa; find s1 not s2'",
    "search --ccl 'scan AU calvino'",
  ])
    .option("--ccl", "read the query as commands, with ; between them")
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

/** Each `find` but the last makes a numbered set for those after it. */
async function runCommands(engine: Engine, text: string, options: Options): Promise<void> {
  const commands = text.split(/[;\n](?=\s*(?:find|f|scan|s)\s)(?=(?:[^"]*"[^"]*")*[^"]*$)/i).map((each) => each.trim());
  const sets: Sets = {};
  for (const [index, ccl] of commands.entries()) {
    await blamingQuery(ccl, async () => {
      if (index < commands.length - 1) {
        const { total, set } = await engine.search({ ask: { ccl, sets }, limit: 0 });
        sets[index + 1] = set;
        process.stderr.write(`s${index + 1}: ${count(total)} for ${plain(ccl)}\n`);
        return;
      }
      const command = await engine.command(ccl, sets);
      await (command.verb === "scan" ? scan(engine, command, options) : find(engine, { ccl, sets }, options));
    });
  }
}

/** A query that the engine refuses is wrong usage. A site that it cannot read is not. */
async function blamingQuery(query: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SearchError) || "path" in error.problem) throw error;
    const { problem } = error;
    const pointer =
      "at" in problem ? `\n  ${query}\n  ${" ".repeat(problem.at)}${"^".repeat(problem.length || 1)}` : "";
    throw new UsageError(error.message + pointer);
  }
}

async function find(engine: Engine, ask: Ask, { json, limit, offset, sort }: Options): Promise<void> {
  const { total, records } = await engine.fetch({ ask, limit, offset, sort });
  const hits = records.map(toCatalogueRecord);
  if (json) return print(JSON.stringify({ total, hits }));
  const shown = hits.length > 0 && hits.length < total ? `; ${offset + 1} to ${offset + hits.length} are shown` : "";
  await print(`${count(total)} record${total === 1 ? "" : "s"}${shown}`);
  for (const [index, hit] of hits.entries()) await print(`\n${plain(describe(hit, offset + index + 1))}`);
  if (total > 0) return;
  const spelling = (await engine.waysOut({ ask })).find((way) => way.kind === "spelling");
  if (spelling) await print(`"${plain(spelling.text)}" finds ${count(spelling.total)}.`);
}

function describe(hit: CatalogueRecord, number: number): string {
  const libraries = [...new Set(hit.holdings.map(({ library }) => library))];
  const holders = libraries.slice(0, 5).join(", ") + (libraries.length > 5 ? ` and ${libraries.length - 5} more` : "");
  const imprint = [hit.publisher, hit.year].filter(Boolean).join(", ");
  const lines = [hit.title, hit.authors.slice(0, 3).join("; "), imprint, `${hit.id} · ${holders}`];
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
