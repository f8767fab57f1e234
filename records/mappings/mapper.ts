import type { DirectoryEntry } from "../../model/config/directory.ts";
import type { MappingSettings } from "../../model/config/mapping.ts";
import { type MappingTable, parseCondition } from "../../model/mapping.ts";
import { lacksRecordLink } from "../../model/opac/record-link.ts";
import type { Holding, VirtualDocument } from "../../model/record/document.ts";
import { controlValue, dataFields, type MarcRecord } from "../../model/record/marc.ts";
import type { DecodedRecord, Finding } from "../../model/record/record.ts";
import { copiesForOthers } from "./copies/for-others.ts";
import { readHoldings } from "./copies/holdings.ts";
import { type Library, LibraryCodes } from "./copies/library-codes.ts";
import { describe, NO_TITLE } from "./describe.ts";
import { type Authority, readAuthority } from "./fields/authority.ts";
import { splitScripts } from "./fields/original-script.ts";
import { isFromSbn, withoutNationalSigns } from "./national-habits.ts";
import { plainFields } from "./plain/fields.ts";
import { withoutCredentials } from "./private-fields.ts";
import { type Reading, values, warn } from "./reading.ts";
import { type CompiledTable, compileTable, select } from "./select.ts";
import { meets, numberInOai, ownNumber, recogniseSystem, suppressionIn, systemOfOpac } from "./systems.ts";
import { MARC21 } from "./tables/marc21.ts";
import { CDS, DUBLIN_CORE, LILACS, SPREADSHEET, VINITI } from "./tables/others.ts";
import { type LibrarySystem, SYSTEMS } from "./tables/systems.ts";
import { UNIMARC } from "./tables/unimarc.ts";

interface MapperOptions {
  member?: Library & MappingSettings & Partial<Pick<DirectoryEntry, "opac" | "sections">>;
  source?: MappingSettings;
  libraries?: LibraryCodes;
  /** The site's first. */
  language?: string;
}

/** `findings` begin with those of decoding. A rejected record has one whose level is `rejected`. */
export type Mapped = {
  findings: Finding[];
  /** The name of the library system that the record came from, if it was recognised. */
  system?: string;
} & (
  | {
      kind: "bibliographic";
      document: VirtualDocument;
      /** The variants of names that the record gives, which hold for the author's other works too. */
      authorities: Authority[];
    }
  | { kind: "authority"; authority: Authority }
  /** `of` is the id of the bibliographic record; for a bound volume it is its own, and `parts` are the works in it. */
  | { kind: "holdings"; of: string; parts?: string[]; holdings: Holding[] }
  | { kind: "rejected" }
);

export type Mapper = (decoded: DecodedRecord, identity: { key: string; id?: string }) => Mapped;

const TABLES = { marc21: MARC21, unimarc: UNIMARC, dc: DUBLIN_CORE, row: SPREADSHEET };

/** A CDS/ISIS database with its title elsewhere is no copy of a standard one, whose rules might publish anything. */
function ownIsisTable(amendments: MappingTable[]): MappingTable | undefined {
  const title = amendments.findLast((amendment) => amendment.title)?.title;
  return title && /^\d/.test(title) && !title.startsWith("024") ? { title } : undefined;
}

function isisTable(record: MarcRecord): MappingTable {
  // Every LILACS record has its level of treatment in 006.
  const level = dataFields(record, "006")[0]?.subfields[0]?.value ?? "";
  if (/^(as|ams?|amc|ms?|mc|c)$/.test(level)) return LILACS;
  const has = (tag: string): boolean => record.fields.some((field) => field.tag === tag);
  return has("021") && has("007") && !has("024") ? VINITI : CDS;
}

const rejected = (findings: Finding[], code: string, message: string): Mapped => ({
  kind: "rejected",
  findings: [...findings, { level: "rejected", code, message }],
});

/** Any record as fields. A Dublin Core element or a spreadsheet cell has its name for a tag. */
export const recordOf = (decoded: DecodedRecord): MarcRecord =>
  "marc" in decoded ? decoded.marc : { leader: "", fields: plainFields(decoded.schema, decoded.values) };

