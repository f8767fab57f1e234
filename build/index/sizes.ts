/** How large each kind of file is meant to be. */
export interface Sizes {
  /** Documents that one job inverts. */
  batch: number;
  /** Documents in a block. */
  briefs: number;
  records: number;
  ranks: number;
  facets: number;
  works: number;
  /** Holding libraries in a batch's block of attributes, and compressed bytes of such blocks that are joined into a file. */
  attributes: number;
  joinedAttributes: number;
  /** Bytes before compression. */
  contents: number;
  words: number;
  lists: number;
  vocabulary: number;
  /** Bytes of a spilled page, and of the pages that one job merges. */
  page: number;
  partition: number;
  /** Shards of the base's words that one job of a delta reads. */
  scanned: number;
  /** A catalogue of fewer documents keeps no base: indexing all of it costs next to nothing. */
  smallestBase: number;
  /** The most that dead and changed documents may come to, as a share of the base's. */
  largestDelta: number;
}

/**
 * Small files make a search cheap, and few files fit a free host. Both their size and their number grow with the
 * square root of the catalogue, in steps, so that a few more records do not cut every file anew.
 */
export function sizesFor(records: number): Sizes {
  const steps = Math.round(Math.log2(Math.max(records, 25_000) / 100_000));
  const scaled = (size: number): number => Math.round(size * Math.SQRT2 ** steps);
  return {
    batch: 6000,
    // A page of hits takes a block for each, so these stay small for as long as their number allows.
    briefs: steps > 1 ? scaled(32) : Math.min(scaled(64), 40),
    records: scaled(160),
    ranks: scaled(2048),
    facets: scaled(1024),
    works: scaled(4096),
    contents: scaled(12_000),
    attributes: scaled(6000),
    joinedAttributes: scaled(2500),
    // Each word of a query takes a shard, so these too start small.
    words: scaled(steps > 1 ? 32_000 : 20_000),
    lists: scaled(48_000),
    vocabulary: scaled(24_000),
    page: 8000,
    partition: scaled(2_000_000),
    scanned: 128,
    smallestBase: 200,
    largestDelta: 0.25,
  };
}

/**
 * Cuts `count` items into ranges of about `target` in weight. Each cut falls before the item with the lowest hash near
 * that weight, so after an insertion the cuts soon fall where they did before, and most files keep their bytes.
 * An item of half the target or more gets a range of its own.
 */
export function cutRanges(
  count: number,
  target: number,
  hashAt: (index: number) => number,
  weightAt: (index: number) => number = () => 1,
): [from: number, to: number][] {
  const ranges: [number, number][] = [];
  const isLarge = (index: number): boolean => weightAt(index) >= target / 2;
  for (let from = 0; from < count; ) {
    let to = from + 1;
    let lowest = Number.POSITIVE_INFINITY;
    for (
      let next = to, weight = weightAt(from);
      !isLarge(from) && weight <= target * 1.35;
      weight += weightAt(next++)
    ) {
      if (next === count || isLarge(next)) {
        to = next;
        break;
      }
      const hash = weight >= target * 0.65 ? hashAt(next) : Number.POSITIVE_INFINITY;
      if (hash <= lowest) [to, lowest] = [next, hash];
    }
    ranges.push([from, to]);
    from = to;
  }
  return ranges;
}
