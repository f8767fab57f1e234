import type { Carrier, Description, Level, MaterialType } from "../../model/document.ts";
import { type Field, isDataField } from "../../model/marc.ts";
import { type Reading, values } from "./reading.ts";
import { comparable } from "./text.ts";

type Material = Pick<Description, "type" | "level" | "carrier">;
type Content = Exclude<MaterialType, "serial" | "article" | "thesis">;

/** Leader/06. */
const LEADER_TYPES: Record<string, Record<string, Content>> = {
  marc21: {
    a: "book",
    t: "manuscript",
    b: "mixed",
    c: "score",
    d: "score",
    e: "map",
    f: "map",
    g: "video",
    i: "sound",
    j: "sound",
    k: "image",
    m: "software",
    o: "mixed",
    p: "mixed",
    r: "object",
  },
  unimarc: {
    a: "book",
    b: "manuscript",
    c: "score",
    d: "score",
    e: "map",
    f: "map",
    g: "video",
    i: "sound",
    j: "sound",
    k: "image",
    l: "software",
    m: "mixed",
    r: "object",
  },
};

/** Words for a kind of material: RDA's content types, the older designations, Dublin Core's and a spreadsheet's. */
const TYPE_WORDS: [MaterialType, RegExp][] = [
  ["thesis", /thes[ie]s|\btesi\b|\bthese\b|disserta/],
  ["article", /article|articolo|artikel|spoglio|estratto|book ?part|chapter|conference ?(object|paper)/],
  ["serial", /serial|periodi|journal|magazine|rivista|revue|zeitschrift|newspaper|quotidiano/],
  [
    "score",
    /^ntm$|notated music|\bscores?\b|musique (imprimee|manuscrite|notee)|musica (a stampa|manoscritta|notata)|spartit|partit[iu]|^music$|ноты/,
  ],
  ["manuscript", /manuscri|manoscritt|handschrift/],
  ["video", /^t[dm][im]$|moving ?image|video|\bdvd\b(?! rom)|blu ray|\bvhs\b|\bfilm|motion picture|images? animee/],
  [
    "sound",
    /^(prm|spw|snd)$|sound|performed music|spoken word|audio|sonor[aeo]|\bcd\b(?! rom)|\blp\b|vinile|^disco$|tontrager/,
  ],
  ["map", /^cr[dfimnt]$|cartogra|\bmaps?\b|\bmappa|atlas|atlante|carta geogr|\bkarte\b/],
  ["image", /^sti$|image|immagine|graphic$|grafica|picture|photo|fotograf|poster|manifesto|\bslide/],
  ["software", /^co[dp]$|software|computer (file|program|dataset)|dataset|cd rom|dvd rom/],
  ["object", /^tdf$|three dimensional|realia|object|oggetto|\bobjet|\bgame\b|gioco/],
  ["book", /^t[xc]t$|\btext|\btesto|book|\blibr[oi]|livre|\bbuch|monogra|текст/],
];

const CARRIER_WORDS: [Carrier, RegExp][] = [
  ["braille", /braille/],
  ["large-print", /large (print|type)|grandi caratteri|gros caracteres|gro(ss|ß)druck/],
  ["online", /online|en ligne|in linea|\be ?book|dematerialise/],
  ["microform", /micro(f[io]|card|opaque)|mikro/],
  ["electronic", /[eé]lectroni|elettronic|cd rom|dvd rom|computer dis/],
];

/** MARC 21's 008/23 or /29, and UNIMARC's 106. */
const FORMS: Record<string, Record<string, Carrier>> = {
  marc21: {
    a: "microform",
    b: "microform",
    c: "microform",
    d: "large-print",
    f: "braille",
    o: "online",
    q: "electronic",
    s: "electronic",
  },
  unimarc: { d: "large-print", f: "braille", g: "microform", t: "microform", s: "electronic" },
};

/** Catalogues use a few dozen such terms over and over. */
function remembering<T>(table: [T, RegExp][]): (term: string) => T | undefined {
  const known = new Map<string, T | undefined>();
  return (term) => {
    if (known.has(term)) return known.get(term);
    const words = comparable(term);
    const meaning = table.find(([, pattern]) => pattern.test(words))?.[0];
    if (known.size < 2000) known.set(term, meaning);
    return meaning;
  };
}
const typeNamed = remembering(TYPE_WORDS);
const carrierNamed = remembering(CARRIER_WORDS);

/** Where the fields say what a record is: tag and subfield, or tag alone for a control field. */
const EVIDENCE: Record<string, Record<string, string>> = {
  marc21: {
    "007": "physical",
    "008": "fixed",
    "245h": "designation",
    "336a": "content",
    "336b": "content",
    "338a": "medium",
    "533a": "reproduction",
    "310a": "serial",
    "362a": "serial",
    "502a": "thesis",
    "502b": "thesis",
  },
  unimarc: {
    "105a": "fixed",
    "106a": "form",
    "135a": "physical",
    "181c": "content",
    "200b": "designation",
    "110a": "serial",
    "207a": "serial",
    "326a": "serial",
    "328a": "thesis",
    "328b": "thesis",
  },
};
const EVIDENCE_TAGS = new Set(
  Object.values(EVIDENCE).flatMap((table) => Object.keys(table).map((key) => key.slice(0, 3))),
);

function gather(schema: string, fields: Field[]): (kind: string) => string[] {
  const found = new Map<string, string[]>();
  for (const field of fields) {
    if (!EVIDENCE_TAGS.has(field.tag)) continue;
    for (const { code, value } of isDataField(field) ? field.subfields : [{ code: "", value: field.value }]) {
      const kind = EVIDENCE[schema][field.tag + code];
      if (kind) found.set(kind, [...(found.get(kind) ?? []), value]);
    }
  }
  return (kind) => found.get(kind) ?? [];
}

