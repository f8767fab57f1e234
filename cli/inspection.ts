import { type InspectedRecord, readDecoded } from "../io/files/decoded.ts";
import type { MappingSettings } from "../model/config/mapping.ts";
import type { ReadingSettings } from "../model/config/reading.ts";
import { SchedarioError } from "../model/errors.ts";
import { toCatalogueRecord } from "../model/record/catalogue-record.ts";
import type { DecodedRecord, Finding, RejectedRecord } from "../model/record/record.ts";
import { toMarcJson, toMarcText } from "../records/formats/write/json.ts";
import { joinPieces } from "../records/join.ts";
import { toMarc } from "../records/mappings/back/to-marc.ts";
import { createMapper, type Mapped, type Mapper } from "../records/mappings/mapper.ts";
import { FileSummary, placeOf } from "./inspection-summary.ts";
import { plain, print, write } from "./output.ts";

type Mode = "summary" | "json" | "marc" | "text";
type System = MappingSettings["system"];

const MEMBER = "file";
const warn = (message: string): boolean => process.stderr.write(`${plain(message)}\n`);

function asJson({ key, id = key, deleted }: InspectedRecord, mapped: Mapped | undefined): object | undefined {
  const deletion = deleted ? { deleted } : undefined;
  if (mapped?.kind === "bibliographic") {
    const { document } = mapped;
    return { ...toCatalogueRecord({ ...document, sources: [{ member: MEMBER, id: document.id }] }), ...deletion };
  }
  if (mapped?.kind === "authority") return { id, type: "authority", ...mapped.authority, ...deletion };
  if (mapped?.kind === "holdings")
    return { id, type: "holdings", of: mapped.of, parts: mapped.parts, holdings: mapped.holdings, ...deletion };
  return deletion && { id, deleted };
}

/** Goes through one export, and keeps what is to be printed. */
class Inspection {
  lines: string[] = [];
  summary = new FileSummary("");
  private readonly mode: Mode;
  private readonly map: Mapper;
  /** The record in hand, with the pieces after it that would mean nothing by themselves. */
  private held: { record: InspectedRecord; pieces: DecodedRecord[] } | undefined;

  constructor(mode: Mode, system: System) {
    this.map = createMapper({ member: { id: MEMBER, name: MEMBER, system } });
    this.mode = mode;
  }

  add(record: InspectedRecord): void {
    const { decoded } = record;
    this.summary.count(record);
    if (this.mode === "marc" || this.mode === "text") {
      this.report(record, [...(record.findings ?? []), ...(decoded?.findings ?? [])]);
      const marc = decoded && "marc" in decoded ? decoded.marc : decoded && this.generatedMarc(record, decoded);
      if (marc)
        this.lines.push(
          this.mode === "marc"
            ? JSON.stringify(toMarcJson(marc))
            : `${toMarcText(marc).trimEnd().split("\n").map(plain).join("\n")}\n`,
        );
    } else if (decoded && record.piece > 0 && this.held?.record.key === record.key && !hasTitle(decoded)) {
      this.held.pieces.push(decoded);
    } else {
      this.flush();
      this.held = { record, pieces: decoded ? [decoded] : [] };
    }
  }

  reject(record: RejectedRecord): void {
    this.summary.unreadable++;
    this.report(record, [record.finding]);
  }

  flush(): void {
    if (!this.held) return;
    const { record, pieces } = this.held;
    this.held = undefined;
    const mapped = pieces.length > 0 ? this.map(joinPieces(pieces), record) : undefined;
    // A deletion needs nothing but its id.
    if (!record.deleted) this.report(record, [...(record.findings ?? []), ...(mapped?.findings ?? [])]);
    if (mapped?.kind === "bibliographic" && !record.deleted) this.summary.sample(mapped.document, mapped.system);
    const json = this.mode === "json" ? asJson(record, mapped) : undefined;
    if (json) this.lines.push(JSON.stringify(json));
  }

  private generatedMarc(record: InspectedRecord, decoded: DecodedRecord): ReturnType<typeof toMarc> | undefined {
    const mapped = this.map(decoded, record);
    if (mapped.kind === "bibliographic") return toMarc({ ...mapped.document, sources: [] }, "marc21");
    this.report(record, mapped.findings.slice(decoded.findings.length));
    return undefined;
  }

  private report(record: InspectedRecord | RejectedRecord, findings: Finding[]): void {
    for (const finding of findings) {
      this.summary.note(finding, record);
      if (this.mode !== "summary" && finding.level === "rejected")
        warn(`${this.summary.name}, ${placeOf(record)}: ${finding.message}`);
    }
  }
}

const hasTitle = (record: DecodedRecord): boolean =>
  !("kind" in record) || record.marc.fields.some(({ tag }) => tag === (record.schema === "marc21" ? "245" : "200"));

export async function inspect(path: string, settings: ReadingSettings, mode: Mode, system?: System): Promise<void> {
  const inspection = new Inspection(mode, system);
  let [readable, unreadable] = [0, 0];
  for await (const event of readDecoded({ path }, settings)) {
    if (event.type === "start") inspection.summary = new FileSummary(event.name);
    else if (event.type === "records") {
      for (const record of event.records) inspection.add(record);
      for (const record of event.rejected) inspection.reject(record);
    } else if (event.type === "end") {
      inspection.flush();
      readable += inspection.summary.records;
      unreadable += inspection.summary.unreadable;
      if (mode === "summary") await print(inspection.summary.describe(event, settings));
      else for (const line of inspection.summary.warnings(event)) warn(line);
    } else if (mode === "summary") await print(`${plain(event.name)}\n  Skipped: ${plain(event.reason)}\n`);
    else warn(`${event.name} was skipped: ${event.reason}`);
    if (inspection.lines.length > 0) await write(`${inspection.lines.splice(0).join("\n")}\n`);
  }
  if (readable === 0 && unreadable > 0) throw new SchedarioError(`No record of ${path} can be read.`);
}
