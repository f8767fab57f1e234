import { createHash } from "node:crypto";
import type { z } from "zod";
import type { DirectoryFile } from "../../model/config/directory.ts";
import { memberSchema } from "../../model/config/member.ts";
import { categoriesOfRegistryTypes } from "../../model/directory/categories.ts";
import type { ColumnKey } from "../../model/directory/columns.ts";
import { slugOf } from "../../model/directory/names.ts";
import { UsageError } from "../../model/errors.ts";
import { productKey } from "../../model/opac/product-names.ts";
import * as cells from "./cells.ts";
import type { Entry } from "./entry.ts";
import { findHeadings, type Headings } from "./headings.ts";
import type { Row } from "./table.ts";

type Values = Record<string, unknown>;

const asTyped: cells.CellReader = (cell) => cell;

/** Where a column's value goes in a member, if not under its own key, and how its cells are read. */
const COLUMNS: Partial<Record<ColumnKey, [path: string, read?: cells.CellReader]>> = {
  codes: ["codes", cells.list],
  latitude: ["latitude", cells.number],
  longitude: ["longitude", cells.number],
  categories: ["categories", cells.list],
  collective: ["collective", cells.yesOrNo],
  coverage: ["coverage", cells.coverage],
  coversRegions: ["covers.regions", cells.list],
  coversProvinces: ["covers.provinces", cells.list],
  coversCities: ["covers.cities", cells.list],
  website: ["website", cells.website],
  email: ["email", cells.email],
  requestEmail: ["request.email", cells.email],
  requestOpenurl: ["request.openurl"],
  created: ["created", cells.date],
  updated: ["updated", cells.date],
  section: ["section.name"],
  materials: ["section.materials", cells.materials],
  complete: ["section.complete", cells.yesOrNo],
  product: ["opac.product"],
  software: ["opac.label"],
  protocol: ["opac.protocol", cells.protocol],
  url: ["opac.url"],
  record: ["opac.record"],
  search: ["opac.search"],
  constants: ["opac.constants", cells.pairs],
  indexes: ["opac.indexes", cells.pairs],
  encoding: ["opac.encoding"],
  active: ["opac.active", cells.yesOrNo],
  priority: ["opac.priority", cells.number],
  timeout: ["opac.timeout", cells.number],
  cors: ["opac.cors", cells.yesOrNo],
  hits: ["opac.hits"],
  none: ["opac.none"],
};

const KINDS: Readonly<Record<string, string>> = {
  number: "a number",
  int: "a whole number",
  boolean: "yes or no",
  record: "a list such as vid=ABC; tab=Everything",
  object: "a list such as title=WTL; author=WAU",
};

const MOST_FAULTS = 10;

/** One entry for each row. Rows that repeat an id give the same library further sections and interfaces. */
export function entriesOfRows(rows: readonly Row[], source: DirectoryFile, models: readonly string[]): Entry[] {
  const headings = findHeadings(rows, source);
  const headingLine = headings.row.cells.join();
  const body = rows.filter((row) => row.line > headings.row.line && row.cells.join() !== headingLine);
  const columns = [...headings.columns].map(([key, position]) => {
    const [path, read = asTyped] = COLUMNS[key] ?? [key];
    return { path: path.split("."), read, position, all: body.map((row) => row.cells[position] ?? "") };
  });
  const names = new Map<unknown, unknown>();
  const faults: string[] = [];
  const entries = body.flatMap((row): Entry[] => {
    const values: Values = {};
    for (const { path, read, position, all } of columns) {
      const cell = row.cells[position];
      if (!cell) continue;
      const [outer, inner] = path;
      values[outer] = inner ? { ...(values[outer] as Values), [inner]: read(cell, all) } : read(cell, all);
    }
    if (Object.keys(values).length === 0) return [];
    const place = (path: readonly PropertyKey[]) => placeOf(source.file, row, headings, path);
    if (row.cells.findLastIndex(Boolean) >= headings.row.cells.length) {
      faults.push(`${place([])}: it has more cells than there are headings. Quote a value that holds the separator.`);
      return [];
    }
    const member = memberOf(values, source.defaults ?? {}, models);
    member.name ??= names.get(member.id);
    names.set(member.id, member.name);
    const result = memberSchema.safeParse(member, { reportInput: true });
    if (result.success) return [{ member: result.data, place }];
    const issues = result.error.issues.filter(({ path }) => path[0] !== "id" || member.id !== undefined);
    faults.push(...issues.map((issue) => `${place(issue.path)}: ${describe(issue)}.`));
    return [];
  });
  if (faults.length === 0) return entries;
  const more = faults.length > MOST_FAULTS ? [`… and ${faults.length - MOST_FAULTS} more.`] : [];
  throw new UsageError([...faults.slice(0, MOST_FAULTS), ...more].join("\n"));
}

function memberOf(values: Values, defaults: Values, models: readonly string[]): Values {
  const { administrativeType, functionalType, section, opac: own, ...given } = values;
  const member: Values = { ...defaults, ...given };
  member.id ??= madeId(given);
  const categories = categoriesOfRegistryTypes([administrativeType ?? [], functionalType ?? []].flat() as string[]);
  if (!given.categories && categories.length > 0) member.categories = categories;
  // Registries write 0 for a position that they do not know.
  if (member.latitude === 0 && member.longitude === 0) member.latitude = member.longitude = undefined;

  const { label, ...opac } = (own ?? {}) as Values;
  const isProduct = typeof label === "string" && !opac.product && (productKey(label) || models.includes(label));
  const named = isProduct ? { product: label } : label ? { label } : {};
  const inherited = opac.product || isProduct ? {} : (defaults.opac as Values);
  const settings = { ...inherited, ...opac, ...named };
  const isReachable = ["url", "record", "search", "product"].some((key) => key in settings);
  member.opac = isReachable && !section ? settings : undefined;
  if (section) member.sections = [{ ...section, interfaces: isReachable ? [settings] : [] }];
  return member;
}

function madeId({ isil, name, city }: Values): string | undefined {
  if (typeof isil === "string") return isil.replace(/[^\w.-]+/g, "-").replace(/^[._-]+/, "");
  if (typeof name !== "string") return undefined;
  const words = slugOf(`${name} ${city ?? ""}`);
  const plain = words.replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");
  if (plain === words && plain.length > 0 && plain.length <= 64) return plain;
  // What was cut off, or is in another script, may be all that tells two libraries apart.
  const digest = createHash("sha256").update(words).digest("hex").slice(0, 8);
  return plain ? `${plain.slice(0, 55)}-${digest}` : digest;
}

function placeOf(file: string, row: Row, { row: head, columns }: Headings, path: readonly PropertyKey[]): string {
  const dotted = path
    .join(".")
    .replace(/^sections\.\d+\.interfaces\.\d+/, "opac")
    .replace(/^sections\.\d+/, "section");
  const column = [...columns].find(([key]) => `${dotted}.`.startsWith(`${COLUMNS[key]?.[0] ?? key}.`));
  return `${file}, row ${row.line}${column ? `, column "${head.cells[column[1]]}"` : ""}`;
}

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code === "unrecognized_keys") return `there is no index called ${issue.keys.join(" or ")}`;
  if (issue.input === undefined) return "this cell is empty. Fill it in, or remove the row";
  const value = `"${String(issue.input)}"`;
  if (issue.code === "invalid_type") return `${value} must be ${KINDS[issue.expected] ?? issue.expected}`;
  if (issue.code === "invalid_value") return `${value} must be one of ${issue.values.join(", ")}`;
  return issue.message.startsWith("must") ? `${value} ${issue.message}` : `${value} is out of range (${issue.message})`;
}
