import { appendFileSync, closeSync, openSync, truncateSync } from "node:fs";
import { crc32 } from "node:zlib";
import type { Member } from "../../model/config/member.ts";
import { hash } from "../../model/hash.ts";
import type { Project } from "../../model/project.ts";
import type { MemberStore } from "../../project/store/member-store.ts";
import { openMember } from "../../project/store/open-member.ts";
import type { Part } from "../../project/store/types.ts";
import { HashTable } from "../shared/hash-table.ts";
import type { RangeInput, RangeOutput } from "./map-range.ts";
import { emptyCache, isWasteful, type MemberIndex, packPath, writeIndex } from "./member-cache.ts";
import { QualityReport } from "./quality-report.ts";
import { Rows, sharedRows } from "./rows.ts";
import { settingsToMatch } from "./settings-to-match.ts";

/** Gathers the mapped ranges of one member into its cache and its quality report. */
export class MemberRun {
  readonly cached: RangeInput["cached"];
  readonly #project: Project;
  readonly #member: Member;
  readonly #rows: Rows;
  readonly #report: QualityReport;
  readonly #links: number[] = [];
  readonly #linked = new Set<number>();
  readonly #systems = new Map<string, number>();
  readonly #matched = new Map<number, number[]>();
  readonly #codes = new Set<string>();
  #packLength = 0;
  #packChecksum = 0;
  #documents = 0;
  /** Records that are no documents fill the rows from the end. */
  #others = 0;
  #hasAuthorities = false;

  constructor(project: Project, member: Member, records: number, earlier: MemberIndex | undefined) {
    this.#project = project;
    this.#member = member;
    this.#rows = sharedRows(records);
    this.#report = new QualityReport(project, member.id);
    if (!earlier || isWasteful(earlier)) {
      emptyCache(project, member.id);
      return;
    }
    this.#packLength = earlier.packLength;
    this.#packChecksum = earlier.packChecksum;
    truncateSync(packPath(project, member.id), earlier.packLength);
    this.cached = { rows: earlier.rows.bytes, table: HashTable.bufferFor(earlier.rows.size) };
    const table = new HashTable(this.cached.table);
    for (let row = 0; row < earlier.rows.size; row++) table.add(earlier.rows.number(row, "cacheKey"), row);
  }

  add(output: RangeOutput): void {
    const rows = new Rows(output.rows);
    for (const row of output.fresh) rows.setNumber(row, "offset", this.#packLength + rows.number(row, "offset"));
    appendFileSync(packPath(this.#project, this.#member.id), output.entries);
    this.#packLength += output.entries.length;
    // Given no bytes, `crc32` may start again from 0.
    if (output.entries.length > 0) this.#packChecksum = crc32(output.entries, this.#packChecksum);

    const places = Array.from({ length: rows.size }, (_, row) => {
      const place = rows.kind(row) === "bibliographic" ? this.#documents++ : this.#rows.size - ++this.#others;
      this.#rows.copy(place, rows, row);
      return place;
    });
    for (const [key, row, content] of output.links) {
      // SBN repeats an author's variants in every record.
      if (rows.kind(row) === "bibliographic" && this.#linked.size === this.#linked.add(content).size) continue;
      this.#links.push(key, places[row]);
    }
    this.#hasAuthorities ||= output.hasAuthorities;
    for (const [system, count] of output.systems) this.#systems.set(system, (this.#systems.get(system) ?? 0) + count);
    for (const code of output.codes) this.#codes.add(code);
    for (const [part, settings] of output.matched)
      this.#matched.set(part, [...new Set([...(this.#matched.get(part) ?? []), ...settings])]);
    this.#report.add(output.lines);
  }

  finish(settings: string, revision: string): MemberIndex {
    const { id } = this.#member;
    const store = openMember(this.#project, id) as MemberStore;
    const counts = { authority: 0, holdings: 0, rejected: 0, bibliographic: 0 };
    for (let row = this.#documents; row < this.#rows.size; row++) counts[this.#rows.kind(row)]++;
    let orphans = 0;
    try {
      if (counts.holdings > 0) orphans = this.#reportOrphans(store);
      for (const { name, findings } of store.parts)
        this.#report.add(findings.map((finding) => ({ ...finding, file: name })));
      for (const { part, id, position, finding } of store.rejected()) {
        this.#report.add([{ ...finding, level: "rejected", file: part.name, position, id }]);
      }
    } finally {
      store.close();
    }
    const { read, live, replaced, deleted, rejected } = store.counts;
    const unpublished = counts.rejected + orphans;
    const summary = {
      member: id,
      read,
      published: live - unpublished,
      replaced,
      deleted,
      reported: rejected + unpublished,
      repairs: this.#report.repairs,
      ...(counts.authority > 0 && { authorityRecords: counts.authority }),
      ...(counts.holdings > orphans && { holdingsRecords: counts.holdings - orphans }),
      ...(this.#systems.size > 0 && {
        systems: [...this.#systems].sort(([, a], [, b]) => b - a).map(([name]) => name),
      }),
    };
    this.#report.finish(summary);
    const index: MemberIndex = {
      settings,
      revision,
      packLength: this.#packLength,
      packChecksum: this.#packChecksum,
      summary,
      rows: this.#rows,
      documents: this.#documents,
      links: Float64Array.from(this.#links),
      hasAuthorities: this.#hasAuthorities,
      unmatched: this.#unmatched(store.parts),
      codes: [...this.#codes],
    };
    writeIndex(this.#project, id, index);
    return index;
  }

  /** A setting that several sources share needs to match in only one of them. */
  #unmatched(parts: Part[]): string[] {
    const used = new Map<string, boolean>();
    for (const { id, settings } of parts) {
      const matched = this.#matched.get(id);
      if (!matched) continue;
      for (const [at, { label }] of settingsToMatch(this.#member, settings).entries())
        used.set(label, used.get(label) || matched.includes(at));
    }
    return [...used.keys()].filter((label) => !used.get(label));
  }

  /** Holdings records whose bibliographic record is not published. */
  #reportOrphans(store: MemberStore): number {
    const rows = this.#rows;
    const ids = new HashTable(HashTable.bufferFor(this.#documents));
    for (let row = 0; row < this.#documents; row++) ids.set(rows.number(row, "idHash"), row);
    const pack = openSync(packPath(this.#project, this.#member.id), "r");
    let orphans = 0;
    for (let row = rows.size - 1; row >= this.#documents; row--) {
      const { of, parts } = (rows.kind(row) === "holdings" && rows.extras(pack, row).holdings) || {};
      // A bound volume that lists no parts is named by them.
      if (of === undefined || parts?.length === 0 || [of, ...(parts ?? [])].some((id) => ids.get(hash(id)) >= 0))
        continue;
      const header = store.header(rows.read(pack, row, "key"));
      const message = `This holdings record belongs to ${of}, and no such record is published.`;
      const place = { file: header?.part.name ?? "", position: header?.position, id: header?.id };
      this.#report.add([{ level: "rejected", code: "orphan-holdings", message, ...place }]);
      orphans++;
    }
    closeSync(pack);
    return orphans;
  }
}
