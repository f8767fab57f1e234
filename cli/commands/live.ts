import { type Command, InvalidArgumentError, Option } from "commander";
import type { LiveResult } from "../../live/live.ts";
import { MATERIALS } from "../../model/directory/categories.ts";
import type { Material } from "../../model/directory/interfaces.ts";
import { UsageError } from "../../model/errors.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addQueryOptions, type QueryOptions, queryOf } from "../opac-query.ts";
import { addCommand } from "../options.ts";
import { count, plain, print } from "../output.ts";

type Lists = Partial<Record<"member" | "group" | "region" | "province" | "city" | "category", string[]>>;
type Options = FolderOptions &
  QueryOptions &
  Lists & { material?: Material; timeout?: number; positive?: boolean; json?: boolean };

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function seconds(value: string): number {
  if (Number(value) > 0 && Number(value) <= 600) return Number(value);
  throw new InvalidArgumentError("Give a number of seconds, up to 600.");
}

export function register(program: Command): void {
  const command = addCommand(program, "live [query...]", "Send one query to the members' own catalogues, now", [
    'live "nome della rosa"',
    "live --title rosa --author eco --region Toscana --positive",
    "live --isbn 9788845207051 --group spettacolo --json",
  ]);
  addQueryOptions(command)
    .option("--member <id>", "ask only this member (this and the next five may be repeated)", repeated)
    .option("--group <id>", "ask only the members of this group", repeated)
    .option("--region <name>", "ask only the catalogues of this region", repeated)
    .option("--province <name>", "ask only the catalogues of this province", repeated)
    .option("--city <name>", "ask only the catalogues of this city", repeated)
    .option("--category <name>", "ask only libraries of this category", repeated)
    .addOption(new Option("--material <kind>", "ask only the sections that describe this").choices(MATERIALS))
    .option("--timeout <seconds>", "wait this long for each, whatever its own time-out", seconds)
    .option("--positive", "show only the catalogues that have hits")
    .option("--json", "print the answers as JSON once all are in")
    .action(async (words: string[], options: Options) => {
      const query = queryOf(words, options);
      if (Object.keys(query).length === 0) {
        throw new UsageError("Say what to search for: some words, or --title, --author or another field.");
      }
      const { loadProject } = await import("../../project/project.ts");
      const { searchLive } = await import("../../live/live.ts");
      const project = await loadProject(options);
      const isShown = ({ outcome }: LiveResult) => !options.positive || outcome === "hits";
      const width = Math.min(24, Math.max(...project.config.members.map(({ id }) => id.length)));
      const results = await searchLive(project, query, {
        members: options.member,
        groups: options.group,
        regions: options.region,
        provinces: options.province,
        cities: options.city,
        categories: options.category,
        material: options.material,
        timeout: options.timeout,
        onResult: (result) => !options.json && isShown(result) && process.stdout.write(lineOf(result, width)),
      });
      if (options.json) await print(JSON.stringify({ query, results: results.filter(isShown) }));
      const tally = Object.keys(WORDS).flatMap((outcome) => {
        const found = results.filter((result) => result.outcome === outcome).length;
        return found > 0 ? [`${count(found)} ${WORDS[outcome as keyof typeof WORDS]}`] : [];
      });
      process.stderr.write(`Catalogues: ${tally.join(", ")}.\n`);
    });
}

const WORDS: Record<LiveResult["outcome"], string> = {
  hits: "with hits",
  none: "none",
  unreachable: "unreachable",
  "timed-out": "timed out",
  error: "error",
  "not-asked": "not asked",
};

function lineOf(result: LiveResult, width: number): string {
  const { member, name, section, outcome, hits, message, protocol, url, leftOut = [], asKeywords = [] } = result;
  const answer = hits ? `${count(hits)} ${hits === 1 ? "hit" : "hits"}` : WORDS[outcome];
  const remarks = [
    message,
    leftOut.length > 0 && `left out: ${leftOut.join(", ")}`,
    asKeywords.length > 0 && `as keywords: ${asKeywords.join(", ")}`,
  ].filter(Boolean);
  const hasPage = protocol === "web" && (outcome === "hits" || outcome === "not-asked");
  const cells = [member.padEnd(width), answer.padEnd(12), section ? `${name}: ${section}` : name];
  const line = [...cells, remarks.length > 0 && `(${remarks.join("; ")})`, hasPage && url].filter(Boolean).join("  ");
  return `${plain(line).replaceAll("\n", " ")}\n`;
}