function carrierOf(
  reading: Reading,
  said: (kind: string) => string[],
  type: MaterialType,
  described: Described,
): Carrier | undefined {
  const isMarc21 = reading.schema === "marc21";
  const position = "efgkor".includes(reading.record.leader[6]) ? 29 : 23;
  const coded = FORMS[reading.schema][(isMarc21 ? said("fixed")[0]?.[position] : said("form")[0]) ?? ""];
  const extent = described.extent?.split(/ [:;+] /)[0] ?? "";
  // The first carrier only: a printed book may come with a disc, or note a copy online.
  const terms = [
    said("medium")[0],
    ...said("designation"),
    said("reproduction")[0],
    /[a-z]{5}/i.test(extent) && extent,
    described.edition,
  ];
  const named = terms
    .map((term, index) => {
      const carrier = term ? carrierNamed(term.replace(/\(.*|[\d,]/g, "")) : undefined;
      return index === terms.length - 1 && carrier !== "large-print" ? undefined : carrier;
    })
    .filter((carrier) => carrier !== undefined);
  const physical = said("physical")[0] ?? "";
  const remote = isMarc21 ? physical.startsWith("cr") : physical[1] === "r";
  const carrier = coded ?? named[0] ?? (isMarc21 && physical[0] === "h" ? "microform" : undefined);
  if (carrier === "electronic")
    return remote || named.includes("online") || (described.links?.length && !extent) ? "online" : carrier;
  if (carrier) return carrier;
  if (remote && (!isMarc21 || !extent)) return "online";
  return type === "software"
    ? "electronic"
    : ["sound", "video", "object", "mixed"].includes(type)
      ? undefined
      : "print";
}

type Described = Pick<Description, "extent" | "edition" | "isbn" | "issn" | "links" | "relations" | "notes">;

function levelOf(
  { record }: Reading,
  said: (kind: string) => string[],
  { isbn, issn, relations, extent }: Described,
): Level {
  const code = record.leader[7];
  const host = relations?.find(({ kind }) => kind === "host");
  const isRun = said("serial").some((text) => /[a-z\d]/i.test(text));
  if (code === "s" || code === "i") {
    return isbn?.length && !issn?.length && !isRun && /^\D*\d+ ?p/.test(extent ?? "")
      ? "monograph"
      : code === "i" && !issn?.length
        ? "monograph"
        : "serial";
  }
  if (code === "a" || code === "b") return !host && isbn?.length && extent ? "monograph" : "part";
  if (code === "c") return "collection";
  if (isRun && !isbn?.length && (issn?.length || code !== "m")) return "serial";
  return !extent && !isbn?.length && /\b(pp?|pages?|S)\.? ?\d/.test(host?.volume ?? "") ? "part" : "monograph";
}

function marcMaterial(reading: Reading, described: Described): Material {
  const { schema, record } = reading;
  const said = gather(schema, record.fields);
  const declared = LEADER_TYPES[schema][record.leader[6]] as Content | undefined;
  // Content types say most, and the designation is the older way to say the same.
  const named =
    [values(reading, "type"), said("content"), said("designation")]
      .map((terms) => terms.flatMap((term) => typeNamed(term) ?? []))
      .find((types) => types.length > 0) ?? [];
  const agrees =
    named.length === 0 ||
    declared === "mixed" ||
    named.includes(declared === "manuscript" ? "book" : (declared ?? "mixed")) ||
    named.includes(declared ?? "mixed");
  let type: MaterialType = agrees ? (declared ?? "book") : named[0];
  if (!agrees && declared) {
    reading.findings.push({
      level: "repaired",
      code: "leader-type",
      message: `The leader says ${declared}, but the fields describe ${type}.`,
    });
  }
  const level = levelOf(reading, said, described);
  const thesisCode = schema === "marc21" ? said("fixed")[0]?.slice(24, 28) : said("fixed")[0]?.slice(4, 8);
  const isThesis =
    said("thesis").some((text) => !/^(originally|orig|rev|based on|texte remanié)/i.test(text)) ||
    (record.leader[7] === "m" && thesisCode?.includes("m"));
  if (type === "book" && level === "serial") type = "serial";
  else if (type === "book" && level === "part") type = "article";
  else if ((type === "book" || type === "manuscript") && isThesis) type = "thesis";
  return { type, level, carrier: carrierOf(reading, said, type, described) };
}

function plainMaterial(reading: Reading, { issn, isbn, relations, extent, notes, links }: Described): Material {
  const terms = values(reading, "type");
  const types = terms.flatMap((term) => typeNamed(term.replace(/^.*[/:#]/, "")) ?? []);
  const inHost = relations?.some(({ kind }) => kind === "host") && reading.schema === "isis";
  const implied = notes?.some(({ kind }) => kind === "thesis")
    ? "thesis"
    : inHost || /^pp?\. ?\d+-/.test(extent ?? "")
      ? "article"
      : issn?.length && !isbn?.length && reading.schema === "row"
        ? "serial"
        : "book";
  const type = types.find((each) => each !== "book") ?? types[0] ?? implied;
  const level = type === "serial" ? "serial" : type === "article" ? "part" : "monograph";
  const isFile =
    reading.schema === "dc" && links?.length && values(reading, "extent").some((text) => /^\w+\/[\w.+-]+$/.test(text));
  return { type, level, carrier: terms.map(carrierNamed).find(Boolean) ?? (isFile ? "online" : undefined) };
}

/** Where the leader and the fields disagree about what a record is, the fields win. */
export function readMaterial(reading: Reading, described: Described): Material {
  return reading.isMarc ? marcMaterial(reading, described) : plainMaterial(reading, described);
}
