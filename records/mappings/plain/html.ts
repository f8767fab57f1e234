import { unescapeXml } from "../../formats/xml/text.ts";

/** Only known tags, since "<Die> Kunst" and "Rossi <editore>" are text. */
const BLOCK = /<\/?(?:jats:)?(?:p|div|br|hr|ul|ol|li|h[1-6]|blockquote|table|tr|td|sec|title)(?:\s[^<>]*)?\/?>/gi;
const INLINE =
  /<\/?(?:jats:)?(?:i|b|u|em|strong|span|font|su[bp]|inf|small|scp?|italic|bold|cite|img|a)(?:\s[^<>]*)?\/?>/gi;

/** Repositories and book managers keep titles and abstracts as HTML. */
export function withoutHtml(text: string): string {
  if (!/[<&]/.test(text)) return text;
  const isHtml = /<\/\w|<br\b|<\w+ \w+=/i.test(text);
  return unescapeXml(isHtml ? text.replace(BLOCK, " ").replace(INLINE, "").replace(/ {2,}/g, " ").trim() : text);
}
