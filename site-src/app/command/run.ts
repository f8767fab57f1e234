import type { Sets } from "../../../search/api.ts";
import { toCcl } from "../../../search/query/to-ccl.ts";
import { engine } from "../../runtime/engine.ts";
import { changed, href, selectionAddress, selectionOf } from "../address.ts";
import { remember, searchHistory } from "../saved/history.ts";

/** The earlier sets that a command may name. One that is not in the history is left for the parser to point at. */
async function setsIn(text: string): Promise<Sets> {
  const named = new Set([...text.matchAll(/(?:\bs|#)(\d+)\b/gi)].map(([, number]) => Number(number)));
  const sets: Sets = {};
  for (const { number, address } of searchHistory.get().sets) {
    if (named.has(number))
      sets[number] = (await engine.search({ ...selectionOf(new URLSearchParams(address)), limit: 0 })).set;
  }
  return sets;
}

/** The address that a command leads to. Its sets are written out, so that it means the same on any device. */
export async function runCommand(typed: string, scope?: string): Promise<string> {
  const sets = await setsIn(typed);
  const command = await engine.command(typed, sets);
  if (command.verb === "scan") {
    const { list, from } = command;
    const where = "words" in list ? { view: "dictionary", list: list.words } : { view: "browse", list: list.headings };
    return href({ ...where, from, in: scope });
  }
  if (Object.keys(sets).length === 0) return href({ ccl: typed.trim(), in: scope });
  const place = changed({ ccl: toCcl(command.query), in: scope });
  const { total } = await engine.search({ ...selectionOf(place), limit: 0 });
  remember({ address: selectionAddress(place), total, typed: typed.trim() });
  return href({}, place);
}
