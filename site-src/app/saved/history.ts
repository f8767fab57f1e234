import { soundEntries, stored } from "./stored.ts";

/** How many searches are remembered, beside those that the reader saves. */
const RECENT = 100;

/** A numbered set. Its address is all that it needs, and addresses outlive any change to the index. */
export interface SearchSet {
  number: number;
  /** The query of the search's address, without sort or page. */
  address: string;
  /** What it found when it last ran. */
  total: number;
  /** The command as typed, where the address has its earlier sets written out. */
  typed?: string;
  saved?: boolean;
}

/** A number is not given twice, so a command that names a removed set fails and does not mean another. */
export function readHistory(found: Record<string, unknown>): { last: number; sets: SearchSet[] } {
  const sets = soundEntries<SearchSet>(found.sets, { number: "number", address: "string", total: "number" });
  return { last: Math.max(Number(found.last) || 0, ...sets.map(({ number }) => number)), sets };
}

export const searchHistory = stored("history", readHistory);

/** A search that is repeated keeps its number. */
export function remember(search: Omit<SearchSet, "number">): void {
  searchHistory.update(({ last, sets }) => {
    const known = sets.find(({ address }) => address === search.address);
    if (known) return { last, sets: sets.map((set) => (set === known ? { ...set, ...search } : set)) };
    const all = [...sets, { number: last + 1, ...search }];
    const stale = new Set(all.filter(({ saved }) => !saved).slice(0, -RECENT));
    return { last: last + 1, sets: all.filter((set) => !stale.has(set)) };
  });
}
