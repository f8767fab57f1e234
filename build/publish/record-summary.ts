import type { Description } from "../../model/record/document.ts";

/** Those responsible for the work, or else the first name of all. */
export function authorsOf({ names = [] }: Description): string[] {
  const primary = names.filter((name) => name.primary);
  return (primary.length > 0 ? primary : names.slice(0, 1)).slice(0, 3).map(({ text }) => text);
}

/** The line under a title in a list: "Eco, Umberto · Bompiani, 1980". */
export function detailsOf(record: Description): string {
  const imprint = [record.publishers?.[0], record.year].filter(Boolean).join(", ");
  return [authorsOf(record).join("; "), imprint].filter(Boolean).join(" · ");
}
