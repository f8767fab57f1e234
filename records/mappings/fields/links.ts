import type { Description, Link } from "../../../model/record/document.ts";
import type { DataField } from "../../../model/record/marc.ts";
import { distinct, type Reading, subfieldTexts, values, warn } from "../reading.ts";
import { rawValues } from "../select.ts";
import { clean, comparable } from "../text.ts";

// The words of labels and notes are matched without capitals or accents.
const COVER =
  /\b(covers?|copertina|couverture|vignette|thumbnail|umschlag\w*|titelbild|portada|cubierta|capa|omslag\w*|jacket)\b/;
/** Something about the publication that is not the publication. */
const ABOUT = new RegExp(
  `\\b(${`contents|toc|table des matieres|sommai?rio?e?|sumario|indice|inhalts\\w*|inhoud\\w*|tabla de contenidos?|obsah|spis tresci
  |(publisher s|publisher|book|product) (description|information|blurb|(web ?)?site)|verlags\\w*|klappentext|blurb|presentation
  |biographical|author information|sample|excerpts?|extraits?|leseprobe|anteprima|preview|abstract|summary|resume|riassunto|resumen
  |zusammenfassung|reviews?(?! of|s (inc|online))|recensione|rezension|finding aid|bookplate|purl creation|trailer|bande annonce
  |quatrieme|4e de|related (resource|web ?site)|companion (web ?)?site|errata|request|ausfuhrliche beschreibung`.replace(
    /\s*\n\s*/g,
    "",
  )})\\b`,
);
const FULL_TEXT = /full ?text|texte (integral|complet)|testo (completo|integrale)|volltext|texto (completo|integral)/;

/** Services that have only covers, and those that have only contents, blurbs and reviews. */
const COVER_ADDRESS =
  /\.(jpe?g|png|gif|webp)($|\?)|\/covers?[/?.]|\/\/covers?\.|couverture|GetBlob|GetImage|syndetics\.com|images[\w.-]*amazon\.|opac-image\.pl/i;
const ABOUT_ADDRESS =
  /catdir|\/toc\/|d-nb\.info\/\w+\/04|deposit\.(dnb|d-nb|ddb)\.de\/cgi-bin\/dokserv|bvbr\.bib-bvb\.de|\/\/(\w+\.)?(amazon|goodreads|babelio|wikipedia|imdb|allocine)\./i;

/** Most addresses are of this shape, and need no parsing. */
const PLAIN_ADDRESS = /^https?:\/\/((?:[a-z\d-]+\.)+[a-z]+)(?:[/?#][^\s"<>\\]*)?$/;

/** The address and its host, if it is a web or FTP one. A user name and a password are taken out of it. */
function publicAddress(written: string): { href: string; hostname: string } | undefined {
  const hostname = PLAIN_ADDRESS.exec(written)?.[1];
  if (hostname) return { href: written, hostname };
  const text = /^www\./i.test(written) ? `http://${written}` : written;
  if (!/^(https?|ftp):\/\/[^/\s]/i.test(text) || !URL.canParse(text)) return undefined;
  const url = new URL(text);
  url.username = "";
  url.password = "";
  return url;
}

/** `said` is the link's label and then its notes. */
function targetOf(
  { schema, record, isMarc }: Reading,
  field: DataField,
  said: string[],
  url: string,
): "text" | "cover" | "other" {
  const texts = said.map(comparable);
  // The first thing that is said decides: "Table of contents, full text of the index" is no full text.
  const at = (pattern: RegExp): number => `${texts.join(" | ")} `.replace(pattern, "\0$&").concat("\0").indexOf("\0");
  const [fullText, cover, about] = [FULL_TEXT, COVER, ABOUT].map(at);
  const isRelated = schema === "marc21" ? "24".includes(field.ind2) : schema !== "isis" && "12".includes(field.ind2);
  if (cover < Math.min(fullText, about) && !/\bback|rear|ruck/.test(texts[0])) return "cover";
  if (Math.min(about, cover) < fullText && !/abstracts? (and|or) full/.test(texts.join())) return "other";
  if (texts.some((text) => FULL_TEXT.test(text))) return isRelated && schema === "marc21" ? "other" : "text";
  const isImage = COVER_ADDRESS.test(url) || (isMarc && /^(image|jpe?g|png)/i.test(subfieldTexts(field, "q")[0] ?? ""));
  // The picture of a map, a print or a photograph is the thing itself.
  if (isImage && "efk".includes(record.leader[6] ?? "-") && !isRelated) return "text";
  if (isImage || (schema === "unimarc" && field.ind2 === "1")) return isMarc ? "cover" : "other";
  // A site's front page, in the record of a book, is its publisher's or its author's.
  if (record.leader.startsWith("am", 6) && field.ind2 !== "0" && /^[^/]*(\/\/)?[^/?]*\/?$/.test(url)) return "other";
  return isRelated || ABOUT_ADDRESS.test(url) ? "other" : "text";
}

export function readLinks(reading: Reading): Pick<Description, "cover"> & { links: Link[] } {
  const links: Link[] = [];
  let cover = values(reading, "cover")[0];
  for (const hit of reading.hits("link")) {
    const { field } = hit;
    const words = reading.isMarc ? subfieldTexts(field, reading.schema === "marc21" ? "y3" : "2").join(": ") : "";
    const notes = reading.schema === "isis" ? [] : subfieldTexts(field, reading.schema === "marc21" ? "zn" : "z");
    const said = words ? [words, ...notes] : notes;
    const label = reading.isMarc ? said[0] : undefined;
    for (const raw of rawValues(hit)) {
      for (const written of clean(raw).split(/(?:[;,|]? +|\|)(?=https?:\/\/)/)) {
        const url = publicAddress(written);
        if (!url) {
          // A Dublin Core identifier need not be an address.
          if (written && reading.schema !== "dc")
            warn(reading, "bad-link", `The link in ${field.tag} is no http, https or ftp address.`);
          continue;
        }
        const target = targetOf(reading, field, said, written);
        if (target === "cover" && !/\.pdf$/i.test(written) && (cover ?? url.href) === url.href) cover = url.href;
        else {
          const note = said.slice(label ? 1 : 0).join(". ") || undefined;
          links.push({ url: url.href, label: label ?? url.hostname, fullText: target === "text" || undefined, note });
        }
      }
    }
  }
  return { links: distinct(links, ({ url }) => url), cover };
}
