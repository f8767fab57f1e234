import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import type { Project } from "../../model/project.ts";
import { csvLine } from "../../records/citations/csv.ts";
import { type ReportDigest, readDigest, recordPlace, reportPath } from "../normalize/quality-report.ts";
import { packagePath } from "../shared/package.ts";
import { loadLanguages } from "./languages.ts";
import { Templates } from "./pages/templates.ts";
import type { Page, SectionContext } from "./section.ts";

/** In characters. Even at three bytes each, a file stays under the 25 MiB that a common host allows. */
const LONGEST_DOWNLOAD = 8_000_000;

interface Report extends ReportDigest {
  name: string;
}

/** A page that needs no other file, so that it can be mailed to the library with its CSV. */
function writeStaffPages(project: Project, reports: Report[]): void {
  const [language] = loadLanguages(project, () => {});
  const templates = new Templates(undefined);
  const styles = ["tokens", "base", "layout", "controls", "blocks"]
    .map((sheet) => readFileSync(packagePath("site-src", "styles", `${sheet}.css`), "utf8"))
    .join("\n");
  const settings = { root: "", home: "", portable: true, files: {} };
  for (const report of reports) {
    const { member } = report.summary;
    const file = reportPath(project, member, "html");
    const page = { path: "", template: "quality/staff.njk", title: { text: report.name } };
    const variables = { report, styles, language, site: project.config.site, downloads: [`${member}.csv`] };
    writeFileSync(file, templates.render({ page, template: page.template, file, language, settings, variables }));
  }
}

/** A source's address may be all that it takes to download the export, private fields included. */
const withoutPaths = (text: string): string =>
  text.replace(/\b([a-z][a-z\d]*:\/\/)(?:[^\s/]*@)?([^\s/?#]+)[/?#]\S*/gi, "$1$2/…");

/** What a message quotes may come from a private field. */
const publicMessage = (message: string): string => withoutPaths(message.replace(/".*"/s, '"…"'));

/** Publishes the CSV file, in parts that each have the heading if it is too large for a host. */
async function writeDownloads(
  { project, write }: SectionContext,
  member: string,
  hidden: Set<string>,
): Promise<string[]> {
  const { parse } = await import("csv-parse");
  const names: string[] = [];
  let heading = "";
  let lines = "";
  let [message, file, record] = [0, 0, 0];
  const flush = (): void => {
    const name = `quality/${member}${names.length > 0 ? `~${names.length + 1}` : ""}.csv`;
    write(name, heading + lines);
    names.push(name);
    lines = "";
  };
  const rows: AsyncIterable<string[]> = createReadStream(reportPath(project, member, "csv")).pipe(parse({ bom: true }));
  for await (const cells of rows) {
    if (lines.length > LONGEST_DOWNLOAD) flush();
    if (!heading) {
      heading = `\ufeff${csvLine(cells)}`;
      [message, file, record] = ["message", "file", "record"].map((column) => cells.indexOf(column));
    } else if (!hidden.has(recordPlace(cells[file], cells[record]))) {
      lines += csvLine(cells.with(message, publicMessage(cells[message])).with(file, withoutPaths(cells[file])));
    }
  }
  flush();
  return names;
}

async function publicPage(context: SectionContext, report: Report): Promise<Page> {
  const { member } = report.summary;
  const hidden = new Set(report.hidden);
  const kinds = report.kinds.map((kind) => ({
    ...kind,
    examples: kind.examples
      .filter(({ file, position }) => !hidden.has(recordPlace(file, position?.record)))
      .map((line) => ({
        ...line,
        file: withoutPaths(line.file),
        message: publicMessage(line.message),
        correction: undefined,
      })),
  }));
  return {
    path: `quality/${member}/`,
    template: "quality/member.njk",
    title: { key: "pages.quality.of", values: { name: report.name } },
    noindex: true,
    data: {
      report: { name: report.name, summary: report.summary, kinds },
      downloads: await writeDownloads(context, member, hidden),
    },
  };
}

/** Writes each member's report for its staff, and gives the same as pages of the site if the configuration says so. */
export async function qualitySection(context: SectionContext): Promise<Page[]> {
  const { project } = context;
  const names = new Map(project.config.members.map(({ id, name }) => [id, name]));
  const reports = context.members.map(({ member }) => ({
    ...readDigest(project, member),
    name: names.get(member) ?? member,
  }));
  writeStaffPages(project, reports);
  if (!project.config.quality.publish) return [];
  const title = { key: "pages.quality.title" };
  const pages: Page[] = [{ path: "quality/", template: "quality/index.njk", title, noindex: true, data: { reports } }];
  for (const report of reports) pages.push(await publicPage(context, report));
  return pages;
}
