import { AMPLE, ENOUGH, type Finding, FOUND, OBJECTION } from "./findings.ts";
import { RULES } from "./rules/rules.ts";
import { share } from "./text/words.ts";
import type { Traits } from "./traits.ts";

export interface Verdict {
  /** Records that `conflict` are never in one union record. `unproven` ones may be, through a third. */
  outcome: "match" | "unproven" | "conflict";
  points: number;
  findings: Finding[];
  /** The findings that part the records, whatever their points. */
  standing: Finding[];
}

const IDENTIFIERS = [FOUND.number, FOUND.isbn, FOUND.issn];
const ALIKE_EXTENTS = [FOUND.volumes, FOUND.nearExtent];
/** Title and author name a work. It takes one of these to name an edition of it. */
const OF_AN_EDITION = [
  ...IDENTIFIERS,
  ...ALIKE_EXTENTS,
  FOUND.year,
  FOUND.nearYear,
  FOUND.lastYear,
  FOUND.openYear,
  FOUND.forecastYear,
  FOUND.extent,
  FOUND.fullText,
];

export function isIdentified(findings: Finding[]): boolean {
  return findings.some((finding) => IDENTIFIERS.includes(finding));
}

/** An agency that gave two numbers may have seen a difference that its records do not show. Nothing else may differ. */
function isDoubleEntry(findings: Finding[]): boolean {
  const numbered = findings.includes(FOUND.seriesNumber);
  const excused = [FOUND.otherNumber, FOUND.shortenedTitle, numbered && FOUND.otherFullText];
  const agreeing = findings.every((finding) => Number(finding.weight) >= 0 || excused.includes(finding));
  return agreeing && (numbered || findings.includes(FOUND.extent) || findings.includes(FOUND.fullText));
}

function areLifted(doubts: Finding[], findings: Finding[], points: number): boolean {
  const found = (...wanted: Finding[]): boolean => wanted.every((finding) => findings.includes(finding));
  const alone = doubts.length === 1;
  if (found(FOUND.nextYear) || found(FOUND.reprint))
    return alone && found(FOUND.rewordedTitle, FOUND.extent, FOUND.publisher) && !found(FOUND.otherIsbn);
  if (found(FOUND.otherNumber)) return isDoubleEntry(findings);
  if (found(FOUND.otherHeading)) return alone && found(FOUND.year, FOUND.extent, FOUND.publisher);
  if (found(FOUND.likeAuthor)) return alone && found(FOUND.year, FOUND.extent);
  if (found(FOUND.extent)) return true;
  // Songs and dances from one shop have the same formula for a title, the same year and the same two pages.
  if (found(FOUND.rewordedMusic)) return false;
  if (share(findings, ALIKE_EXTENTS) && found(FOUND.year) && !found(FOUND.otherPublisher)) return true;
  // Two editors of one classic have all else in common.
  if (found(FOUND.otherPeople)) return false;
  return alone && (points >= AMPLE || found(FOUND.oldExtent, FOUND.year, FOUND.publisher, FOUND.author));
}

function standingObjections(findings: Finding[], points: number): Finding[] {
  const objections = findings.filter(({ weight }) => typeof weight === "string");
  if (objections.length === 0) return objections;
  if (isIdentified(findings)) return objections.filter(({ weight }) => weight === "veto");
  if (objections.some(({ weight }) => weight !== "doubt")) return objections;
  return areLifted(objections, findings, points) ? [] : objections;
}

/** Stops at the first objection that nothing can lift, unless it is to be `thorough`. */
export function judge(a: Traits, b: Traits, thorough = false): Verdict {
  const findings: Finding[] = [];
  for (const rule of RULES) {
    const found = rule(a, b);
    if (found === undefined) continue;
    if (Array.isArray(found)) findings.push(...found);
    // Two rules may find the same.
    else if (!findings.includes(found)) findings.push(found);
    const last = findings[findings.length - 1];
    const final = last.weight === "veto" || (last.weight === "bar" && !isIdentified(findings));
    if (final && !thorough) return { outcome: "conflict", points: 0, findings, standing: [last] };
  }
  const values = findings.map(({ weight }) => (typeof weight === "number" ? weight : OBJECTION[weight]));
  const points = values.reduce((sum, value) => sum + value, 0);
  const standing = standingObjections(findings, points);
  if (standing.length === 0 && points >= ENOUGH && namesAnEdition(findings))
    return { outcome: "match", points, findings, standing };
  const disputed = standing.length > 0 || values.some((value) => value <= OBJECTION.doubt);
  return { outcome: disputed ? "conflict" : "unproven", points, findings, standing };
}

export function namesAnEdition(findings: Finding[]): boolean {
  return findings.some((finding) => OF_AN_EDITION.includes(finding));
}
