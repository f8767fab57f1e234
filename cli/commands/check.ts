import type { Command } from "commander";
import type { Member } from "../../model/config/member.ts";
import { interfacesOf } from "../../model/directory/interfaces.ts";
import type { Project } from "../../model/project.ts";
import type { LinkCheck } from "../../project/directory/link-check.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand, wholeNumber } from "../options.ts";
import { count, plain, print } from "../output.ts";
import { createReporter } from "../progress.ts";

type Options = FolderOptions & { links?: boolean; sample: number; json?: boolean };

export function register(program: Command): void {
  addCommand(
    program,
    "check [members...]",
    "Validate the configuration, the directory and the overrides, and try their links",
    ["check", "check --links", "check --links --sample 10 teatro"],
  )
    .option(
      "--links",
      "also try each interface, shelf status and a sample of record links; exit with 1 if any has rotted",
    )
    .option("--sample <n>", "how many record links to try for each member", wholeNumber(1000), 3)
    .option("--json", "print the result as JSON")
    .action(async (names: string[], options: Options) => {
      const { loadProject } = await import("../../project/project.ts");
      const { memberNamed } = await import("../../project/directory/link.ts");
      const project = await loadProject(options);
      const { config } = project;
      const members = names.length > 0 ? [...new Set(names.map((name) => memberNamed(config, name)))] : config.members;
      const warnings = await warningsAbout(project);
      const interfaces = config.members.flatMap((member) => interfacesOf(member)).length;
      const summary = { members: config.members.length, groups: config.groups.length, interfaces };
      if (!options.json) {
        for (const warning of warnings) createReporter().warn(warning);
        const figures = Object.entries({ ...summary, warnings: warnings.length });
        await print(`The configuration is valid (${figures.map(([name, n]) => `${name}: ${count(n)}`).join(", ")}).`);
      }
      const links = options.links ? flatten(await tryLinks(project, members, options.sample)) : undefined;
      if (links?.some(({ outcome }) => outcome === "rotted")) process.exitCode = 1;
      if (links && !options.json) await printLinks(links);
      const { tryAvailability } = await import("../availability.ts");
      const availability = links && (await tryAvailability(project, members, options.sample, options.json));
      if (options.json) await print(JSON.stringify({ ...summary, warnings, links, availability }));
      else if (!links && members.some((member) => member.availability)) {
        await print("Run check --links to learn whether shelf status will work.");
      }
    });
}

async function warningsAbout(project: Project): Promise<string[]> {
  const { doubtsAbout, doubtsAboutSources } = await import("../../harvest/doubts.ts");
  const { unreadColumns } = await import("../../project/directory/load.ts");
  const { regionMap } = await import("../../build/publish/directory/map.ts");
  const { readOwnParts } = await import("../../build/publish/own-parts.ts");
  const { checkOverrides } = await import("../../build/merge/decisions/check.ts");
  const { membershipWarnings } = await import("../../build/normalize/membership.ts");
  const { availabilityWarnings } = await import("../../build/publish/directory/libraries.ts");
  const warnings = [
    ...availabilityWarnings(project.config),
    ...checkOverrides(project),
    ...membershipWarnings(project),
    ...(await unreadColumns(project)),
    ...(await doubtsAboutSources(project)),
  ];
  await readOwnParts(project, (warning) => warnings.push(warning));
  return [...warnings, ...doubtsAbout(project.config), ...regionMap(project).warnings];
}

/** Tries the links, and keeps the result for the directory's pages beside what is known of the other members. */
async function tryLinks(project: Project, members: Member[], sample: number): Promise<LinkCheck> {
  const { readLinkCheck, writeLinkCheck } = await import("../../project/directory/link-check.ts");
  const { checkLinks } = await import("../../live/check-links.ts");
  const { sampleLinks } = await import("../../build/publish/directory/sample-links.ts");
  const earlier = readLinkCheck(project.store);
  const connected = members.filter((member) => interfacesOf(member).length > 0);
  const links = connected.map((member) => ({ member, records: sampleLinks(project, member, sample) }));
  const total = links.reduce((sum, { member, records }) => sum + interfacesOf(member).length + records.length, 0);
  const task = createReporter().task("Links", { total, unit: "files" });
  const results = await checkLinks(project, links, task);
  task.done();
  const others = project.config.members.filter((member) => !members.includes(member)).map(({ id }) => id);
  writeLinkCheck(project.store, new Map([...[...earlier].filter(([id]) => others.includes(id)), ...results]));
  return results;
}

type Link = { member: string; record?: string; url: string; outcome: string; reason?: string; cors?: boolean };

function flatten(check: LinkCheck): Link[] {
  return [...check].flatMap(([member, { interfaces, records }]) => [
    ...interfaces.map(({ key: _, ...tried }) => ({ member, ...tried })),
    ...records.map(({ id, ...tried }) => ({ member, record: id, ...tried })),
  ]);
}

async function printLinks(links: Link[]): Promise<void> {
  for (const { member, record, url, outcome, reason } of links.filter(({ outcome }) => outcome !== "ok")) {
    const what = record === undefined ? "interface" : `record ${record}`;
    await print(
      plain(`${member}: ${what} ${outcome === "rotted" ? "has rotted" : "could not be checked"} (${reason})\n  ${url}`),
    );
  }
  const [ok, rotted, unknown] = ["ok", "rotted", "unknown"].map((kind) =>
    count(links.filter(({ outcome }) => outcome === kind).length),
  );
  await print(
    `Links: ${ok} working, ${rotted} rotted, ${unknown} not checked. The next build shows this in the directory.`,
  );
}
