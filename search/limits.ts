/** A query that passes a limit is refused with a message. No result is ever shortened to fit. */
export const LIMITS = {
  /** Characters in the box or in a command. */
  length: 2000,
  /** Parentheses within parentheses. */
  depth: 32,
  /** Words and values in one query, with its earlier sets written out. */
  terms: 500,
  /** Different words that the truncated words of one query may stand for. */
  truncation: 20_000,
  /** Words between the two sides of `near` or `within`. */
  distance: 100,
} as const;
