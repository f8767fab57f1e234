import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
}

/** What the page shows: the counts, and the first few findings of each kind. The CSV file has them all. */
export interface ReportDigest {
  version: 1;
  summary: MemberSummary;
  kinds: { level: Finding["level"]; code: string; count: number; examples: ReportLine[] }[];
}

const EXAMPLES = 100;
const LEVELS: Finding["level"][] = ["rejected", "warning", "repaired"];
/** Columns may be added at the end; none is ever renamed or moved. */
const COLUMNS = ["member", "level", "code", "message", "id", "title", "file", "record", "line", "byte", "url"];

export const reportPath = (project: Project, member: string, ending: "csv" | "json" | "html"): string =>
  join(project.reports, "quality", `${member}.${ending}`);

export function hasReport(project: Project, member: string): boolean {
  try {
    return readDigest(project, member).version === 1 && existsSync(reportPath(project, member, "csv"));
  } catch {
    return false;
  }
}

export function readDigest(project: Project, member: string): ReportDigest {
  return JSON.parse(readFileSync(reportPath(project, member, "json"), "utf8"));
}

/** Makes the folder, and clears it of the reports of members that have left. */
export function prepareReports(project: Project, members: string[]): void {
  const folder = join(project.reports, "quality");
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const member = /^(.+)\.json$/.exec(name)?.[1];
    if (!member || members.includes(member) || !hasReport(project, member)) continue;
    for (const ending of ["csv", "html", "json"] as const) rmSync(reportPath(project, member, ending), { force: true });
  }
}

/** Writes a member's findings as they come. */
export class QualityReport {
  repairs = 0;
  readonly #project: Project;
  readonly #member: string;
  readonly #kinds = new Map<string, ReportDigest["kinds"][number]>();

  constructor(project: Project, member: string) {
    this.#project = project;
    this.#member = member;
    // The digest is written last, and so marks a report that is whole.
    rmSync(reportPath(project, member, "json"), { force: true });
    // Without the byte-order mark, Excel takes UTF-8 for its own code page.
    writeFileSync(reportPath(project, member, "csv"), `\ufeff${csvLine(COLUMNS)}`);
  }

  add(lines: ReportLine[]): void {
    let text = "";
    for (const line of lines) {
      const { level, code, message, id, title, file, position, url } = line;
      const kind = this.#kinds.get(level + code) ?? { level, code, count: 0, examples: [] };
      this.#kinds.set(level + code, kind);
      if (++kind.count <= EXAMPLES) kind.examples.push(line);
      if (level === "repaired") this.repairs++;
      text += csvLine([
        this.#member,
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
    if (text) appendFileSync(reportPath(this.#project, this.#member, "csv"), text);
  }

  finish(summary: MemberSummary): void {
    const kinds = [...this.#kinds.values()].sort(
      (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || b.count - a.count,
    );
    const digest: ReportDigest = { version: 1, summary, kinds };
    writeFileSync(reportPath(this.#project, this.#member, "json"), `${JSON.stringify(digest)}\n`);
  }
}
