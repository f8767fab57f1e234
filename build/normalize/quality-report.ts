import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { Project } from "../../model/project.ts";
import type { Finding, Position } from "../../model/record/record.ts";
import { csvLine } from "../../records/citations/csv.ts";
import type { MemberSummary } from "./corpus.ts";

/** A finding and where it is. One about a whole file has no position. */
export interface ReportLine extends Finding {
  file: string;
  position?: Position;
  id?: string;
  title?: string;
  /** The record in its library's OPAC. */
  url?: string;
  /** A line for `correct` in the overrides file that would mend it. */
  correction?: string;
}

/** What the page shows: the counts, and the first few findings of each kind. The CSV file has them all. */
export interface ReportDigest {
  version: 1;
  summary: MemberSummary;
  kinds: { level: Finding["level"]; code: string; count: number; examples: ReportLine[] }[];
  /** Where, in the CSV file, the findings that depend on the whole network begin. */
  ownBytes: number;
  /** The `recordPlace` of each hidden record. */
  hidden: string[];
}

const EXAMPLES = 100;
const OF_THE_NETWORK = ["hidden", "corrected", "variant-heading"];
const LEVELS: Finding["level"][] = ["rejected", "warning", "repaired"];
/** Columns may be added at the end; none is ever renamed or moved. */
const COLUMNS = ["member", "level", "code", "message", "id", "title", "file", "record", "line", "byte", "url"];

export const reportPath = (project: Project, member: string, ending: "csv" | "json" | "html"): string =>
  join(project.reports, "quality", `${member}.${ending}`);

export function hasReport(project: Project, member: string): boolean {
  try {
    return statSync(reportPath(project, member, "csv")).size >= readDigest(project, member).ownBytes;
  } catch {
    return false;
  }
}

export function readDigest(project: Project, member: string): ReportDigest {
  return JSON.parse(readFileSync(reportPath(project, member, "json"), "utf8"));
}

export function removeReport(project: Project, member: string): void {
  for (const ending of ["csv", "html", "json"] as const) rmSync(reportPath(project, member, ending), { force: true });
}

/** Makes the folder, and clears it of the reports of members that have left. */
export function prepareReports(project: Project, members: string[]): void {
  const folder = join(project.reports, "quality");
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const member = /^(.+)\.json$/.exec(name)?.[1];
    if (member && !members.includes(member) && existsSync(reportPath(project, member, "csv")))
      removeReport(project, member);
  }
}

export const shortTitle = ({ title }: { title: string }): string => title.replace(/^(.{120}).+/u, "$1…");

/** The same for all the findings of one record, also in the CSV file, where a cell may start with an apostrophe. */
export const recordPlace = (file: string, record: number | string | undefined): string =>
  `${record} ${file.replace(/^'/, "")}`;

function append(project: Project, member: string, kinds: ReportDigest["kinds"], lines: ReportLine[]): void {
  let text = "";
  for (const line of lines) {
    const { level, code, message, id, title, file, position, url } = line;
    const kind = kinds.find((each) => each.code === code && each.level === level) ?? {
      level,
      code,
      count: 0,
      examples: [],
    };
    if (kind.count === 0) kinds.push(kind);
    if (++kind.count <= EXAMPLES) kind.examples.push(line);
    text += csvLine([
      member,
      level,
      code,
      message,
      id,
      title,
      file,
      position?.record,
      position?.line,
      position?.byte,
      url,
    ]);
  }
  if (text) appendFileSync(reportPath(project, member, "csv"), text);
}

function writeDigest(project: Project, digest: ReportDigest): void {
  digest.kinds.sort(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || b.count - a.count || (a.code < b.code ? -1 : 1),
  );
  writeFileSync(reportPath(project, digest.summary.member, "json"), `${JSON.stringify(digest)}\n`);
}

/** Writes the findings of a member's own records as they come. */
export class QualityReport {
  repairs = 0;
  readonly #project: Project;
  readonly #member: string;
  readonly #kinds: ReportDigest["kinds"] = [];

  constructor(project: Project, member: string) {
    this.#project = project;
    this.#member = member;
    // The digest is written last, and so marks a report that is whole.
    rmSync(reportPath(project, member, "json"), { force: true });
    // Without the byte-order mark, Excel takes UTF-8 for its own code page.
    writeFileSync(reportPath(project, member, "csv"), `\ufeff${csvLine(COLUMNS)}`);
  }

  add(lines: ReportLine[]): void {
    for (const { level } of lines) if (level === "repaired") this.repairs++;
    append(this.#project, this.#member, this.#kinds, lines);
  }

  finish(summary: MemberSummary): void {
    const ownBytes = statSync(reportPath(this.#project, this.#member, "csv")).size;
    writeDigest(this.#project, { version: 1, summary, kinds: this.#kinds, ownBytes, hidden: [] });
  }
}

/**
 * Adds the findings that depend on the whole network, in place of those of the last build, and gives the member's
 * summary with its hidden records counted as reported.
 */
export function completeReport(project: Project, member: string, lines: ReportLine[]): MemberSummary {
  const { summary: last, kinds: all, ownBytes } = readDigest(project, member);
  const kinds = all.filter(({ code }) => !OF_THE_NETWORK.includes(code));
  truncateSync(reportPath(project, member, "csv"), ownBytes);
  append(project, member, kinds, lines);
  const hidden = lines
    .filter(({ code }) => code === "hidden")
    .map(({ file, position }) => recordPlace(file, position?.record));
  const { hidden: before = 0, ...summary }: MemberSummary = last;
  summary.published += before - hidden.length;
  summary.reported += hidden.length - before;
  if (hidden.length > 0) Object.assign(summary, { hidden: hidden.length });
  writeDigest(project, { version: 1, summary, kinds, ownBytes, hidden });
  return summary;
}
