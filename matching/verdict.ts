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

const IDENTIFIERS = [FOUND.number, FOUND.isbn, FOUND.issn, FOUND.publisherNumber];
const SAME_EXTENTS = [FOUND.extent, FOUND.runningTime];
const ALIKE_EXTENTS = [FOUND.volumes, FOUND.nearExtent, FOUND.nearTime, FOUND.discs];
/** Title and author name a work. It takes one of these to name an edition of it. */
const OF_AN_EDITION = [
  ...IDENTIFIERS,
  ...ALIKE_EXTENTS,
  FOUND.year,
  FOUND.nearYear,
  FOUND.setYear,
  FOUND.forecastYear,
  ...SAME_EXTENTS,
  FOUND.fullText,
];

export function isIdentified(evidence: Evidence[]): boolean {
  return evidence.some((each) => IDENTIFIERS.includes(each));
}

/** An agency that gave two numbers may have seen a difference that its records do not show. Nothing else may differ. */
function isDoubleEntry(evidence: Evidence[]): boolean {
  const numbered = evidence.includes(FOUND.seriesNumber);
  const excused = [FOUND.otherNumber, FOUND.otherOclcNumber, FOUND.shortenedTitle, numbered && FOUND.otherFullText];
  if (evidence.includes(FOUND.otherNumber) && evidence.includes(FOUND.nearYear)) return false;
  if (!evidence.every((each) => Number(each.weight) >= 0 || excused.includes(each))) return false;
  if (numbered || share(evidence, [...SAME_EXTENTS, FOUND.fullText])) return true;
  // WorldCat keeps a record for each language of cataloguing, so its two numbers prove less.
  const alike = share(evidence, [...ALIKE_EXTENTS, FOUND.medium, FOUND.scale, FOUND.parent]);
  return alike && [FOUND.otherOclcNumber, FOUND.year, FOUND.publisher].every((each) => evidence.includes(each));
}

function areLifted(doubts: Evidence[], evidence: Evidence[], points: number): boolean {
  const found = (...wanted: Evidence[]): boolean => wanted.every((each) => evidence.includes(each));
  const alone = doubts.length === 1;
  const sameExtent = share(evidence, SAME_EXTENTS);
  if (share(evidence, [FOUND.nextYear, FOUND.copyrightYear, FOUND.setYear])) return false;
  // A joint edition comes out at one time. A publisher's book of about the same year is a reissue.
  if (found(FOUND.otherPublisher) && share(evidence, [FOUND.nearYear, FOUND.yearBeforeIsbn])) return false;
  if (found(FOUND.otherOclcNumber, FOUND.rewordedTitle, FOUND.year, FOUND.publisher, FOUND.runningTime))
    return doubts.length === 2;
  if (found(FOUND.otherNumber) || found(FOUND.otherOclcNumber)) return isDoubleEntry(evidence);
  if (found(FOUND.likeAuthor)) return alone && found(FOUND.year) && sameExtent;
  // A joint edition differs in nothing but its publisher. Two companies issue one film in one year, each for its own country.
  if (sameExtent) return !found(FOUND.otherPublisher) || (alone && !found(FOUND.runningTime));
  // Songs and dances from one shop have the same formula for a title, the same year and the same two pages.
  if (found(FOUND.rewordedMusic)) return false;
  if (share(evidence, ALIKE_EXTENTS) && found(FOUND.year) && !found(FOUND.otherPublisher)) return true;
  // Two editors of one classic have all else in common.
  return alone && points >= AMPLE && !found(FOUND.otherPeople) && !found(FOUND.medium, FOUND.otherPublisher);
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
    // Two rules may find the same.
    for (const each of Array.isArray(found) ? found : [found]) if (!evidence.includes(each)) evidence.push(each);
    const final = evidence.find(({ weight }) => weight === "veto" || (weight === "bar" && !isIdentified(evidence)));
    if (final && !thorough) return { outcome: "conflict", points: 0, evidence, standing: [final] };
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
