// What an entry in the browser's history remembers beside its address. No other file reads or writes that state.

/** A link, and how far below the top of the window it stood. */
export interface Anchor {
  selector: string;
  top: number;
}

export interface Entry {
  scroll?: number;
  /** The link by which the reader left. It goes back to its place on the screen, whatever has changed above it. */
  anchor?: Anchor;
  /** Which panels are open and what was typed in them, by name. */
  controls?: Record<string, unknown>;
  /** The results that led to this record: their address, the record's place among them, and how the list was left. */
  results?: { address: string; position: number; top?: number; controls?: Entry["controls"] };
}

/** The fragment that hands an entry to another page, where storage may not be shared. */
const HANDED = "#entry=";

/** Kept here too, because a browser may refuse to store it. */
let current: Entry = history.state ?? {};
let query = location.search;

export const entry = (): Entry => current;

/** Changes the present entry and, if given, its address. */
export function note(changes: Entry, address?: string): void {
  current = { ...current, ...changes };
  try {
    history.replaceState(current, "", address);
    query = location.search;
  } catch {
    // Safari allows a hundred of these in ten seconds. The next one makes up for this.
  }
}

/** Starts an entry. It throws where the browser refuses to change the address, as some do for a file on disk. */
export function startEntry(next: Entry, address: string, replace: boolean): void {
  history[replace ? "replaceState" : "pushState"](next, "", address);
  current = next;
  query = location.search;
}

/** The fragment with which the same view in another language goes on from this entry. */
export function handOver(): string {
  const { results, controls } = current;
  return results || controls ? HANDED + encodeURIComponent(JSON.stringify({ results, controls })) : "";
}

function takeOver(): Entry {
  try {
    const { results, controls } = JSON.parse(decodeURIComponent(location.hash.slice(HANDED.length)));
    return { results, controls };
  } catch {
    return {};
  }
}

if (location.hash.startsWith(HANDED)) note(takeOver(), location.pathname + location.search);

addEventListener("popstate", ({ state }) => {
  // A jump to a fragment makes an entry with no state, but the view is the same.
  if (state === null && location.search === query) note({ anchor: undefined });
  else current = state ?? {};
  query = location.search;
});
