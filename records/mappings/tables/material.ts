import type { Carrier, MaterialType } from "../../../model/record/document.ts";
import type { Flavour } from "../../../model/record/marc.ts";

/** The codes of leader/06 for each type. The first is the one that is written. */
export const LEADER_CODES: Record<Flavour, Partial<Record<MaterialType, string>>> = {
  marc21: {
    book: "a",
    manuscript: "t",
    score: "cd",
    map: "ef",
    video: "g",
    sound: "ji",
    image: "k",
    software: "m",
    mixed: "pob",
    object: "r",
  },
  unimarc: {
    book: "a",
    manuscript: "b",
    score: "cd",
    map: "ef",
    video: "g",
    sound: "ji",
    image: "k",
    software: "l",
    mixed: "m",
    object: "r",
  },
};

/** The same for the form of item: MARC 21's 008/23 or /29, and UNIMARC's 106. */
export const FORM_CODES: Record<Flavour, Partial<Record<Carrier, string>>> = {
  marc21: { microform: "bac", "large-print": "d", braille: "f", online: "o", electronic: "qs" },
  unimarc: { microform: "gt", "large-print": "d", braille: "f", electronic: "s" },
};

/** Words for a kind of material: RDA's content types, the older designations, Dublin Core's and a spreadsheet's. */
export const TYPE_WORDS: [MaterialType, RegExp][] = [
  ["book", /^(picture|photo|board) ?book|^(libr[oi]|livre) (?!audio|parlat|sonor)/],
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

/** The units of an extent, and the item types of a library, that no printed book has. */
export const UNIT_WORDS: [MaterialType, RegExp][] = [
  ["video", /^(video ?(dis|cass|tape|recording)|dvds?\b(?! ?rom| audio)|blu ?ray|vhs\b|film reel|streaming video)/],
  [
    "sound",
    /^((audio|sound) ?(dis|cass|tape|file|book)|compact dis|cds?\b(?! ?rom)|disques? compact|disc(o|hi) sonor)/,
  ],
  ["score", /^((vocal|miniature|study|full) )?scores?\b|^partitur|^spartit/],
  ["map", /^maps?$|^cart[ae] geografic/],
];

export const CARRIER_WORDS: [Carrier, RegExp][] = [
  ["braille", /braille/],
  ["large-print", /large (print|type)|grandi caratteri|gros caracteres|gro(ss|ß)druck/],
  ["online", /online|en ligne|in linea|\be ?book|dematerialise/],
  ["microform", /micro(f[io]|card|opaque)|mikro/],
  ["electronic", /[eé]lectroni|elettronic|cd rom|dvd rom|computer dis/],
];

/** The fields that say what a record is: by tag, the subfields (`_` for a control field) and what they tell. */
export const EVIDENCE = {
  marc21: {
    "007": ["_", "physical"],
    "008": ["_", "fixed"],
    245: ["h", "designation"],
    310: ["a", "run"],
    336: ["ab", "content"],
    338: ["a", "medium"],
    362: ["a", "run"],
    502: ["abg", "thesis"],
    533: ["a", "reproduction"],
    942: ["c", "itemType"],
    952: ["y", "itemType"],
  },
  unimarc: {
    105: ["a", "fixed"],
    106: ["a", "form"],
    110: ["a", "run"],
    135: ["a", "physical"],
    181: ["c", "content"],
    200: ["b", "designation"],
    207: ["a", "run"],
    326: ["a", "run"],
    203: ["a", "content"],
    328: ["abz", "thesis"],
    995: ["r", "itemType"],
  },
} as const;
