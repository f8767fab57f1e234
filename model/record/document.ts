export const MATERIAL_TYPES = [
  "book",
  "serial",
  "article",
  "thesis",
  "manuscript",
  "score",
  "sound",
  "video",
  "map",
  "image",
  "software",
  "object",
  "mixed",
] as const;
export type MaterialType = (typeof MATERIAL_TYPES)[number];

export const LEVELS = ["monograph", "serial", "part", "collection"] as const;
export type Level = (typeof LEVELS)[number];

export type Carrier = "print" | "large-print" | "braille" | "online" | "electronic" | "microform" | "other";

/** What `type` does not tell apart. */
export const FORMS = [
  "large-print",
  "braille",
  "audiobook",
  "ebook",
  "microform",
  "comic",
  "newspaper",
  "manuscript",
  "dvd",
  "blu-ray",
  "4k",
  "vhs",
  "cd",
  "vinyl",
  "cassette",
  "mp3",
  "cd-rom",
  "video-game",
] as const;
export type Form = (typeof FORMS)[number];

export interface Title {
  /** `script` is the title in its original script; `parent` that of a set or host; `work` one that is contained. */
  kind: "parallel" | "uniform" | "original" | "variant" | "script" | "parent" | "work";
  text: string;
  /** How many leading characters filing skips. */
  nonSort?: number;
  /** A variant that was once the title proper. */
  former?: true;
}

export interface Name {
  /** As filed, without dates or role: "Eco, Umberto". */
  text: string;
  kind: "person" | "body" | "meeting";
  /** Responsible for the work itself, as opposed to an editor, translator or performer. */
  primary?: true;
  /** What tells namesakes apart: "1932-2016". */
  dates?: string;
  /** A MARC relator code where one is known ("trl"), or else the record's own word. */
  role?: string;
  /** The number of its authority record. */
  authority?: string;
  /** Pseudonyms, acronyms and other scripts: searched, and listed as see-references. */
  variants?: string[];
  /** The author's other identities: searched, but no see-references. */
  aliases?: string[];
  /** The name in its original script. It is one of the variants too. */
  script?: string;
}

export const SUBDIVISION = " -- ";

export interface Subject {
  /** Heading and subdivisions, joined by `SUBDIVISION`. */
  text: string;
  authority?: string;
  variants?: string[];
}

export interface Series {
  title: string;
  nonSort?: number;
  number?: string;
}

export interface Classification {
  /** `dewey`, `lcc`, `udc`, `sudoc`, or the record's own code for the scheme. */
  scheme: string;
  number: string;
  /** What the number means, broadest first. */
  captions?: string[];
}

export interface Note {
  kind: "general" | "summary" | "contents" | "thesis";
  text: string;
}

/** A control number in its normal form, so that equal numbers are equal strings. */
export interface Identifier {
  /** `oclc`, `lccn`, `bid`, `ppn`, `bnf`, `doi`, `ismn`, `ean`, or `nbn:` and an agency. */
  scheme: string;
  value: string;
}

/** Always `http:`, `https:` or `ftp:`. */
export interface Link {
  url: string;
  label: string;
  /** Leads to the resource itself, not to a cover or a table of contents. */
  fullText?: true;
  /** Who may follow it, and which years it covers. */
  note?: string;
}

/** How a related record stands to this one, each with what this one then is to that record. */
export const INVERSE_LABEL = {
  continues: "continued-by",
  "continued-by": "continues",
  "continues-in-part": "continued-in-part-by",
  "continued-in-part-by": "continues-in-part",
  "formed-from": "merged-into",
  "merged-into": "formed-from",
  "merged-with": "merged-with",
  absorbed: "absorbed-by",
  "absorbed-by": "absorbed",
  "separated-from": "split-into",
  "split-into": "separated-from",
  supplement: "supplement-to",
  "supplement-to": "supplement",
  "bound-with": "bound-with",
  work: "work",
} as const;
export type RelationLabel = keyof typeof INVERSE_LABEL;

