// Repositories stick roles, affiliations and identifiers to names. They are rewritten as "Name, dates (role)".
import type { NamedValue } from "../../../model/record/record.ts";
import { knownRole } from "../fields/roles.ts";

const AFFILIATION =
  /univers|univ\.|institu|istitut|d[ei]part|facul|facolt|college|school|scuola|cent(er|re|ro)\b|laborato|hospital|ospedale|academ|CNRS?\b|@/i;
const IDENTIFIER =
  /[;,]? ?[([]?(?:orcid:? ?)?(?:https?:\/\/orcid\.org\/)?(?:\d{4}-){3}\d{3}[\dX][)\]]?|\s*[<(][^\s<>()]+@[^\s<>()]+[>)]/gi;
/** Those of the BnF's roles that MARC's own words lack. */
const BNF_ROLE =
  /^(auteur|éditeur|traducteur|illustrateur|préfacier|compositeur|fonction|collaborateur|directeur|graveur|dessinateur|photographe|cartographe|interprète|imprimeur|dédicataire|ancien)\b/i;

function bareName(written: string): string {
  let name = written
    .replace(IDENTIFIER, "")
    .replaceAll(" ,", ",")
    .replace(/ \[(\d{4}-\d{0,4})\]$/, ", $1");
  const isPerson = /^[^,;()]+, [^,;()]+/.exec(name)?.[0];
  if (isPerson && !AFFILIATION.test(isPerson)) {
    // OJS: "Rossi, Mario; Università di Pisa". Others put the affiliation in brackets.
    name = name.replace(/ ?(;.*|\([^()]*\)$|\[[^[\]]*\]$)/, (tail) => (AFFILIATION.test(tail) ? "" : tail));
  }
  const [, head = name, words = ""] = /^(.+)(?:\. |, )([\p{L}][\p{L} '-]{3,40})\.?$/u.exec(name) ?? [];
  const isRole = knownRole(words) !== undefined || (BNF_ROLE.test(words) && name.includes(`. ${words}`));
  const role = isRole ? (knownRole(words) ?? knownRole(words.split(" ")[0])) : undefined;
  return (
    (isRole ? head : name)
      // The BnF leaves a life open with four stops, and Italian repositories give a year of birth in angle brackets.
      .replace(/ \((\d{4}\??)-\.{4}\)$| <(\d{4})>$/, (_, born, year) => `, ${born ?? year}-`)
      .replace(/ \([\d.?]{3,5}-[\d.?]{3,5}(?<!\d{4}-\d{4})( av\. J\.-C\.)?\)$/, "") + (role ? ` (${role})` : "")
  );
}

export const bareNames = (values: NamedValue[]): NamedValue[] =>
  values.map((each) =>
    each.name === "creator" || each.name === "contributor" ? { ...each, value: bareName(each.value) } : each,
  );
