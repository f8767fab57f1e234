import type { Link } from "../../../model/record/document.ts";
import type { DataField } from "../../../model/record/marc.ts";
import { distinct, type Reading, subfieldTexts, warn } from "../reading.ts";
import { rawValues } from "../select.ts";
import { clean } from "../text.ts";

/** Words, in a label or an address, for something about the publication that is not the publication. */
const ABOUT =
  /table of contents|contents|\btoc\b|cover|copertina|couverture|thumbnail|publisher('s)? description|biographical|sample|excerpt|abstract|summary|review|sommai?r|indice|inhalts|klappentext|finding aid|catdir|bookplate|purl creation/i;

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

function isFullText(reading: Reading, field: DataField, label: string, url: string): boolean {
  if (reading.schema === "marc21" && field.ind2 === "2") return false;
  if (/full[ -]?text|texte intégral|testo (completo|integrale)|volltext/i.test(label)) return true;
  if (ABOUT.test(label) || /catdir|\/toc\/|\.(jpe?g|png|gif)$/i.test(url)) return false;
  // In UNIMARC, 1 is a thumbnail and 2 a title page or contents.
  return reading.schema !== "unimarc" || !"12".includes(field.ind2);
}

export function readLinks(reading: Reading): Link[] {
  const links: Link[] = [];
  for (const hit of reading.hits("link")) {
    const { field } = hit;
    for (const raw of rawValues(hit)) {
      const text = clean(raw);
      for (const written of text.split(/(?:[;,|]? +|\|)(?=https?:\/\/)/)) {
        const url = publicAddress(written);
        if (!url) {
          // A Dublin Core identifier need not be an address.
          if (written && reading.schema !== "dc")
            warn(reading, "bad-link", `The link in ${field.tag} is no http, https or ftp address.`);
          continue;
        }
        const words = !reading.isMarc ? [] : subfieldTexts(field, reading.schema === "marc21" ? "y3" : "2");
        const label = words.join(": ") || (reading.isMarc && subfieldTexts(field, "z")[0]) || "";
        const fullText = isFullText(reading, field, label, written) || undefined;
        links.push({
          url: url.href,
          label: label || url.hostname,
          fullText,
        });
      }
    }
  }
  return distinct(links, ({ url }) => url);
}