/** Another record, as this one names it. */
export interface Relation {
  /** What the other record is to this one. */
  kind: "set" | "volume" | "host" | "part" | "other-edition" | "other-format" | "original" | "translation" | "related";
  /** For a related record: a `RelationLabel`, or else the record's own words, such as "Parody of". */
  label?: string;
  title?: string;
  /** Its id in the same member's catalogue. */
  id?: string;
  identifiers?: Identifier[];
  /** This record's number within the set, or its place in the host. */
  volume?: string;
}

export interface Holding {
  /** The id of a member of the directory. */
  library: string;
  location?: string;
  shelfmark?: string;
  /** The run of a serial. */
  extent?: string;
  note?: string;
  onOrder?: true;
  notForLoan?: true;
}

/**
 * What a record says about the publication, flat and free of any format. Text is NFC, without non-sort marks or
 * trailing cataloguing punctuation. An empty list is left out, which keeps a million of these small.
 */
export interface Description {
  /** Title proper, other title information, and the number and name of a part. */
  title: string;
  /** How many leading characters of `title` filing skips. */
  nonSort?: number;
  /** Where `title` says more than the title proper, the length of the title proper. */
  properLength?: number;
  /** Where a volume's own title begins, in a title that is led by its set's. */
  ownTitleAt?: number;
  /** The volume or part number, as written. */
  part?: string;
  responsibility?: string;
  titles?: Title[];
  names?: Name[];
  edition?: string;
  /** The same statements in the original script. Its places, publishers and series follow the others in their lists. */
  script?: { title?: string; responsibility?: string; edition?: string };
  places?: string[];
  publishers?: string[];
  /** The date as written: "stampa 1954". */
  date?: string;
  year?: number;
  /** The last year of a serial or a set. */
  endYear?: number;
  /** The years that an uncertain date such as "[192-?]" may mean. There is then no `year`. */
  period?: [from: number, to: number];
  /** The physical description: "284 p. : ill. ; 19 cm". */
  extent?: string;
  series?: Series[];
  subjects?: Subject[];
  classifications?: Classification[];
  notes?: Note[];
  /** ISO 639-2/B codes, the main language first. */
  languages?: string[];
  /** ISO 3166-1 alpha-2, in capitals. */
  country?: string;
  type: MaterialType;
  level: Level;
  carrier?: Carrier;
  forms?: Form[];
  /** A manuscript, or anything else of which there is only one. */
  unique?: true;
  /** Described before it was published. */
  prepublication?: true;
  /** The running time. */
  minutes?: number;
  /** A map's scale: 25000 for 1:25,000. */
  scale?: number;
  /** The address of a cover, or the name of its file. */
  cover?: string;
  /** As written. */
  publisherNumbers?: { kind: "plate" | "issue" | "other"; number: string }[];
  /** 13 digits. */
  isbn?: string[];
  /** The record gives its first ISBN with ten digits, and an OPAC may find it only so. */
  shortIsbn?: true;
  /** With the hyphen. */
  issn?: string[];
  identifiers?: Identifier[];
  links?: Link[];
  relations?: Relation[];
  /** Other words to find the record by, such as an imprint in its original script. Not shown. */
  keywords?: string[];
  /** The titles that an authority gives its work or its series. They find it as titles, and are not shown. */
  titleVariants?: string[];
}

/** DUO's virtual document: one member's record, normalized. */
export interface VirtualDocument extends Description {
  /** The member's own id for the record, or the key made for one that has none. */
  id: string;
  /** The record had no id, so `id` means nothing to its OPAC. */
  madeId?: true;
  /** The id that the member's OPAC knows it by, where that is not `id`. */
  linkId?: string;
  /** Its address in its library's OPAC, if it came from a mirror that gave one. */
  url?: string;
  /** Never empty: a record that lists no copies is held by its member. */
  holdings: Holding[];
}
