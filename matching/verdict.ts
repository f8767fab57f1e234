import type { Elements } from "./elements/elements.ts";
import { AMPLE, ENOUGH, type Evidence, FOUND, OBJECTION } from "./evidence.ts";
import { RULES } from "./rules/rules.ts";
import { share } from "./text/words.ts";

export interface Verdict {
  /** Records that `conflict` are never in one union record. `unproven` ones may be, through a third. */
  outcome: "match" | "unproven" | "conflict";
  points: number;
  evidence: Evidence[];
  /** The evidence that part the records, whatever their points. */
  standing: Evidence[];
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

export function isIdentified(evidence: Evidence[]): boolean {
  return evidence.some((each) => IDENTIFIERS.includes(each));
}

/** An agency that gave two numbers may have seen a difference that its records do not show. Nothing else may differ. */
function isDoubleEntry(evidence: Evidence[]): boolean {
  const numbered = evidence.includes(FOUND.seriesNumber);
  const excused = [FOUND.otherNumber, FOUND.shortenedTitle, numbered && FOUND.otherFullText];
  const agreeing = evidence.every((each) => Number(each.weight) >= 0 || excused.includes(each));
  return agreeing && (numbered || evidence.includes(FOUND.extent) || evidence.includes(FOUND.fullText));
}

function areLifted(doubts: Evidence[], evidence: Evidence[], points: number): boolean {
  const found = (...wanted: Evidence[]): boolean => wanted.every((each) => evidence.includes(each));
  const alone = doubts.length === 1;
  if (found(FOUND.nextYear) || found(FOUND.reprint))
    return alone && found(FOUND.rewordedTitle, FOUND.extent, FOUND.publisher) && !found(FOUND.otherIsbn);
  if (found(FOUND.otherNumber)) return isDoubleEntry(evidence);
  if (found(FOUND.otherHeading)) return alone && found(FOUND.year, FOUND.extent, FOUND.publisher);
  if (found(FOUND.likeAuthor)) return alone && found(FOUND.year, FOUND.extent);
  if (found(FOUND.extent)) return true;
  // Songs and dances from one shop have the same formula for a title, the same year and the same two pages.
  if (found(FOUND.rewordedMusic)) return false;
  if (share(evidence, ALIKE_EXTENTS) && found(FOUND.year) && !found(FOUND.otherPublisher)) return true;
  // Two editors of one classic have all else in common.
  if (found(FOUND.otherPeople)) return false;
  return alone && (points >= AMPLE || found(FOUND.oldExtent, FOUND.year, FOUND.publisher, FOUND.author));
}

function standingObjections(evidence: Evidence[], points: number): Evidence[] {
  const objections = evidence.filter(({ weight }) => typeof weight === "string");
  if (objections.length === 0) return objections;
  if (isIdentified(evidence)) return objections.filter(({ weight }) => weight === "veto");
  if (objections.some(({ weight }) => weight !== "doubt")) return objections;
  return areLifted(objections, evidence, points) ? [] : objections;
}

/** Stops at the first objection that nothing can lift, unless it is to be `thorough`. */
export function judge(a: Elements, b: Elements, thorough = false): Verdict {
  const evidence: Evidence[] = [];
  for (const rule of RULES) {
    const found = rule(a, b);
    if (found === undefined) continue;
    if (Array.isArray(found)) evidence.push(...found);
    // Two rules may find the same.
    else if (!evidence.includes(found)) evidence.push(found);
    const last = evidence[evidence.length - 1];
    const final = last.weight === "veto" || (last.weight === "bar" && !isIdentified(evidence));
    if (final && !thorough) return { outcome: "conflict", points: 0, evidence, standing: [last] };
  }
  const values = evidence.map(({ weight }) => (typeof weight === "number" ? weight : OBJECTION[weight]));
  const points = values.reduce((sum, value) => sum + value, 0);
  const standing = standingObjections(evidence, points);
  if (standing.length === 0 && points >= ENOUGH && namesAnEdition(evidence))
    return { outcome: "match", points, evidence, standing };
  const disputed = standing.length > 0 || values.some((value) => value <= OBJECTION.doubt);
  return { outcome: disputed ? "conflict" : "unproven", points, evidence, standing };
}

export function namesAnEdition(evidence: Evidence[]): boolean {
  return evidence.some((each) => OF_AN_EDITION.includes(each));
}
