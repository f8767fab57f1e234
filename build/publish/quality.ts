import { readFileSync, writeFileSync } from "node:fs";
import type { Project } from "../../model/project.ts";
import { type ReportDigest, readDigest, reportPath } from "../normalize/quality-report.ts";
import { packagePath } from "../package.ts";
import { loadLanguages } from "./languages.ts";
import type { Page, SectionContext } from "./section.ts";
import { Templates } from "./templates.ts";

/** The smallest limit of a common host on one file, less a margin. */
const LARGEST_DOWNLOAD = 20 * 2 ** 20;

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

/** Publishes the CSV file, in parts that each have the heading if it is too large for a host. */
function writeDownloads({ project, write }: SectionContext, member: string): string[] {
  const path = reportPath(project, member, "csv");
  const bytes = readFileSync(path);
  const heading = bytes.subarray(0, bytes.indexOf("\n") + 1);
  const names: string[] = [];
  for (let start = heading.length; start < bytes.length || names.length === 0; ) {
    const cut = bytes.indexOf(`\r\n${member},`, start + LARGEST_DOWNLOAD);
    const end = cut < 0 ? bytes.length : cut + 2;
    const name = `quality/${member}${names.length > 0 ? `~${names.length + 1}` : ""}.csv`;
    write(name, Buffer.concat([heading, bytes.subarray(start, end)]));
    names.push(name);
    start = end;
  }
  return names;
}

/** Writes each member's report for its staff, and gives the same as pages of the site if the configuration says so. */
export function qualitySection(context: SectionContext): Page[] {
  const { project } = context;
  const names = new Map(project.config.members.map(({ id, name }) => [id, name]));
  const reports = context.members.map(({ member }) => ({
    ...readDigest(project, member),
    name: names.get(member) ?? member,
  }));
  writeStaffPages(project, reports);
  if (!project.config.quality.publish) return [];
  const pages = reports.map(
    (report): Page => ({
      path: `quality/${report.summary.member}/`,
      template: "quality/member.njk",
      title: { key: "pages.quality.of", values: { name: report.name } },
      noindex: true,
      data: { report, downloads: writeDownloads(context, report.summary.member) },
    }),
  );
  const title = { key: "pages.quality.title" };
  return [{ path: "quality/", template: "quality/index.njk", title, noindex: true, data: { reports } }, ...pages];
}
