import fc from "fast-check";
import { book } from "../support/marc.ts";

export const WORDS = `the of and war wars warden peace garden gardens gardening nation station relation città père rosa
  rose roses sea salt road night history art nouveau very di la mare guerra pace terra ιστορία война 1984 7`.split(
  /\s+/,
);
const SURNAMES = ["Marsh", "Eco", "Rosa", "Pérez", "Night", "Garden"];
const FORENAMES = ["Anna", "Helen", "Umberto"];
export const LIBRARIES = ["a", "b", "c", "d"];
export const LANGUAGES = ["eng", "ita", "fre"];
export const DEWEY = ["853.914", "853.9", "853", "850", "823.914", "500"];
export const GROUPS = [
  { id: "north", name: "North", members: ["a", "b"] },
  { id: "wide", name: "Wide", members: ["north", "c"] },
];
export const REGIONS = { a: "Toscana", b: "Toscana", c: "Lazio" };

export const word = fc.constantFrom(...WORDS);
const few = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });
const text = (most) =>
  fc
    .tuple(few(word, most, 1), fc.constantFrom(" ", " ", " ", ", ", "-"))
    .map(([words, gap]) => words.join(" ").replace(" ", gap));
export const name = fc
  .tuple(fc.constantFrom(...SURNAMES), fc.constantFrom(...FORENAMES))
  .map((parts) => parts.join(", "));
export const subject = few(fc.constantFrom("Art", "History", "Art history", "Art nouveau", "Sea", "Città"), 3, 1);

const description = fc.record({
  title: text(6),
  subtitle: fc.option(text(3)),
  variant: fc.option(text(3), { freq: 2 }),
  names: few(name, 3),
  subjects: few(subject, 3),
  series: fc.option(text(2), { freq: 2 }),
  publisher: text(2),
  notes: few(text(8), 3),
  dewey: few(fc.constantFrom(...DEWEY), 2),
  year: fc.option(fc.integer({ min: 1990, max: 1999 }), { nil: "uuuu" }),
  languages: few(fc.constantFrom(...LANGUAGES), 2, 1),
  online: fc.boolean(),
  kind: fc.constantFrom("am", "am", "as", "cm"),
  holders: fc.subarray(LIBRARIES, { minLength: 1 }),
  extraSubject: subject,
});

function recordOf(each, number, library) {
  // The same book in another library says a little more.
  const subjects = library === each.holders[0] ? each.subjects : [...each.subjects, each.extraSubject];
  return book({
    id: `${library}${number}`,
    title: each.subtitle ? `${each.title} :$b${each.subtitle}` : each.title,
    author: each.names[0],
    year: each.year,
    language: each.languages[0],
    publisher: each.publisher,
    more: [
      `LDR 00000n${each.kind} a2200000 a 4500`,
      `035 ## $a(OCoLC)${1000 + number}`,
      `041 0# ${each.languages.map((code) => `$a${code}`).join("")}`,
      ...each.dewey.map((number) => `082 04 $a${number}`),
      each.variant && `246 3# $a${each.variant}`,
      each.series && `490 0# $a${each.series}`,
      ...each.notes.map((note) => `500 ## $a${note}`),
      library !== each.holders[0] && `500 ## $a${each.publisher} ${each.title}`,
      ...subjects.map((levels) => `650 #0 $a${levels.join("$x")}`),
      ...each.names.slice(1).map((other) => `700 1# $a${other}`),
      each.online && "856 40 $uhttps://example.org/text",
    ],
  });
}

/** Four libraries that share many of `count` made-up books, from a vocabulary small enough for queries to hit. */
export function randomMembers(count, seed) {
  const descriptions = fc.sample(description, { numRuns: count, seed, unbiased: true });
  const members = LIBRARIES.map((library) => {
    const records = descriptions.flatMap((each, number) =>
      each.holders.includes(library) ? recordOf(each, number, library) : [],
    );
    return [library, { records, region: REGIONS[library] }];
  });
  return Object.fromEntries(members);
}
