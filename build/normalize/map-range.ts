import { closeSync, openSync } from "node:fs";
import type { Job } from "../../io/workers/pool.ts";
import type { Member } from "../../model/config/member.ts";
import { hash } from "../../model/hash.ts";
import { recordLink } from "../../model/opac/record-link.ts";
import type { Project } from "../../model/project.ts";
import { documentLine } from "../../model/record/packed-records.ts";
import type { MemberStore } from "../../project/store/member-store.ts";
import { openMember } from "../../project/store/open-member.ts";
import type { KeyRange, Part, RecordHeader } from "../../project/store/types.ts";
import { HashTable } from "../shared/hash-table.ts";
import { abridge } from "./abridged.ts";
import { attachmentKeys, filedUnder, nameLookups } from "./attachments.ts";
import { NotedCodes } from "./codes-in-use.ts";
import { Entries } from "./entries.ts";
import { nameForms } from "./headings/lookalikes.ts";
import { packPath } from "./member-cache.ts";
import { MemberMapper } from "./member-mapper.ts";
import { packedProfile } from "./packed-profile.ts";
import { type ReportLine, shortTitle } from "./quality-report.ts";
import { type Extras, ROW_BYTES, Rows } from "./rows.ts";

export interface RangeInput {
  /** Its members without sources may be left out, since it is sent with every job. */
  project: Project;
  /** The whole directory, as JSON: one string is far cheaper to send than a thousand objects. */
  libraries: string;
  member: string;
  /** A digest of the release and the member's settings. */
  settings: string;
  range: KeyRange;
  /** The last build's rows, and a `HashTable` of them by cache key. */
  cached?: { rows: Uint8Array; table: SharedArrayBuffer };
}

export interface RangeOutput {
  member: string;
  rows: Uint8Array;
  /** The entries that the cache did not have, and their rows, whose offsets count from the start of these bytes. */
  entries: Uint8Array;
  fresh: number[];
  /** The hash of an attachment key, a row, and a hash that is the same where both key and content are. */
  links: [key: number, row: number, content: number][];
  hasAuthorities: boolean;
  lines: ReportLine[];
  /** How many records each library system was recognised in. */
  systems: Map<string, number>;
  /** By the id of each part that has records: see `Extras.matched`. */
  matched: Map<number, Set<number>>;
  codes: Set<string>;
}

/** A thread's mappers outlive the job, because compiling the tables costs as much as mapping many records. */
let last: { settings: string; mapper: MemberMapper } | undefined;

function mapperFor({ project, libraries, member, settings }: RangeInput): MemberMapper {
  if (last?.settings !== settings) {
    const entry = project.config.members.find(({ id }) => id === member) as Member;
    const codes = new NotedCodes(JSON.parse(libraries));
    last = { settings, mapper: new MemberMapper(entry, codes, project.config.site.languages[0]) };
  }
  return last.mapper;
}

function extrasOf(mapped: ReturnType<MemberMapper["map"]>, header: RecordHeader, member: Member): Extras {
  const extras: Extras = {};
  if (mapped.findings.length > 0) extras.findings = mapped.findings;
  if (mapped.system) extras.system = mapped.system;
  if (mapped.matched) extras.matched = mapped.matched;
  if (mapped.codes) extras.codes = mapped.codes;
  if (mapped.kind === "holdings") extras.holdings = { of: mapped.of, parts: mapped.parts, copies: mapped.holdings };
  if (mapped.kind === "authority") extras.authorities = [mapped.authority];
  if (mapped.kind === "bibliographic") {
    if (mapped.authorities.length > 0) extras.authorities = mapped.authorities;
    if (extras.findings || header.findings) {
      extras.title = shortTitle(mapped.document);
      extras.url = mapped.document.url ?? (header.part.origin ? undefined : recordLink(member, mapped.document));
    }
  }
  return extras;
}

const entries = new Entries();

function mapStored(input: RangeInput, store: MemberStore, pack: number): RangeOutput {
  const { member, cached } = input;
  const headers = store.headers(input.range);
  const rows = new Rows(new Uint8Array(headers.length * ROW_BYTES));
  const earlier = cached && { rows: new Rows(cached.rows), table: new HashTable(cached.table) };
  entries.length = 0;
  const output: Omit<RangeOutput, "rows" | "entries"> = {
    member,
    fresh: [],
    links: [],
    hasAuthorities: false,
    lines: [],
    systems: new Map(),
    matched: new Map(),
    codes: new Set(),
  };
  const partCacheKeys = new Map<Part, number>();

  function mapAfresh(row: number, header: RecordHeader): Extras {
    const mapper = mapperFor(input);
    const mapped = mapper.map(header, store.pieces(header), store.published(header));
    const extras = extrasOf(mapped, header, mapper.member);
    const document = mapped.kind === "bibliographic" ? mapped.document : undefined;
    rows.setNumber(row, "offset", entries.length);
    const described = document
      ? [
          packedProfile(member, header.key, document),
          nameLookups(document),
          nameForms(document),
          JSON.stringify(abridge(document)),
          documentLine(document),
        ]
      : ["", "", "", "", ""];
    const noted = Object.keys(extras).length > 0 ? JSON.stringify(extras) : "";
    rows.describe(row, member, mapped, entries.add([header.key, ...described, noted]));
    output.fresh.push(row);
    return extras;
  }

  headers.forEach((header, row) => {
    const { key, id, part, position } = header;
    if (!partCacheKeys.has(part))
      partCacheKeys.set(part, hash(JSON.stringify([part.context, part.settings, part.origin?.library])));
    const cacheKey = hash(`${header.hash} ${partCacheKeys.get(part)} ${header.findings?.length} ${id} ${key}`);
    const idHash = hash(part.origin ? key : (id ?? key));
    const same = earlier?.table.find(cacheKey).find((each) => earlier.rows.number(each, "idHash") === idHash);
    if (earlier && same !== undefined) rows.copy(row, earlier.rows, same);
    const extras = same === undefined ? mapAfresh(row, header) : rows.extras(pack, row);
    rows.setNumber(row, "cacheKey", cacheKey);
    rows.setNumber(row, "idHash", idHash);
    rows.setNumber(row, "firstSeen", header.firstSeen);

    for (const finding of [...(header.findings ?? []), ...(extras.findings ?? [])]) {
      output.lines.push({ ...finding, file: part.name, position, id, title: extras.title, url: extras.url });
    }
    if (extras.system) output.systems.set(extras.system, (output.systems.get(extras.system) ?? 0) + 1);
    if (!output.matched.has(part.id)) output.matched.set(part.id, new Set());
    for (const setting of extras.matched ?? []) output.matched.get(part.id)?.add(setting);
    for (const code of extras.codes ?? []) output.codes.add(code);
    if (!extras.authorities && !extras.holdings) return;
    output.hasAuthorities ||= extras.authorities !== undefined;
    const content = hash(JSON.stringify(extras.authorities ?? key));
    for (const each of attachmentKeys(member, extras))
      output.links.push([filedUnder(each), row, hash(`${content} ${each}`)]);
  });
  return { ...output, rows: rows.bytes, entries: entries.bytes() };
}

export const mapRange: Job<RangeInput, RangeOutput> = {
  module: import.meta.url,
  name: "mapRange",
  run(input) {
    const store = openMember(input.project, input.member) as MemberStore;
    const pack = openSync(packPath(input.project, input.member), "r");
    try {
      return mapStored(input, store, pack);
    } finally {
      closeSync(pack);
      store.close();
    }
  },
};
