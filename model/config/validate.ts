import { z } from "zod";
import { UsageError } from "../errors.ts";
import { nearest } from "../nearest.ts";
import type { Path, YamlFile } from "./yaml-file.ts";

type Issue = z.core.$ZodIssue;
type Holder = Record<PropertyKey, unknown>;
type JsonSchema = z.core.JSONSchema.JSONSchema;

const MOST_FAULTS = 10;
const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: 'a list, each item after a "- "',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
};

/** Checks a file's data against a schema. Each fault is reported with its line and its mend. */
export function validate<Schema extends z.ZodType>(schema: Schema, file: YamlFile): z.output<Schema> {
  for (;;) {
    const result = schema.safeParse(file.data);
    if (result.success) return result.data;
    const issues = result.error.issues.flatMap(closestBranch);
    if (issues.filter((issue) => mendSpelling(issue, file)).length > 0) continue;
    const unknown = issues.filter(({ code }) => code === "unrecognized_keys");
    // A mistyped key also leaves the right one missing, which needs no message of its own.
    const faults = (unknown.length > 0 ? unknown : issues).flatMap((issue) => describe(issue, schema, file));
    const more = faults.length > MOST_FAULTS ? [`… and ${faults.length - MOST_FAULTS} more.`] : [];
    throw new UsageError([...faults.slice(0, MOST_FAULTS), ...more].join("\n"));
  }
}

/** Of a value's allowed forms, the one that the user came closest to. */
function closestBranch(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [issue];
  // A fault deep inside a form means that the form itself was the right one.
  const weights: Record<string, number> = { invalid_type: 100, invalid_value: 50 };
  const cost = (branch: Issue[]): number =>
    branch.reduce((sum, { code, path }) => sum + ((path.length === 0 && weights[code]) || 1), 0);
  const branch = issue.errors.reduce((best, next) => (cost(next) < cost(best) ? next : best));
  return branch.flatMap((inner) => closestBranch({ ...inner, path: [...issue.path, ...inner.path] }));
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Holder | undefined)?.[step], data);
}

/** Accepts a value whose meaning is plain although YAML gave it another type. Says whether it changed the data. */
function mendSpelling(issue: Issue, file: YamlFile): boolean {
  const key = issue.path.at(-1);
  const holder = valueAt(file.data, issue.path.slice(0, -1)) as Holder | undefined;
  if (key === undefined || typeof holder !== "object" || holder?.[key] === undefined) return false;
  const value = holder[key];
  if (value === null) return !Array.isArray(holder) && delete holder[key];
  if (typeof value === "object") return false;
  const typed = typeof value === "string" ? value.trim() : (file.typed(issue.path) ?? String(value));
  let mended: unknown;
  if (issue.code === "invalid_value") {
    mended = issue.values.find((known) => String(known).toLowerCase() === typed.toLowerCase());
  } else if (issue.code === "invalid_type") {
    if (issue.expected === "string") mended = typed;
    if (issue.expected === "array") mended = [typed];
    if (issue.expected === "number" && /^\d+(\.\d+)?$/.test(typed) && Number.isFinite(+typed)) mended = +typed;
    if (issue.expected === "boolean" && /^(true|yes|on)$/i.test(typed)) mended = true;
    if (issue.expected === "boolean" && /^(false|no|off)$/i.test(typed)) mended = false;
  }
  if (mended === undefined || mended === value) return false;
  holder[key] = mended;
  return true;
}

function describe(issue: Issue, schema: z.ZodType, file: YamlFile): string[] {
  if (issue.code === "unrecognized_keys") {
    const known = knownKeys(z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }), issue.path);
    return issue.keys.map((key) => {
      const mend = known.length > 0 ? `The nearest known key is "${nearest(key, known)}".` : "Remove it.";
      return `${file.place([...issue.path, key])}: unknown key "${key}". ${mend}`;
    });
  }
  const value = valueAt(file.data, issue.path);
  const key = issue.path.findLast((step) => typeof step === "string");
  const whole = key === undefined ? "the file" : `"${key}"`;
  const subject = typeof issue.path.at(-1) === "number" ? `this item of ${whole}` : whole;
  return [`${file.place(issue.path)}: ${fault(issue, subject, value).replace(/(?<![.?])$/, ".")}`];
}

function fault(issue: Issue, subject: string, value: unknown): string {
  const given = typeof value === "object" ? "" : `, not "${String(value)}"`;
  if (value === undefined && issue.code !== "custom") return `${subject} is missing. Add it`;
  if (issue.code === "invalid_type") return `${subject} must be ${KINDS[issue.expected] ?? issue.expected}${given}`;
  if (issue.code === "invalid_value") return `${subject} must be one of ${issue.values.join(", ")}${given}`;
  const message = issue.code === "invalid_key" ? (issue.issues[0]?.message ?? issue.message) : issue.message;
  return /^(must|needs|has|is)\b/.test(message) ? `${subject} ${message}` : `${subject}: ${message}`;
}

function knownKeys(schema: JsonSchema | boolean | undefined, path: Path): string[] {
  if (typeof schema !== "object") return [];
  const forms = schema.anyOf ?? schema.oneOf;
  if (forms) return forms.flatMap((form) => knownKeys(form, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(schema.properties ?? {});
  if (typeof step === "number") return knownKeys(schema.items as JsonSchema | undefined, rest);
  return knownKeys(schema.properties?.[String(step)] ?? schema.additionalProperties, rest);
}
