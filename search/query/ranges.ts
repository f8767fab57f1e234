// The values of `holders:` and `added:`: one value, a comparison with one, or a range.

/** From the first value up to, but not including, the second. */
export type Range<Value> = [from: Value, to: Value];

/** `span` gives the range that one value stands for, as a month stands for its days. */
function rangeOf<Value>(
  text: string,
  between: RegExp,
  span: (value: string) => Range<Value> | undefined,
  all: Range<Value>,
): Range<Value> | undefined {
  const [, relation, rest] = /^([<>]?=?)(.*)$/s.exec(text.replace(/\s/g, "")) as string[];
  const ends = relation ? [rest] : rest.split(between);
  const [first, last = first] = ends.map((end) => (end || ends.length === 1 ? span(end) : all));
  if (!first || !last || ends.length > 2 || ends.some((end) => end && !span(end))) return undefined;
  if (relation[0] === "<") return [all[0], first[relation === "<" ? 0 : 1]];
  return relation[0] === ">" ? [first[relation === ">" ? 1 : 0], all[1]] : [first[0], last[1]];
}

/** `1`, `<=2`, `>10` or `2-5`. */
export const countRange = (text: string): Range<number> | undefined =>
  rangeOf<number>(text, /[-–]|\.\./, (value) => (/^\d+$/.test(value) ? [+value, +value + 1] : undefined), [
    0,
    Infinity,
  ]);

const DATE = /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?$/;

/** `2026`, `2026-12`, `>2026-11-30` or `2026-01..2026-06`. "~" sorts after every date that it follows the start of. */
export const dateRange = (text: string): Range<string> | undefined =>
  rangeOf<string>(text, /\.\.|\/|[-–](?=\d{4})/, (value) => (DATE.test(value) ? [value, `${value}~`] : undefined), [
    "",
    "~",
  ]);
