import type { Sets } from "../../../search/api.ts";
import { toCcl } from "../../../search/query/to-ccl.ts";
import { engine } from "../../runtime/engine.ts";
import { changed, href, selectionAddress, selectionOf } from "../address.ts";
import { remember, searchHistory } from "../saved/history.ts";

/** The earlier sets that a command may name: `s1`, `#1` or `set=1`. The parser decides which it does. */
async function setsIn(text: string): Promise<Sets> {
  const numbers = new Set(text.match(/\d+/g));
  const sets: Sets = {};
  for (const { number, address } of searchHistory.get().sets) {
    if (!numbers.has(String(number))) continue;
    sets[number] = (await engine.search({ ...selectionOf(new URLSearchParams(address)), limit: 0 })).set;
  }
  return sets;
}

/** The address that a command leads to. Its sets are written out, so that it means the same on any device. */
export async function runCommand(text: string, scope?: string): Promise<string> {
  const typed = text.trim();
  const command = await engine.command(text, await setsIn(text));
  if (command.verb === "scan") {
    const { list, from } = command;
    const where = "words" in list ? { view: "dictionary", list: list.words } : { view: "browse", list: list.headings };
    return href({ ...where, from, in: scope });
  }
  const withoutSets = await engine.command(text).catch(() => undefined);
  if (JSON.stringify(withoutSets) === JSON.stringify(command)) return href({ ccl: typed, in: scope });
  const place = changed({ ccl: toCcl(command.query), in: scope });
  const { total } = await engine.search({ ...selectionOf(place), limit: 0 });
  remember({ address: selectionAddress(place), total, typed });
  return href({}, place);
}
