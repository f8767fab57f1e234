import type { Sets } from "../../../search/api.ts";
import { toCcl } from "../../../search/query/to-ccl.ts";
import { mapLeaves, type Query } from "../../../search/query/tree.ts";
import { respelled } from "../../../search/text/analyse.ts";
import { engine } from "../../runtime/engine.ts";
import { changed, href, placeOf, selectionAddress, selectionOf } from "../address.ts";
import { remember, searchHistory } from "../saved/history.ts";

/** As many ids as fit in a command. */
const MOST_LISTED = 100;

/** A command matches exactly, so a search that was loosened stands in it as the records that it found. */
async function setOf(address: string): Promise<Query> {
  const selection = { ...selectionOf(placeOf(address)), works: false };
  const { set, loosened, total } = await engine.search({ ...selection, limit: 0 });
  if (!loosened || total === 0) return set;
  if (total > MOST_LISTED) {
    const changes = loosened.exact ? [] : [...loosened.changed, ...loosened.without.map((from) => ({ from, to: "" }))];
    const mended = (text: string): string => changes.reduce((each, { from, to }) => respelled(each, from, to), text);
    return mapLeaves(set, (leaf) => (leaf.op === "words" ? { ...leaf, text: mended(leaf.text) } : leaf));
  }
  const { hits } = await engine.search({ ...selection, limit: MOST_LISTED });
  return { op: "code", index: "id", values: hits.map(({ id }) => id) };
}

/** The earlier sets that a command may name: `s1`, `#1` or `set=1`. The parser decides which it does. */
async function setsIn(text: string): Promise<Sets> {
  const numbers = new Set(text.match(/(?<=(?:\bs|#|\bset\s*=?\s*))\d+/gi));
  const sets: Sets = {};
  for (const { number, address } of searchHistory.get().sets) {
    if (!numbers.has(String(number))) continue;
    sets[number] = await setOf(address);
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
