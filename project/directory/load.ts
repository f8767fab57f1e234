import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import type { DirectoryFile } from "../../model/config/directory.ts";
import { type Member, memberSchema } from "../../model/config/member.ts";
import type { Config } from "../../model/config/schema.ts";
import { validate } from "../../model/config/validate.ts";
import { type Path, YamlFile } from "../../model/config/yaml-file.ts";
import { sectionsOf } from "../../model/directory/interfaces.ts";
import { codeOf, messageOf, UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import type { Entry } from "./entry.ts";
import { settleInterface } from "./interfaces.ts";
import { unifyPlaces } from "./places.ts";

const isYaml = ({ file }: DirectoryFile): boolean => /\.(ya?ml|json)$/i.test(file);

function directoryFiles({ directory = [] }: Config): DirectoryFile[] {
  return [directory].flat().map((source) => (typeof source === "string" ? { file: source } : source));
}

/** All members: those of the configuration, then those of the directory's files, joined by id or ISIL. */
export async function loadDirectory(config: Config, root: string, file?: YamlFile): Promise<Member[]> {
  const at = (path: Path): string => file?.place(path) ?? path.join(".");
  const lists = [entriesOfList(config.members, (path) => at(["members", ...path]))];
  for (const source of directoryFiles(config)) {
    lists.push(await readEntries(source, readBytes(source.file, root, at(["directory"])), config));
  }
  for (const entry of lists.flat()) settle(entry, config);
  const members: Member[] = [];
  for (const entries of lists) joinInto(members, entries === lists[0] ? entries : gatherRows(entries));
  unifyPlaces(members);
  return members;
}

/** A warning for each spreadsheet that has columns of which nothing is made. */
export async function unreadColumns({ config, root }: Project): Promise<string[]> {
  const [{ readRows }, { findHeadings }] = await Promise.all([import("./table.ts"), import("./headings.ts")]);
  const warnings: string[] = [];
  for (const source of directoryFiles(config).filter((each) => !isYaml(each))) {
    const { row, columns } = findHeadings(await readRows(readBytes(source.file, root, "directory"), source), source);
    const unread = row.cells.filter((heading, n) => heading && ![...columns.values()].includes(n));
    if (unread.length === 0) continue;
    warnings.push(
      `${source.file}: these columns are not read: ${unread.join(", ")}. Map any that you need in "columns".`,
    );
  }
  return warnings;
}

function entriesOfList(members: Member[], place: Entry["place"]): Entry[] {
  return members.map((member, n) => ({ member: { ...member }, place: (path) => place([n, ...path]) }));
}

function readBytes(name: string, root: string, place: string): Buffer {
  try {
    return readFileSync(resolve(root, name));
  } catch (error) {
    const fault = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be read (${messageOf(error)})`;
    throw new UsageError(`${place}: the directory ${name} ${fault}. Its path is relative to the configuration.`);
  }
}

async function readEntries(source: DirectoryFile, bytes: Buffer, config: Config): Promise<Entry[]> {
  if (!isYaml(source)) {
    const [{ readRows }, { entriesOfRows }] = await Promise.all([import("./table.ts"), import("./spreadsheet.ts")]);
    return entriesOfRows(await readRows(bytes, source), source, Object.keys(config.opacModels ?? {}));
  }
  const file = new YamlFile(source.file, bytes);
  const list = z.array(memberSchema);
  const isList = Array.isArray(file.data);
  const members = isList ? validate(list, file) : validate(z.strictObject({ members: list }), file).members;
  for (const member of members) fillGaps(member, source.defaults ?? {});
  return entriesOfList(members, (path) => file.place(isList ? path : ["members", ...path]));
}

function settle({ member, place }: Entry, { opacModels = {} }: Config): void {
  if (member.opac) member.opac = settleInterface(member.opac, opacModels, (key) => place(["opac", key]));
  member.sections = member.sections.map((section, s) => ({
    ...section,
    interfaces: section.interfaces.map((settings, n) =>
      settleInterface(settings, opacModels, (key) => place(["sections", s, "interfaces", n, key])),
    ),
  }));
}

/** Rows of one file that share an id are one library, each with a section or an interface of its own. */
function gatherRows(entries: Entry[]): Entry[] {
  const firsts = new Map<string, Entry>();
  for (const entry of entries) {
    const { member } = entry;
    const first = firsts.get(member.id.toLowerCase());
    if (!first) {
      firsts.set(member.id.toLowerCase(), entry);
      continue;
    }
    if (member.name !== first.member.name) {
      throw new UsageError(
        `${entry.place([])}: "${member.id}" is already the id of "${first.member.name}" (${first.place([])}). ` +
          "Give each library an id or ISIL of its own, or the same name if they are one.",
      );
    }
    const sections = sectionsOf(first.member);
    for (const section of sectionsOf(member)) {
      const same = sections.find(
        ({ name, materials }) => name === section.name && (name || `${materials}` === `${section.materials}`),
      );
      if (!same) sections.push(section);
      else
        same.interfaces = [
          ...new Map([...same.interfaces, ...section.interfaces].map((each) => [JSON.stringify(each), each])).values(),
        ];
    }
    fillGaps(first.member, member);
    Object.assign(first.member, { opac: undefined, sections });
  }
  return [...firsts.values()];
}

/** What an earlier file says of a library stands; a later one fills the gaps. */
function joinInto(members: Member[], entries: Entry[]): void {
  const byId = new Map(members.map((member) => [member.id.toLowerCase(), member]));
  const byIsil = new Map(members.flatMap((member) => (member.isil ? [[member.isil.toLowerCase(), member]] : [])));
  for (const { member } of entries) {
    const known = byId.get(member.id.toLowerCase()) ?? byIsil.get(member.isil?.toLowerCase() ?? "");
    if (!known) members.push(member);
    else {
      // Holdings may name the library by the id that it has in the later file.
      const alias = [known.id, member.isil].includes(member.id) ? [] : [member.id];
      known.codes = [...new Set([...known.codes, ...member.codes, ...alias])];
      fillGaps(known, member);
    }
  }
}

function fillGaps(member: Member, from: Partial<Member>): void {
  const hasCatalogue = sectionsOf(member).length > 0;
  const target: Record<string, unknown> = member;
  for (const [key, value] of Object.entries(from)) {
    const own = target[key];
    const isGap = own === undefined || (Array.isArray(own) && own.length === 0);
    if (isGap && !(hasCatalogue && (key === "opac" || key === "sections"))) target[key] = value;
  }
}