/** Makes the function that turns one source's records into virtual documents. */
export function createMapper(options: MapperOptions = {}): Mapper {
  const { member = { id: "library", name: "" }, source = {}, language = "en" } = options;
  const holder = {
    member,
    libraries: options.libraries ?? new LibraryCodes([member]),
    setting: source.holdings ?? member.holdings,
  };
  const amendments = [member.mapping ?? {}, source.mapping ?? {}];
  const conditions = [...(member.suppress ?? []), ...(source.suppress ?? [])].map((text) => ({
    text,
    ...parseCondition(text),
  }));
  const mark = source.nonSortMark ?? member.nonSortMark;
  const named = source.system ?? member.system;
  const opacSystem = systemOfOpac(member);
  const obeysSystem = source.systemSuppression ?? member.systemSuppression ?? true;
  const ownIsis = ownIsisTable(amendments);
  const compiled = new Map<MappingTable, CompiledTable>();

  function systemOf(decoded: DecodedRecord): LibrarySystem | undefined {
    if ((decoded.schema !== "marc21" && decoded.schema !== "unimarc") || named === "none") return undefined;
    return named ? SYSTEMS[named] : recogniseSystem(decoded.marc, opacSystem);
  }

  /** An OPAC takes the number of its own system only: a migrated record may still carry another's. */
  function linkIdOf(reading: Reading, key: string, { links }: VirtualDocument): string | undefined {
    const system = opacSystem ?? (reading.system?.numberIsShared && reading.system);
    const number =
      values(reading, "linkId")[0] ?? (system && reading.isMarc ? ownNumber(reading.record, system) : undefined);
    return number ?? (opacSystem?.numberInOai && numberInOai(key, links));
  }

  function begin(decoded: DecodedRecord, system: LibrarySystem | undefined): Reading {
    const { schema } = decoded;
    const sent = recordOf(decoded);
    const record = withoutCredentials(system?.habits?.(sent) ?? sent);
    const standard = schema === "isis" ? (ownIsis ?? isisTable(record)) : TABLES[schema];
    const table = compiled.get(standard) ?? compileTable(standard, amendments);
    compiled.set(standard, table);
    const isMarc = schema === "marc21" || schema === "unimarc";
    const fromSbn = isMarc && isFromSbn(record);
    const fields = schema === "unimarc" || fromSbn ? withoutNationalSigns(record, fromSbn) : record.fields;
    const { main, script } = isMarc ? splitScripts(fields, schema) : { main: fields, script: [] };
    return {
      schema,
      isMarc,
      fromSbn,
      system,
      language,
      record,
      hits: select(table, main),
      scriptHits: script.length > 0 ? select(table, script) : undefined,
      conventions: { mark, guess: schema !== "marc21", isis: schema === "isis" },
      findings: [...decoded.findings],
    };
  }

  function map(decoded: DecodedRecord, { key, id }: Parameters<Mapper>[1], system?: LibrarySystem): Mapped {
    if (decoded.findings.some(({ level }) => level === "rejected"))
      return { kind: "rejected", findings: decoded.findings };
    const reading = begin(decoded, system);
    const { findings, record } = reading;
    const rule = conditions.find((condition) => meets(condition, recordOf(decoded)))?.text;
    const reason = rule ? `Suppressed by the rule "${rule}".` : obeysSystem && system && suppressionIn(record, system);
    if (reason) return rejected(findings, "suppressed", reason);

    if ("kind" in decoded && decoded.kind === "authority") {
      const authority = readAuthority(record, decoded.schema);
      if (authority) return { kind: "authority", authority, findings };
      return rejected(findings, "unused-authority", "This authority record is for neither a name nor a subject.");
    }
    const holdings = readHoldings(reading, holder);
    if ("kind" in decoded && decoded.kind === "holdings") {
      const of = controlValue(record, "004")?.trim();
      if (of) return { kind: "holdings", of, holdings: holdings ?? [], findings };
      return rejected(
        findings,
        "orphan-holdings",
        "This holdings record has no 004 to say which record it belongs to.",
      );
    }

    const others =
      holdings && copiesForOthers(reading, id ?? key, holdings.length > 0 ? holdings : [{ library: member.id }]);
    if (others) return { kind: "holdings", ...others, findings };

    const { description, varied } = describe(reading, id);
    if (!holdings && !description.links?.some(({ fullText }) => fullText))
      return rejected(
        decoded.findings,
        "not-held",
        `Every copy of "${description.title}" is lost, withdrawn or hidden.`,
      );
    if (description.title === NO_TITLE && !description.names && !description.isbn && !description.issn) {
      const others = findings.filter(({ code }) => !code.startsWith("missing-"));
      const hint = reading.isMarc ? "" : ' If it has one, say where under "mapping" or "columns".';
      return rejected(
        others,
        "missing-title",
        `The record has no title, name or standard number to be found by.${hint}`,
      );
    }
    const document = description as VirtualDocument;
    document.id = id ?? key;
    document.madeId = id === undefined || undefined;
    const linkId = linkIdOf(reading, key === id ? "" : key, document);
    document.linkId = linkId === id && !opacSystem ? undefined : linkId;
    document.holdings = holdings?.length ? holdings : [{ library: member.id }];
    if (reading.isMarc && id !== undefined && lacksRecordLink(member, document)) {
      const mend = 'Export the system\'s own number, or say where it is with "mapping: { linkId: … }".';
      warn(reading, "no-record-link", `The OPAC does not know the id "${id}", so the link is a search. ${mend}`);
    }
    const authorities = varied.map(
      ({ text, dates, authority, variants = [] }): Authority => ({
        kind: "name",
        heading: text,
        dates,
        numbers: authority ? [authority] : [],
        variants,
      }),
    );
    return { kind: "bibliographic", document, authorities, findings };
  }

  return (decoded, identity) => {
    const system = systemOf(decoded);
    return Object.assign(map(decoded, identity, system), { system: system?.label });
  };
}
