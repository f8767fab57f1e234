/** Spreads every bit of a 32-bit value over the whole result. */
export function stir(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * A 53-bit hash, which a double holds exactly. `seed` may be another hash, to hash two things together.
 * Ledgers hold these values and record ids are made from them, so the function must never change.
 */
export function hash(text: string, seed = 0): number {
  let low = stir((seed >>> 0) ^ 0x243f6a88);
  let high = stir(Math.floor(seed / 2 ** 32) ^ 0x13198a2e);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ code, 0x27d4eb2f) + low;
    high ^= high >>> 13;
  }
  return (stir(high + stir(low)) >>> 11) * 2 ** 32 + stir(low ^ stir(high));
}

/** For keys whose collisions cost only a needless comparison. Never 0, which stands for no key. */
export function shortHash(text: string, seed = 0): number {
  return hash(text, seed) >>> 0 || 1;
}

/** A short hash of two numbers, in order. */
export function combine(first: number, second: number): number {
  return stir(stir(first) + second) || 1;
}
