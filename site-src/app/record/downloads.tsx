import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Flavour } from "../../../model/record/marc.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { toBibtex } from "../../../records/citations/bibtex.ts";
import { toCslItem } from "../../../records/citations/csl.ts";
import { CSV_HEADER, toCsvRow } from "../../../records/citations/csv.ts";
import { toRis } from "../../../records/citations/ris.ts";
import { t } from "../../i18n/text.ts";
import { isPortable } from "../../runtime/site.ts";
import { href } from "../address.ts";
import { Failure } from "../parts/failure.tsx";
import { labelOf } from "../parts/labels.ts";
import { afterRecovery } from "../parts/lazy.tsx";
import { loadMembers } from "../parts/members.ts";
import { saveFile } from "../parts/save-file.ts";

type Cited = UnionRecord & { url?: string };

interface Format {
  name: string;
  ending: string;
  type: string;
  write(records: Cited[]): BlobPart[] | Promise<BlobPart[]>;
}

const marcWriters = () => import("./marc.ts").catch(afterRecovery);

const iso2709 =
  (flavour: Flavour): Format["write"] =>
  async (records) => {
    const { toIso2709, toMarc } = await marcWriters();
    return records.map((record) => new Uint8Array(toIso2709(toMarc(record, flavour))));
  };

async function marcxml(records: Cited[]): Promise<BlobPart[]> {
  const { MARCXML_HEAD, MARCXML_TAIL, toMarcxml, toMarc } = await marcWriters();
  return [MARCXML_HEAD, ...records.map((record) => toMarcxml(toMarc(record, "marc21"))), MARCXML_TAIL];
}

async function csv(records: Cited[]): Promise<BlobPart[]> {
  const members = await loadMembers();
  const named = (record: Cited): Cited => ({
    ...record,
    holdings: record.holdings.map((copy) => ({ ...copy, library: labelOf("library", copy.library, members) })),
  });
  // Without a byte-order mark, Excel reads a CSV file in the system's own character set.
  return ["\uFEFF", CSV_HEADER, ...records.map((record) => toCsvRow(named(record)))];
}

const csl = (records: Cited[]): BlobPart[] => [JSON.stringify(records.map(toCslItem), null, 2)];

// biome-ignore format: one format a line
const FORMATS: Format[] = [
  { name: "RIS", ending: "ris", type: "application/x-research-info-systems", write: (records) => records.map(toRis) },
  { name: "BibTeX", ending: "bib", type: "application/x-bibtex", write: (records) => records.map(toBibtex) },
  { name: "CSL-JSON", ending: "json", type: "application/vnd.citationstyles.csl+json", write: csl },
  { name: "CSV", ending: "csv", type: "text/csv", write: csv },
  { name: "MARC 21", ending: "mrc", type: "application/marc", write: iso2709("marc21") },
  { name: "UNIMARC", ending: "unimarc.mrc", type: "application/marc", write: iso2709("unimarc") },
  { name: "MARCXML", ending: "xml", type: "application/marcxml+xml", write: marcxml },
];

export function Downloads({ records, fileName }: { records: UnionRecord[]; fileName: string }): VNode {
  const [error, setError] = useState<unknown>();

  async function save({ ending, type, write }: Format): Promise<void> {
    // An address on the reader's own disk means nothing in a citation.
    const url = (id: string) => (isPortable() ? undefined : new URL(href({ record: id }), location.href).href);
    saveFile(`${fileName}.${ending}`, type, await write(records.map((record) => ({ ...record, url: url(record.id) }))));
  }

  return (
    <section class="downloads" aria-labelledby="downloads">
      <h2 id="downloads" class="eyebrow">
        {t("record.download")}
      </h2>
      <p class="actions">
        {FORMATS.map((format) => (
          <button key={format.name} type="button" class="compact" onClick={() => save(format).catch(setError)}>
            {format.name}
          </button>
        ))}
      </p>
      {error ? <Failure error={error} /> : null}
    </section>
  );
}
