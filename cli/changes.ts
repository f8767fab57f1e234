import { currentId } from "../model/config/member.ts";
import type { Reporter } from "../model/progress.ts";
import { unknownMember } from "../model/unknown-member.ts";
import type { FolderOptions } from "../project/folders.ts";
import { loadProject } from "../project/project.ts";
import { CHANGE_KINDS, ChangeList, lastChanged } from "../project/store/changes.ts";
import { explained, openDatabase, storedMembers, storeFile } from "../project/store/database.ts";
import { count, plain } from "./output.ts";

export interface ChangesOptions extends FolderOptions {
  since?: number;
  member?: string;
  json?: boolean;
}

const iso = (time: number): string => new Date(time).toISOString();

/** The output of `changes`, a record at a time, since a first harvest adds every record. */
export async function* changeChunks(options: ChangesOptions, reporter: Reporter): AsyncGenerator<string> {
  const { store, config, file } = await loadProject({ ...options, optional: true });
  const [stored, configured] = [storedMembers(store), config.members.map(({ id }) => id)];
  if (!file && stored.length === 0) await loadProject(options);
  const only = options.member && currentId(config.members, options.member);
  if (only && ![...stored, ...configured].includes(only))
    throw unknownMember(only, file ? configured : stored, config.groups);
  const wanted = (only ? [only] : file ? configured : stored).filter((id) => stored.includes(id));
  let shown = 0;
  if (options.json) yield '{"members": [';
  for (const member of options.since === undefined ? lastChanged(store, wanted) : wanted) {
    const db = openDatabase(storeFile(store, member));
    try {
      const list = new ChangeList(db, options.since);
      if (list.historyBegins) {
        reporter.warn(
          `The history of ${member} begins at ${iso(list.historyBegins)} ("keepVersions"). ` +
            "Up to then, removals are not known and changed records are shown as added.",
        );
      }
      if (CHANGE_KINDS.every((kind) => list.count(kind) === 0)) continue;
      if (shown++ > 0) yield options.json ? "," : "\n";
      yield* (options.json ? asJson : asText)(member, list);
    } catch (error) {
      throw explained(error, storeFile(store, member));
    } finally {
      db.close();
    }
  }
  if (options.json) yield "\n]}\n";
  else if (shown === 0)
    yield options.since === undefined ? "No harvest has changed any record.\n" : "No record has changed since then.\n";
}

function* asJson(member: string, list: ChangeList): Generator<string> {
  yield `\n{"member": ${JSON.stringify(member)}, "since": "${iso(list.since)}"`;
  for (const kind of CHANGE_KINDS) {
    let separator = "";
    yield `,\n "${kind}": [`;
    for (const record of list.records(kind)) {
      yield `${separator}\n  ${JSON.stringify(record)}`;
      separator = ",";
    }
    yield "]";
  }
  yield "}";
}

function* asText(member: string, list: ChangeList): Generator<string> {
  const counts = CHANGE_KINDS.map((kind) => `${count(list.count(kind))} ${kind}`);
  yield `${member}, since ${iso(list.since).slice(0, 16).replace("T", " ")} UTC: ${counts.join(", ")}\n`;
  for (const kind of CHANGE_KINDS) {
    for (const { id, title, fields } of list.records(kind)) {
      const what = fields ? `  [${fields.join(", ") || "only how it is written"}]` : "";
      yield `${plain(`  ${kind.padEnd(7)}  ${id}  ${title}${what}`)}\n`;
    }
  }
}
