import { REGIONS } from "./random-catalogue.ts";

/** What each query means, worked out by reading a whole record. It shares no code with the engine. */

const GROUPS = { north: ["a", "b"], wide: ["a", "b", "c"] };

const cut = new Map();
export function words(text) {
  if (!cut.has(text))
    cut.set(
      text,
      text
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .toLowerCase()
        .match(/[\p{L}\d*?]+/gu) ?? [],
    );
  return cut.get(text);
}

const descriptions = (record) => [record, ...record.sources.flatMap(({ description }) => description ?? [])];
const texts = (list = []) => list.map(({ text }) => text);

const HEADINGS = {
  title: (each) => [each.title, ...texts(each.titles)],
  author: (each) => texts(each.names),
  subject: (each) => texts(each.subjects),
  series: (each) => (each.series ?? []).map(({ title }) => title),
};
const FIELDS = {
  ...HEADINGS,
  title: (each) => [...HEADINGS.title(each), ...HEADINGS.series(each)],
  publisher: (each) => each.publishers ?? [],
  classification: (each) => (each.classifications ?? []).flatMap(({ number, captions = [] }) => [number, ...captions]),
  notes: (each) => [...texts(each.notes), String(each.year ?? "")],
};

/** The words of each heading or note of an index. */
function values(record, index) {
  const fields = index === "all" ? Object.keys(FIELDS) : [index];
  return fields.flatMap((field) => descriptions(record).flatMap(FIELDS[field]).map(words));
}

const fits = (mask, word) =>
  /[*?]/.test(mask) ? new RegExp(`^${mask.replaceAll("*", ".*").replaceAll("?", ".")}$`).test(word) : mask === word;

/** The first and last word of each place where a phrase, or two things near each other, stand in one value. */
function spans(query, value) {
  if (query.op === "words") {
    const sought = words(query.text);
    const starts = [...value.keys()].filter((at) =>
      sought.every((mask, i) => at + i < value.length && fits(mask, value[at + i])),
    );
    return starts.map((at) => [at, at + sought.length - 1]);
  }
  const [lefts, rights] = [spans(query.left, value), spans(query.right, value)];
  const follow = (firsts, seconds) =>
    firsts.flatMap(([start, end]) =>
      seconds.filter(([next]) => next > end && next - end <= query.distance).map(([, last]) => [start, last]),
    );
  return [...follow(lefts, rights), ...(query.ordered ? [] : follow(rights, lefts))];
}

const levels = (text) => text.split(" -- ").map((level) => words(level).join(" "));

function hasHeading(record, { index, text, match }) {
  const flat = (heading) => levels(heading).join(" ");
  const tests = {
    start: (heading) => `${flat(heading)} `.startsWith(`${flat(text)} `),
    prefix: (heading) => flat(heading).startsWith(flat(text)),
    whole: (heading) => flat(heading) === flat(text),
    exact: (heading) => String(levels(heading)) === String(levels(text)),
    under: (heading) => `${levels(heading)},`.startsWith(`${levels(text)},`),
  };
  return descriptions(record).flatMap(HEADINGS[index]).some(tests[match]);
}

const holders = (record) => record.holdings.map(({ library }) => library);

/** A record's values for a facet or a code. */
export const VALUES = {
  library: holders,
  member: holders,
  group: (record) => Object.keys(GROUPS).filter((group) => GROUPS[group].some((id) => holders(record).includes(id))),
  region: (record) => holders(record).flatMap((id) => REGIONS[id] ?? []),
  language: (record) => record.languages ?? [],
  country: (record) => (record.country ? [record.country] : []),
  type: (record) => [record.type],
  level: (record) => [record.level],
  online: (record) => [record.carrier === "online" || record.links?.some((link) => link.fullText) ? "yes" : "no"],
  year: (record) => (record.year ? [String(record.year)] : []),
  author: (record) => descriptions(record).flatMap(HEADINGS.author),
  subject: (record) =>
    descriptions(record)
      .flatMap(HEADINGS.subject)
      .map((text) => text.split(" -- ")[0]),
};

const indexOf = (query) => (query.op === "near" ? indexOf(query.left) : query.index);

export function matches(record, query) {
  switch (query.op) {
    case "everything":
      return true;
    case "and":
      return query.of.every((each) => matches(record, each));
    case "or":
      return query.of.some((each) => matches(record, each));
    case "not":
      return !matches(record, query.of);
    case "year":
      return record.year >= (query.from ?? 0) && record.year <= (query.to ?? 9999);
    case "heading":
      return hasHeading(record, query);
    case "code": {
      if (query.index !== "dewey") return VALUES[query.index](record).some((value) => query.values.includes(value));
      const numbers = descriptions(record).flatMap((each) => each.classifications ?? []);
      return numbers.some(({ number }) => query.values.some((value) => number.startsWith(value)));
    }
    default: {
      const all = values(record, indexOf(query));
      if (query.op === "near" || query.phrase) return all.some((value) => spans(query, value).length > 0);
      return words(query.text).every((mask) => all.some((value) => value.some((word) => fits(mask, word))));
    }
  }
}

export function passes(record, { facet, values, exclude }) {
  return VALUES[facet](record).some((value) => values.includes(value)) !== Boolean(exclude);
}

export function facetCounts(records, facet) {
  const counts = {};
  for (const record of records)
    for (const value of new Set(VALUES[facet](record))) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}
