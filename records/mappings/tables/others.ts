import type { MappingTable } from "../../../model/mapping.ts";

/** Simple Dublin Core, and the refinements of DCMI Terms that repositories send. */
export const DUBLIN_CORE: MappingTable = {
  title: "title",
  variantTitle: "alternative",
  author: "creator",
  contributor: "contributor",
  publisher: "publisher",
  date: "issued or date or created or dateCopyrighted",
  extent: "extent or format",
  subject: "subject : coverage : spatial : temporal",
  note: "source : bibliographicCitation",
  summary: "description : abstract",
  contents: "tableOfContents",
  language: "language",
  type: "type",
  identifier: "identifier",
  link: "identifier",
  host: "isPartOf",
};

/** The meanings of `model/columns.ts`. */
export const SPREADSHEET: MappingTable = {
  title: "title",
  subtitle: "subtitle",
  part: "volume",
  originalTitle: "originalTitle",
  author: "author",
  contributor: "contributor",
  editor: "editor",
  translator: "translator",
  illustrator: "illustrator",
  edition: "edition",
  place: "place",
  publisher: "publisher",
  date: "year",
  extent: "extent",
  series: "series",
  seriesNumber: "seriesNumber",
  subject: "subject",
  dewey: "dewey",
  note: "note",
  summary: "summary",
  language: "language",
  country: "country",
  type: "type",
  isbn: "isbn",
  issn: "issn",
  link: "url",
  library: "library",
  location: "location",
  shelfmark: "shelfmark",
};

/** The tags of UNESCO's CDS database, which comes with CDS/ISIS and which many others were copied from. */
export const CDS: MappingTable = {
  title: "024",
  subtitle: "074",
  parallelTitle: "076_a",
  author: "070",
  body: "071",
  meeting: "012_a : 072_a",
  edition: "025",
  place: "026a",
  publisher: "026b",
  date: "026c",
  extent: "030_abc",
  series: "044_a",
  subject: "069",
  note: "050",
};

/** BIREME's LILACS, the other standard set of CDS/ISIS tags. A title is analytic (012), or else the book's (018). */
export const LILACS: MappingTable = {
  title: "012_ or 018_ or 025_",
  parallelTitle: "013_ : 019_",
  author: "010_ or 016_ or 023_",
  body: "011_ or 017_ or 024_",
  meeting: "053_",
  edition: "063",
  place: "066",
  publisher: "062",
  date: "064",
  year: "065[0-3]",
  extent: "020 : 038_",
  subject: "087_ds : 088_ds : 085_",
  summary: "083_",
  thesis: "050",
  language: "040",
  country: "067",
  isbn: "069",
  identifier: "724",
  link: "008iu",
  host: "030_",
  shelfmark: "003_abc",
};

/** The abstracting databases of VINITI in Moscow, whose ISO 2709 files also have tags without subfields. */
export const VINITI: MappingTable = {
  title: "021",
  author: "001",
  date: "007",
  extent: "043",
  subject: "006",
  summary: "100",
  country: "042",
  host: "003",
};
