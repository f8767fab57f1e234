import { SourceFailure } from "../io/failure.ts";
import type { Member } from "../model/config/member.ts";
import type { OpacInterface } from "../model/config/opac.ts";
import type { Config } from "../model/config/schema.ts";
import { interfacesOf, sectionsOf } from "../model/directory/interfaces.ts";
import { SchedarioError } from "../model/errors.ts";
import { opacOf } from "../model/opac/opac.ts";
import type { Project } from "../model/project.ts";
import { resolveSecrets } from "../project/source-secrets.ts";
import { findFiles } from "./sources/file.ts";

/** ISO 15511: a prefix, a hyphen, and at most 11 more characters. */
const ISIL = /^[A-Za-z0-9]{1,4}-[A-Za-z0-9/:-]{1,11}$/;

/** What is allowed in the directory, but unlikely to be meant. */
export function doubtsAbout({ members, site }: Config): string[] {
  const owners = new Map<string, string>();
  return members.flatMap((member) => {
    const shared = [member.isil ?? [], member.codes].flat().flatMap((code) => {
      const owner = owners.get(code.toLowerCase()) ?? member.id;
      owners.set(code.toLowerCase(), owner);
      return owner === member.id ? [] : [`the code ${code} is also that of "${owner}". Give it to one of them.`];
    });
    const interfaces = interfacesOf(member).flatMap((settings) => aboutInterface(settings, site.url));
    return [...shared, ...aboutMember(member), ...interfaces].map((doubt) => `${member.id}: ${doubt}`);
  });
}

/** What would stop a harvest on this machine. It may be in order where the scheduled job runs. */
export async function doubtsAboutSources({ config, root }: Project): Promise<string[]> {
  const doubts: string[] = [];
  for (const { id, sources } of config.members) {
    for (const source of sources) {
      try {
        resolveSecrets(source, process.env, id);
        if (source.file && !source.file.includes("${")) await findFiles(source.file, root);
      } catch (error) {
        if (!(error instanceof SchedarioError)) throw error;
        doubts.push(error instanceof SourceFailure ? `${id}: ${error.message}` : error.message);
      }
    }
  }
  return doubts;
}

function aboutMember(member: Member): string[] {
  const { isil, created, updated, latitude, longitude } = member;
  const doubts = [
    isil &&
      !ISIL.test(isil) &&
      `"${isil}" is not an ISIL, such as IT-PI0112. If it is a local code, put it in "codes".`,
    created && updated && updated < created && `"updated" (${updated}) is before "created" (${created}).`,
    (latitude === undefined) !== (longitude === undefined) && 'a position needs both "latitude" and "longitude".',
    sectionsOf(member).some(({ interfaces }) => interfaces.length === 0) && "a section has no interface.",
  ];
  return doubts.filter((doubt) => typeof doubt === "string");
}

function aboutInterface(settings: OpacInterface, siteUrl: string | undefined): string[] {
  const { label, url, expects = [], constants, protocol, search, record } = opacOf(settings);
  const doubts = [
    ...expects.map(
      (name) => !constants[name] && `${label} needs the site's "${name}" for its links. Set constants: { ${name}: … }.`,
    ),
    !protocol && !search && !record && `${url} has no "product" or templates, so nothing links into it.`,
    settings.cors && protocol !== "sru" && '"cors" has no effect on an interface that is not SRU.',
    settings.cors &&
      siteUrl?.startsWith("https:") &&
      url.startsWith("http:") &&
      `browsers will not let a site on https:// query ${url}. Use its https:// address.`,
    settings.hits && !settings.none && 'with "hits" and no "none", a page without a count is reported as an error.',
  ];
  return doubts.filter((doubt) => typeof doubt === "string");
}
