// The rules on pages, volumes and size.

import type { Elements } from "../elements/elements.ts";
import type { Extent } from "../elements/extent.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { both, share } from "../text/words.ts";
import type { Rule } from "./rule.ts";

const OPEN = Number.POSITIVE_INFINITY;
/** Pamphlets often have the same few pages by chance. */
export const PAMPHLET = 16;

const SHEET = 16;
const SHORT_BOOK = 192;

/** Short books are printed in whole sheets of 16 pages, so two books often have such a length by chance. */
export const alikeByChance = ({ extent: { pages } }: Elements, b: Elements): boolean =>
  pages === b.extent.pages && pages > SHEET && pages <= SHORT_BOOK && pages % SHEET === 0;

const total = ({ sequences }: Extent): number => sequences.reduce((sum, pages) => sum + pages, 0);

function comparePages(a: Extent, b: Extent): Evidence {
  if (a.pages === b.pages) return a.pages > PAMPHLET ? FOUND.extent : FOUND.nearExtent;
  const most = Math.max(a.pages, b.pages);
  if (Math.min(a.pages, b.pages) > most / 2 && (a.sequences.includes(b.pages) || b.sequences.includes(a.pages)))
    return FOUND.nearExtent;
  if (a.span === b.pages || b.span === a.pages) return FOUND.nearExtent;
  const apart = Math.min(...[a.pages, total(a)].flatMap((x) => [Math.abs(x - b.pages), Math.abs(x - total(b))]));
  if (apart <= (most > PAMPHLET ? 2 : 0)) return FOUND.nearExtent;
  if (apart <= most / 50 || ((a.rough || b.rough) && apart <= most / 4)) return FOUND.looseExtent;
  return apart > Math.max(4, most / 10) ? FOUND.farExtent : FOUND.otherExtent;
}

/** How many volumes it may be said to have: "2 v. in 1" and "293, 258 p." are both one and two. */
function volumeCounts({ volumes, bound, sequences }: Extent): number[] {
  if (volumes) return [volumes, bound];
  return sequences.length > 0 ? [1, sequences.filter((pages) => pages > 100).length || 1] : [];
}

function compareExtents(a: Extent, b: Extent): Evidence | undefined {
  if (a.pages && b.pages && (a.pages === b.pages || (a.bound <= 1 && b.bound <= 1))) return comparePages(a, b);
  const [x, y] = [volumeCounts(a), volumeCounts(b)];
  if (!both(x, y)) return undefined;
  const single = x.includes(1) && y.includes(1) && (x[0] === 1 || x[0] !== y[0]);
  if (single || (x[0] === OPEN && y[0] === OPEN)) return undefined;
  if (share(x, y)) return a.pages && b.pages ? comparePages(a, b) : x[0] === y[0] ? FOUND.volumes : FOUND.nearExtent;
  const [fewer, more] = [Math.min(x[0], y[0]), Math.max(x[0], y[0])];
  if (fewer > 1 && more === OPEN) return undefined;
  // A set grows after its first cataloguer has counted it.
  return fewer > 2 && more - fewer === 1 ? FOUND.otherExtent : FOUND.otherVolumes;
}

export const extent: Rule = (a, b) => {
  if (a.extent.volume && b.extent.volume && a.extent.volume !== b.extent.volume) return FOUND.otherVolume;
  // The record of an open set often has no date, and its height is then all that tells one edition from another.
  const undatedSets = [a, b].every(({ dates, extent }) => dates.length === 0 && extent.volumes === OPEN);
  if (undatedSets && a.extent.height > 0 && a.extent.height === b.extent.height) return FOUND.nearExtent;
  const found = compareExtents(a.extent, b.extent);
  // A record with an open date counts only what had appeared when it was made.
  const outgrown = (early: Elements, late: Elements): boolean =>
    early.open &&
    late.extent.volumes > Math.max(early.extent.volumes, late.open ? 0 : 1) &&
    (early.extent.volumes > 0 || late.open);
  if (found !== FOUND.extent && (outgrown(a, b) || outgrown(b, a))) return undefined;
  // Every edition of a quartet is in four parts.
  return found === FOUND.volumes && a.kind === "score" ? undefined : found;
};

export const height: Rule = ({ extent: a }, { extent: b }) =>
  a.height && b.height && Math.abs(a.height - b.height) > 3 ? FOUND.otherHeight : undefined;
