import type { Name } from "../../../model/record/document.ts";
import { comparable, trimPunctuation } from "../text.ts";
import { knownRole } from "./roles.ts";

/** Enough common forenames to tell "Neil Gaiman, Terry Pratchett" from "García Márquez, Gabriel José". */
const FORENAMES = new Set(
  `adam alain alan albert alberto aldo alessandro alex alexander alexandre alice amy andre andrea andrew angela angelo
  ann anna anne anthony antoine antonio arthur barbara ben benjamin bernard bill bob brian bruce bruno carl carlo
  carlos carol catherine charles charlotte chiara chris christian christine christopher claire claude claudio dan
  daniel daniele dario david dean diana douglas edward elena elizabeth emily emma enrico eric fabio federico francesca
  francesco franco francois frank franz friedrich fyodor gabriel gary george georges giacomo gianni giorgio giovanni
  giulia giulio giuseppe guido hans harry heinrich helen henri henry ian isaac isabel italo jack jacob jacques james
  jane janet jean jeff jennifer jim joe johann john jonathan jorge jose joseph juan jules julia julie karen karl kate
  ken kevin klaus larry laura leo leonardo lewis linda lisa lorenzo louis luca lucia luciano luigi luis manuel marc
  marco margaret maria marie mario mark martin mary massimo matteo matthew max michael michel michele mike neil
  nicholas nicola nora oscar paola paolo patricia patrick paul pedro peter philip philippe pierre pietro rachel ray
  rene richard rick robert roberto roger sam samuel sandro sara sarah scott sergio silvia simon stefan stefano stephen
  steve steven susan terry thomas tim tom umberto victor vincenzo vittorio walter wilhelm william wolfgang antonietta baptiste battista cristina grazia
  ignacio javier luisa miguel paulo rita teresa vittoria`.split(/\s+/),
);

const PARTICLE = /^(d[aeiu]|del|della|l[aeo]|v[ao]n|mac|saint|st\.?|el|al) /i;
const BODY =
  /\b(universit|istitut|institut|associa|societ|society|minist|comune di|regione |provincia di|biblioteca|library|museum|muse[eo]\b|accademia|academy|fondazione|foundation|depart|dipartiment|council|consiglio|commi[st]|comitato|cent(er|re|ro)\b|organi[sz]a|agency|bureau|office\b|club\b|company|inc\b|ltd\b|unesco|united (states|nations))/;
/** "Various authors" and "anonymous" name nobody. */
const NOBODY =
  /^(aa ?vv|a a v v|vv ?aa|autori vari|various( authors)?|vari|collectif|anon(imo|yme|ymous)?|unknown|n ?[ad]|s ?[an]|et al|)$/;

const wordCount = (text: string): number => text.trim().split(" ").length;

function inDirectOrder(text: string): boolean {
  return wordCount(text) > 1 && (/^\p{Lu}\./u.test(text) || FORENAMES.has(comparable(text).split(" ")[0]));
}

function splitAtCommas(text: string): string[] {
  if (/\d/.test(text)) return [text];
  const names = text.split(/, ?(?!\s|[JS]r\b)/);
  const whole = names.filter((name) => wordCount(name) > 1 && /^\p{Lu}/u.test(name)).length;
  if (names.length > 2) return inDirectOrder(names[0]) || (whole >= names.length - 1 && whole > 2) ? names : [text];
  if (whole < 2) return [text];
  // After a surname and its comma come only forenames and initials.
  const last = comparable(names[1]).split(" ").at(-1) ?? "";
  const endsInSurname = inDirectOrder(names[1]) && last.length > 3 && !FORENAMES.has(last) && !PARTICLE.test(names[0]);
  return inDirectOrder(names[0]) || endsInSurname ? names : [text];
}

function splitAtConjunctions(text: string): string[] {
  const parts = text.split(/,? (?:and|&|e|et|und|-|–) /);
  // "Ortega y Gasset" and "Fruttero & Lucentini" are one heading each.
  return parts.every((part) => wordCount(part) > 1 && /^\p{Lu}/u.test(part)) ? parts : [text];
}

function nameFrom(written: string): Name {
  let text = written.replace(/,? \[?et al\.?\]?$/, "");
  const roleText = /^(a cura di) |\s[([]([^()[\]]+)[)\]]$|, (eds?\.|editor|translator)$/i.exec(text);
  const role = roleText ? knownRole(roleText[1] ?? roleText[2] ?? roleText[3]) : undefined;
  if (roleText && role) text = text.replace(roleText[0], "");
  const dates = /[, ]*[(<]?(\d{3,4}\??\s?[-–]\s*(?:\d{3,4}\??)?)\s*[)>]?$/.exec(text);
  if (dates && dates.index > 0) text = text.slice(0, dates.index);
  const kind = BODY.test(comparable(text)) ? "body" : "person";
  return { text: trimPunctuation(text), kind, dates: dates?.[1].trim(), role };
}

/** The names in a cell or an element. They stay in the order written, for "Eco Umberto" cannot safely be turned. */
export function namesInText(text: string): Name[] {
  return text
    .split(/\s*[;|]\s*| \/ /)
    .flatMap((part) => (BODY.test(comparable(part)) ? part : splitAtConjunctions(part).flatMap(splitAtCommas)))
    .map(nameFrom)
    .filter((name) => !NOBODY.test(comparable(name.text)));
}
