// Readers of citations and of MARC that are not ours.
import { execFileSync } from "node:child_process";
import { Cite } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import "@citation-js/plugin-ris";
import { toBibtex } from "../../records/citations/bibtex.ts";
import { toCslItem } from "../../records/citations/csl.ts";
import { toRis } from "../../records/citations/ris.ts";
import { toIso2709 } from "../../records/formats/write/iso2709.ts";
import { toMarc } from "../../records/mappings/back/to-marc.ts";

const parsed = (text, forceType) => new Cite(text, { forceType, generateGraph: false }).data[0];

/** Each writes a record in one format, and gives what Citation.js makes of it, as CSL. */
export const READ_BACK = {
  RIS: (record) => parsed(toRis(record), "@ris/file"),
  BibTeX: (record) => parsed(toBibtex(record), "@biblatex/text"),
  "CSL-JSON": (record) => parsed(JSON.parse(JSON.stringify(toCslItem(record))), "@csl/object"),
};

const LINT = `
use MARC::Lint; use MARC::Batch; binmode STDOUT, ":utf8";
my ($lint, $batch) = (MARC::Lint->new, MARC::Batch->new("USMARC", \\*STDIN));
while (my $record = $batch->next) {
  $lint->check_record($record);
  print $_, " | ", $record->field("245")->as_formatted =~ s/\\s+/ /gr, "\\n" for $lint->warnings;
}`;

/** What MARC::Lint says of these records as MARC 21, each warning with its record's 245. */
export function lint(records) {
  const input = Buffer.concat(records.map((record) => toIso2709(toMarc(record, "marc21"))));
  return execFileSync("perl", ["-e", LINT], { input, maxBuffer: 2 ** 26 })
    .toString()
    .split("\n")
    .filter(Boolean);
}
