import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import { validate } from "../../model/config/validate.ts";
import { text } from "../../model/config/values.ts";
import { type Path, YamlFile } from "../../model/config/yaml-file.ts";
import { codeOf, messageOf, UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import { identifier, normalIsbn, normalIssn, qualifiedIdentifier } from "../../model/record/identifiers.ts";
import { parseReference, type Reference, referenceText } from "./references.ts";

/** One line of `merge` or `separate`. */
export interface Override {
  /** Its file and line. */
  place: string;
  records: Reference[];
}

export interface Overrides {
  merge: Override[];
  separate: Override[];
  /** The place of each identifier to disregard, by "scheme:value". */
  ignore: Map<string, string>;
}

const SCHEMES = /^(oclc|lccn|bid|ppn|bnf|dnb|zdb|doi|ismn|ean|nbn:[^:\s]+)[:\s]\s*(.+)$/i;

/** "isbn:1-882926-62-5" in the form that records have it. An ISBN or an ISSN needs no prefix. */
function normalIdentifier(written: string): string | undefined {
  const [isbn, issn] = [normalIsbn(written), normalIssn(written)];
  if (isbn || issn) return isbn ? `isbn:${isbn}` : `issn:${issn}`;
  const [, scheme, value] = SCHEMES.exec(written) ?? [];
  const found = scheme ? identifier(scheme.toLowerCase(), value) : qualifiedIdentifier(written);
  return found && `${found.scheme}:${found.value}`;
}

const reference = text.refine((value) => parseReference(value), 'must be written MEMBER:ID, such as "teatro:1234"');
const lines = z
  .array(z.array(reference).min(2, "must list two records or more, such as [teatro:1234, civica:77]"))
  .default([]);
const blocked = text.refine(
  normalIdentifier,
  'must be a valid identifier, such as "isbn:1882926625", "oclc:12345" or "bid:LO10363088"',
);
const schema = z.strictObject({ merge: lines, separate: lines, ignore: z.array(blocked).default([]) });

/** With a space after its colon, YAML reads "isbn: 123" as a key and a value. It means the same as "isbn:123". */
function joinPairs(list: unknown, path: Path, file: YamlFile): void {
  if (!Array.isArray(list) || path.length > 2) return;
  list.forEach((item, index) => {
    joinPairs(item, [...path, index], file);
    const [key, ...more] = typeof item === "object" && item !== null && !Array.isArray(item) ? Object.keys(item) : [];
    if (key !== undefined && more.length === 0) list[index] = `${key}:${file.typed([...path, index, key]) ?? ""}`;
  });
}

export function readOverrides({ config, root }: Project): Overrides {
  const name = config.overrides;
  if (name === undefined) return { merge: [], separate: [], ignore: new Map() };
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(resolve(root, name));
  } catch (error) {
    const fault = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${messageOf(error)})`;
    throw new UsageError(
      `The overrides file ${resolve(root, name)} ${fault}. Create it, or remove "overrides" from the configuration.`,
    );
  }
  const file = new YamlFile(name, bytes);
  for (const [key, list] of Object.entries(file.data as object)) joinPairs(list, [key], file);
  const data = validate(schema, file);
  const listed = (key: "merge" | "separate"): Override[] =>
    data[key].map((line, index) => {
      const place = file.place([key, index]);
      const records = line.map((each) => parseReference(each) as Reference);
      if (new Set(records.map(referenceText)).size === records.length) return { place, records };
      throw new UsageError(`${place}: a record is listed twice. Remove or correct one of the two.`);
    });
  return {
    merge: listed("merge"),
    separate: listed("separate"),
    ignore: new Map(
      data.ignore.map((each, index) => [normalIdentifier(each) as string, file.place(["ignore", index])]),
    ),
  };
}
