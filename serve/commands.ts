import { UsageError } from "../model/errors.ts";
import type { Engine, Sets } from "../search/api.ts";
import { SearchError } from "../search/errors.ts";
import { SEMANTICS } from "../search/query/semantics.ts";

const INDEX = SEMANTICS.flatMap(({ ccl }) => ccl).join("|");
const VERB = /^\s*(?:find|f|scan|s)\s/i;
/** `find` may be left out. A title may hold a semicolon too, so one ends a command only if another plainly begins. */
const OPERAND = new RegExp(`^[\\s(]*(?:(?:${INDEX})[\\s/<>]|\\p{L}+=|[sS#]\\d+\\b)`, "u");

function splitCommands(text: string): string[] {
  const commands: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/"[^"]*"|[;\n]/g)) {
    const rest = text.slice(index + 1);
    if (mark.startsWith('"') || !(VERB.test(rest) || (mark === ";" && OPERAND.test(rest)))) continue;
    commands.push(text.slice(start, index).trim());
    start = index + 1;
  }
  return [...commands.filter(Boolean), text.slice(start).replace(/;\s*$/, "").trim()];
}

/** Runs every command but the last, each making a numbered set. Gives the last one, with those sets. */
export async function lastCommand(
  engine: Engine,
  text: string,
  onSet?: (number: number, ccl: string, total: number) => void,
): Promise<{ ccl: string; sets: Sets }> {
  const commands = splitCommands(text);
  const sets: Sets = {};
  for (const [index, ccl] of commands.slice(0, -1).entries()) {
    const { total, set } = await blamingQuery(ccl, () => engine.search({ ask: { ccl, sets }, limit: 0 }));
    sets[index + 1] = set;
    onSet?.(index + 1, ccl, total);
  }
  return { ccl: commands[commands.length - 1], sets };
}

/** A query that the engine refuses is wrong usage. A site that it cannot read is not. */
export async function blamingQuery<T>(query: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SearchError) || "path" in error.problem) throw error;
    const { problem } = error;
    const pointer =
      "at" in problem ? `\n  ${query}\n  ${" ".repeat(problem.at)}${"^".repeat(problem.length || 1)}` : "";
    throw new UsageError(error.message + pointer, { cause: error });
  }
}
