import { stir } from "../../model/hash.ts";

/**
 * A cache key is a 53-bit hash of all that some piece of work depends on: while it stays the same, the last build's
 * result still holds. This adds one more whole number, or another cache key, to it. The order counts.
 */
export function cacheKeyWith(cacheKey: number, value: number): number {
  let low = stir((cacheKey >>> 0) + 0x9e3779b9);
  let high = stir(Math.floor(cacheKey / 2 ** 32) ^ low);
  low = (low ^ stir(high)) + (value >>> 0);
  high = (high + Math.floor(value / 2 ** 32)) ^ stir(low);
  low ^= stir(high);
  return ((high ^ stir(low)) >>> 11) * 2 ** 32 + (low >>> 0);
}
