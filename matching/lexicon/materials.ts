// The words that describe films, recordings, music and maps, folded, as regular expressions.

/** Discs and tapes, for a record whose `forms` do not say; and kinds of printed music. The first that fits wins. */
export const MEDIA: [name: string, pattern: RegExp][] = [
  ["4k", /\b4k\b|ultra[ -]?hd/],
  ["blu-ray", /blu-? ?ray/],
  ["vhs", /vhs|vide?o-? ?[ck]ass/],
  ["dvd", /dvd/],
  ["mp3", /mp3/],
  ["cassette", /[ck]assett/],
  ["vinyl", /\b(33|45|78)( 1\/3)? ?(rpm|giri|tours|u\/?p?m|t\b)|vinyl|vinil|\blp\b/],
  ["cd", /\bcds?\b|compact[ -]dis|dis\w+ compact/],
];

export const SCORES: [name: string, pattern: RegExp][] = [
  ["vocal score", /vocal score|spartito|klavierauszug|reduction|riduzione/],
  ["study score", /(study|miniature) score|(studien|taschen)partitur|partiturina|partition de poche/],
  ["score", /\bscores?\b|partitur/],
];

export const HOURS =
  /(\d{1,2}) ?(?:h|hrs?|hours?|std|stunden?|or[ae]|heures?)(?![a-z])[., ]*(?:e |et |and )?(\d{1,2}(?!\d))?/;
export const MINUTES = /(?<![\d:])(\d{1,4})(?:[:.,]\d\d)? ?(?:min|mn\b|мин|['’′](?!['’′]))/;
export const CLOCK = /\((?:ca\.? )?(?:(\d{1,2}):)?(\d{1,3}):\d\d\)/;

/** Labels of the numbers that tell a composer's works apart. Each row begins with its usual form. */
export const CATALOGUES = [
  "op opus opera oeuvre",
  "k kv",
  "no nr n",
  "bwv",
  "hwv",
  "rv",
  "d",
  "woo",
  "wq",
  "buxwv",
  "sz",
];

/** Semitones above C. The letter B is left to the reader of keys, since in German it is B flat. */
export const PITCHES: Record<string, number> = {
  ...{ c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11, h: 11 },
  ...{ do: 0, ut: 0, re: 2, mi: 4, fa: 5, sol: 7, la: 9, si: 11 },
};
export const KEY =
  /\b(?:(do|ut|re|mi|fa|sol|la|si|[a-h])(?:[ -]?(is|e?s|♭|♯|#|flat|sharp|bemol\w*|dies\w*))?[ -]?(dur|moll|maj(?:or|eur)?|magg(?:iore)?|mayor|min(?:ore?|eur)?|menor)\b|(?:en|in) (do|ut|re|mi|fa|sol|la|si|[a-g])(?=[\])]))/g;

export const SHEET =
  /\b(?:sheet|blatt|bl|foglio|fo?g?|feuille|hoja|folha|blad|tavoletta)\b\.? ?(?:n[or]?[.°]? ?)?([a-z]{0,2}[ -]?\d+(?:[ -]?(?:[ivx]+|[ns]\.?[eow]|est|ouest|et|ot)\b)*)/;

export const PLATE_NOTE = /^(?:pl(?:ate)?\.? n|cotage|n\S* (?:di )?lastra|platten|pl\.?-nr)[^\d]{0,25}(\d{2,})/;

/** Notes that date the sale, or the performance, that a publication records. */
export const OCCASION =
  /\b(?:sale|auction|vente|asta|auktion|versteigerung|subasta|recorded|aufnahme|aufgenommen|enregistre|registra[tz])/;

export const MONTHS = [
  /\b(?:jan|genn|ener)/,
  /\b(?:feb|fev)/,
  /\b(?:mar(?:ch|s|z|zo)?)\b/,
  /\b(?:apr|avr|abr)/,
  /\b(?:may|mai|maggio|mayo)\b/,
  /\b(?:jun|juin|giug)/,
  /\b(?:jul|juil|lugl)/,
  /\b(?:aug|aout|agos)/,
  /\b(?:sept?|sett)(?:\b|emb|iemb)/,
  /\b(?:o[ckt]t)(?:\b|ob|ub)/,
  /\bnov(?:\b|emb|iemb)/,
  /\b(?:de[cz]|dic)(?:\b|emb|iemb)/,
];

export const MANUSCRIPT = /\bmss?\b|manuscri|manoscritt|handschrift|holograph|autogra(?:ph|f)/;
