import { plainWords } from "../../model/directory/names.ts";

/** Each turns a cell as people type it into what the configuration's schema takes, or leaves it for that to refuse. */
export type CellReader = (cell: string, column: readonly string[]) => unknown;

const oneOf = (meanings: Record<string, RegExp>) => (cell: string) =>
  Object.keys(meanings).find((meaning) => meanings[meaning].test(plainWords(cell))) ?? cell;

export const list = (cell: string): string[] => cell.split(/\s*[;,|\n]\s*/).filter(Boolean);

export function number(cell: string): number | string {
  const value = Number(cell.replace(",", ".").replace("−", "-").replace(/°$/, ""));
  return Number.isFinite(value) ? value : cell;
}

export function yesOrNo(cell: string): boolean | string {
  if (/^(yes|y|true|1|x|si|s|vero|oui|vrai)$/.test(plainWords(cell))) return true;
  return /^(no|n|false|0|falso|non|faux)$/.test(plainWords(cell)) ? false : cell;
}

/** `vid=39UPD:VU1; tab=Everything` */
export function pairs(cell: string): Record<string, string | false> | string {
  const found = cell.split(/\s*[;&\n]\s*/).flatMap((part) => (part ? [/^([^=]+?)\s*=\s*(.+)$/.exec(part)] : []));
  if (!found.every((pair) => pair !== null)) return cell;
  return Object.fromEntries(found.map(([, name, value]) => [name, value === "-" ? false : value]));
}

export const coverage = oneOf({
  national: /^na[tz]ional/,
  regional: /^regional/,
  provincial: /^provincial/,
  local: /^(local|city|comunale|urban)/,
});

export const protocol = oneOf({ web: /^(web|https?|www)$/, sru: /^sru$/, z3950: /^z ?39 ?50$/ });

const material = oneOf({
  monographs: /^(mono|book|libri|livres)/,
  serials: /^(serial|period)/,
  other: /^(other|altr|autre)/,
});

export const materials = (cell: string): string[] => list(cell).map(material);

/** Registries list several, and often leave out the scheme. */
export function website(cell: string): string {
  const [first] = cell.split(/[;\s]+/);
  return /^[\w-]+(\.[\w-]+)+(\/|$)/.test(first) ? `https://${first}` : first;
}

export const email = (cell: string): string => (list(cell)[0] ?? cell).replace(/^mailto:/i, "");

const DAY_AND_MONTH = /^(\d\d?)([./-])(\d\d?)\2(\d{4})\b/;

/** 03/04/2024 is read only if another date of its column shows which number is the month. */
export function date(cell: string, column: readonly string[]): string {
  const iso = (...parts: string[]) => parts.map((part) => part.padStart(2, "0")).join("-");
  const yearFirst = /^(\d{4})[./-](\d\d?)[./-](\d\d?)(?!\d)/.exec(cell);
  if (yearFirst) return iso(...yearFirst.slice(1));
  // A cell that has lost its date format shows a count of days.
  if (/^\d{5}$/.test(cell)) return new Date(Date.UTC(1899, 11, 30 + Number(cell))).toISOString().slice(0, 10);
  const [, first, mark, second, year] = DAY_AND_MONTH.exec(cell) ?? [];
  if (!year) return cell;
  const passes12 = (group: number) => column.some((other) => Number(DAY_AND_MONTH.exec(other)?.[group]) > 12);
  if (mark === "." || Number(first) === Number(second)) return iso(year, second, first);
  const [dayFirst, monthFirst] = [passes12(1), passes12(3)];
  if (dayFirst === monthFirst) return cell;
  return dayFirst ? iso(year, second, first) : iso(year, first, second);
}
