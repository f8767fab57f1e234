// Learns from a sample of a file's records what no single one of them can show, and writes it into the file's context.
import { isUtf8 } from "node:buffer";
import type { ReadingSettings } from "../../model/config/reading.ts";
import { type Flavour, isDataField, type MarcRecord } from "../../model/record/marc.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import { byteString } from "../../records/charsets/code-pages.ts";
import { customs, declaredEncoding, declaredLanguage, type Hint } from "../../records/charsets/declarations.ts";
import { describeDoubt, Evidence } from "../../records/charsets/guess.ts";
import { sortWords } from "../../records/charsets/legacy.ts";
import { bareMarkEvidence } from "../../records/charsets/non-sort.ts";
import { warning } from "../../records/findings.ts";
import { flavourOf, parserFor } from "../../records/parsers.ts";
import type { FoundRecord } from "../../records/read.ts";

const FIRST_RECORDS = 100;
/** After the first records, one in this many is looked at. */
const STEP = 50;
const LEGACY_RECORDS = 300;
const TITLE_TAGS = new Set(["200", "225", "245"]);

export class Survey {
  private readonly context: FileContext;
  private readonly settings: ReadingSettings;
  private readonly evidence = new Evidence();
  private readonly flavours = { marc21: 0, unimarc: 0, neither: 0 };
  private readonly marks = { bare: 0, against: 0 };
  private declared: string | undefined;
  private legacyRecords = 0;
  private doubt: string | undefined;

  constructor(context: FileContext, settings: ReadingSettings) {
    this.context = context;
    this.settings = settings;
  }

  /** About the file as a whole. */
  get findings(): Finding[] {
    return this.doubt ? [warning("encoding-uncertain", this.doubt)] : [];
  }

  take(records: FoundRecord[]): void {
    const { context, settings } = this;
    const before = this.legacyRecords;
    for (const { bytes, text, position } of records) {
      const sampled = position.record <= FIRST_RECORDS || position.record % STEP === 0;
      const legacy = !settings.encoding && this.legacyRecords < LEGACY_RECORDS && !isUtf8(bytes);
      if (!sampled && !legacy) continue;
      const marc = parserFor(context, settings.flavour)({ bytes, text, decode: byteString }, []);
      const flavour = flavourOf(marc, context, settings.flavour);
      if (sampled && marc.fields.length > 0) this.count(marc, flavour);
      if (legacy) this.weigh(marc, flavour);
    }
    const { marc21, unimarc, neither } = this.flavours;
    const flavour = marc21 + unimarc > neither ? (unimarc > marc21 ? "unimarc" : "marc21") : undefined;
    if (flavour && !settings.flavour) context.flavour = flavour;
    const { bare, against } = this.marks;
    if (bare > against && bare * 50 >= marc21 + unimarc) context.bareNonSortMarks = true;
    else delete context.bareNonSortMarks;
    if (this.legacyRecords > before) this.settleEncoding(flavour);
  }

  private count(marc: MarcRecord, flavour: Flavour | undefined): void {
    this.flavours[flavour ?? "neither"]++;
    for (const field of marc.fields) {
      if (!TITLE_TAGS.has(field.tag) || !isDataField(field)) continue;
      const evidence = bareMarkEvidence(field.subfields.find(({ code }) => code === "a")?.value ?? "");
      if (evidence !== 0) this.marks[evidence > 0 ? "bare" : "against"]++;
    }
  }

  private weigh(marc: MarcRecord, flavour: Flavour | undefined): void {
    const { legacy, asUtf8 } = sortWords(marc);
    if (legacy.length === 0 || asUtf8) return;
    this.legacyRecords++;
    this.declared ??= declaredEncoding(marc, flavour, this.context);
    this.evidence.add(legacy, declaredLanguage(marc, flavour));
  }

  private settleEncoding(flavour: Flavour | undefined): void {
    const { context, declared } = this;
    const hints: Hint[] = customs(flavour, context);
    if (declared) hints.push([declared, context.declared ? 8 : 3]);
    const { encoding, doubt } = this.evidence.guess(hints);
    const trusted = typeof context.declared === "string" && !/^utf|1252/.test(declared ?? "utf");
    this.doubt = doubt && !trusted ? describeDoubt({ encoding, doubt }) : undefined;
    if (doubt) delete context.encoding;
    else context.encoding = encoding;
  }
}
