import { DOUBT, ENOUGH, type Finding, FOUND } from "./findings.ts";
import { RULES } from "./rules.ts";
import type { Traits } from "./traits.ts";

export interface Verdict {
  /** Records that `conflict` are never in one union record. `unproven` ones may be, through a third. */
  outcome: "match" | "unproven" | "conflict";
  points: number;
  findings: Finding[];
}

const IDENTIFIERS = [FOUND.number, FOUND.isbn, FOUND.issn];
/** Title and author name a work. It takes one of these to name an edition of it. */
const OF_AN_EDITION = [...IDENTIFIERS, FOUND.year, FOUND.commonYear, FOUND.extent, FOUND.fullText, FOUND.parent];

/** Stops at the first veto, unless it is to be `thorough`. */
export function judge(a: Traits, b: Traits, thorough = false): Verdict {
  const findings: Finding[] = [];
  for (const rule of RULES) {
    const found = rule(a, b);
    if (found === undefined) continue;
    if (Array.isArray(found)) findings.push(...found);
    else if (findings.push(found) && found.weight === "veto" && !thorough)
      return { outcome: "conflict", points: 0, findings };
  }
  const identified = findings.some((finding) => IDENTIFIERS.includes(finding));
  let points = 0;
  let parted = false;
  let disputed = false;
  for (const { weight } of findings) {
    parted ||= weight === "veto" || (weight === "doubt" && !identified);
    const value = weight === "veto" ? 0 : weight === "doubt" ? DOUBT : weight;
    disputed ||= value <= DOUBT;
    points += value;
  }
  if (!parted && points >= ENOUGH && namesAnEdition(findings)) return { outcome: "match", points, findings };
  return { outcome: parted || disputed ? "conflict" : "unproven", points, findings };
}

export function namesAnEdition(findings: Finding[]): boolean {
  return findings.some((finding) => OF_AN_EDITION.includes(finding));
}
