import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { z } from "zod";
import { validate } from "../../../model/config/validate.ts";
import { type Path, YamlFile } from "../../../model/config/yaml-file.ts";
import { codeOf, messageOf, UsageError } from "../../../model/errors.ts";
import type { Project } from "../../../model/project.ts";
import type { Fields, HeadingCorrection } from "../../normalize/corrections.ts";
import { formOf } from "../../normalize/headings/forms.ts";
import { overridesSchema } from "./overrides-schema.ts";
import { type Reference, referenceText } from "./references.ts";

/** One line of the overrides file. */
export interface Override {
  /** Its file and line. */
  place: string;
  records: Reference[];
}

/** The keys whose lines each list several records. */
export const GROUPINGS = ["merge", "separate", "sameWork", "separateWorks"] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface Overrides extends Record<Grouping, Override[]> {
  /** The place of each identifier to disregard, by "scheme:value". */
  ignore: Map<string, string>;
  /** The reasons are left behind, so that nothing can publish them. */
  hide: Override[];
  correct: (Override & { fields: Fields })[];
  /** `through` has the headings of the other lines that a line leads through to its `to`. */
  headings: (HeadingCorrection & { place: string; through?: string[] })[];
}

type Line = Record<string, unknown>;
const isLine = (item: unknown): item is Line => typeof item === "object" && item !== null && !Array.isArray(item);

/** With a space after its colon, YAML reads "isbn: 123" as a key and a value. It means the same as "isbn:123". */
function joinPairs(list: unknown, path: Path, file: YamlFile): void {
  if (!Array.isArray(list) || path.length > 2) return;
  list.forEach((item, index) => {
    joinPairs(item, [...path, index], file);
    const [key, ...more] = isLine(item) ? Object.keys(item) : [];
    if (key !== undefined && more.length === 0) list[index] = `${key}:${file.typed([...path, index, key]) ?? ""}`;
  });
}

/** Accepts the plain slips in the lines of `hide` and `correct`, and explains the commonest one. */
function mendLines(list: unknown, key: string, file: YamlFile): void {
  if (!Array.isArray(list)) return;
  list.forEach((line, index) => {
    if (!isLine(line)) {
      if (key === "hide") list[index] = { record: file.typed([key, index]) };
      return;
    }
    for (const [name, value] of Object.entries(line)) {
      if (value === null) {
        throw new UsageError(
          `${file.place([key, index, name])}: "${name}" has no value. Put quotes around a value that holds a comma, ` +
            'as in to: "Pirandello, Luigi". To empty a list, write [].',
        );
      }
      if (!/^(author|subject|note|link)$/.test(name) || `${name}s` in line) continue;
      line[`${name}s`] = value;
      delete line[name];
    }
  });
}

/** A heading that is corrected to one that is itself corrected goes straight to the last. */
function followChains(headings: Overrides["headings"]): Overrides["headings"] {
  const byForm = new Map<string, Overrides["headings"][number]>();
  for (const line of headings) {
    const earlier = byForm.get(formOf(line.heading));
    if (!earlier) byForm.set(formOf(line.heading), line);
    else if (earlier.to !== line.to)
      throw new UsageError(
        `${line.place}: this heading is already corrected to "${earlier.to}" (${earlier.place}). Remove one of the two.`,
      );
  }
  return [...byForm.values()].map((line) => {
    const chain = [line];
    for (let last = line; ; ) {
      const next = byForm.get(formOf(last.to));
      if (!next || next === last)
        return { ...line, to: last.to, through: chain.slice(1).map(({ heading }) => heading) };
      if (chain.includes(next))
        throw new UsageError(
          `${line.place}: these corrections go round in a circle (${chain.map(({ heading }) => `"${heading}"`).join(", ")}). Remove one.`,
        );
      chain.push(next);
      last = next;
    }
  });
}

function correctionsIn(
  lines: z.output<typeof overridesSchema>["correct"],
  file: YamlFile,
): Pick<Overrides, "correct" | "headings"> {
  const { correct, headings }: Pick<Overrides, "correct" | "headings"> = { correct: [], headings: [] };
  lines.forEach(({ heading, to, record, reason: _, ...fields }, index) => {
    const place = file.place(["correct", index]);
    const hasFields = Object.keys(fields).length > 0;
    if (heading && to && formOf(heading) && !record && !hasFields) headings.push({ place, heading, to });
    else if (record && hasFields && !heading && !to) correct.push({ place, records: [record], fields });
    else {
      throw new UsageError(
        `${place}: a correction has either "heading" and "to", or "record" and the fields to change. Write ` +
          '{ heading: PIRANDELLO L., to: "Pirandello, Luigi" } or { record: "civica:12", year: 1947 }.',
      );
    }
  });
  return { correct, headings: followChains(headings) };
}

function readFile({ config, root }: Project): YamlFile {
  const name = config.overrides;
  if (name === undefined) return new YamlFile("", new Uint8Array());
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(resolve(root, name));
  } catch (error) {
    const fault = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${messageOf(error)})`;
    throw new UsageError(
      `The overrides file ${resolve(root, name)} ${fault}. Create it, or remove "overrides" from the configuration.`,
    );
  }
  return new YamlFile(name, bytes);
}

/** Throws a `UsageError` for any fault that shows without the catalogue. */
export function readOverrides(project: Project): Overrides {
  const file = readFile(project);
  for (const [key, list] of Object.entries(file.data as object)) {
    if (key === "hide" || key === "correct") mendLines(list, key, file);
    else joinPairs(list, [key], file);
  }
  const data = validate(overridesSchema, file);
  const listed = (key: Grouping): Override[] =>
    data[key].map((records, index) => {
      const place = file.place([key, index]);
      if (new Set(records.map(referenceText)).size === records.length) return { place, records };
      throw new UsageError(`${place}: a record is listed twice. Remove or correct one of the two.`);
    });
  return {
    ...(Object.fromEntries(GROUPINGS.map((key) => [key, listed(key)])) as Record<Grouping, Override[]>),
    ignore: new Map(data.ignore.map((each, index) => [each, file.place(["ignore", index])])),
    hide: data.hide.map(({ record }, index) => ({ place: file.place(["hide", index]), records: [record] })),
    ...correctionsIn(data.correct, file),
  };
}

export const linesNamingRecords = (overrides: Overrides): Override[] =>
  ([...GROUPINGS, "hide", "correct"] as const).flatMap((key) => overrides[key]);
