// Finds an article's journal, or a chapter's book, in the citation that a repository puts in one element.
import type { NamedValue } from "../../../model/record/record.ts";

const PART = /article|articolo|artikel|chapter|section|book ?part|conference|contribut/i;
const ISSN = /^(?:e?ISSN:? ?|urn:issn:)?(\d{4}-\d{3}[\dX])$/i;

/** The elements that may hold a citation, and a pattern whose groups are named after columns. */
const CITATIONS: [program: string, elements: RegExp, RegExp][] = [
  // "Quaderni; Vol. 12 No. 1 (2017): Special issue; 5-31"
  [
    "OJS",
    /^source$/,
    /^(?<host>[^;]+); (?=[^;]*\d)(?:(?!N[o°.º]|Nr|Núm|Num|Issue)[^\d;(]{1,10}(?<volume>\d+),? ?)?(?:[^\d;(]{1,10}(?<hostIssue>\d[\d/-]*))?.*?(?:; (?:pp?\. ?)?(?<hostPages>e?\d+(?: ?[-–] ?\d+)?))?$/,
  ],
  // "… Title. In: Orde, Miles (ed.) Water at work. Heron Press, pp. 10-31. ISBN 9780306406157"
  [
    "EPrints",
    /^identifier$/,
    /\(\d{4}\) .+?[.?!] In: (?:.+?(?:\(eds?\.\)|, eds?\.) )?(?<host>.+?)(?:\. |, \d|\.$)(?:.*?\bpp?\. (?<hostPages>\d+(?:-\d+)?))?(?:.*ISBN:? (?<isbn>[\dX-]+))?/,
  ],
  // "… Title. Estuary bulletin, 12 (3). pp. 10-31. ISSN 1234-5679"
  [
    "EPrints",
    /^identifier$/,
    /\(\d{4}\) .+[.?!] (?<host>[^.?!]+), (?<volume>\d+)(?: ?\((?<hostIssue>[^()]+)\))?\.(?: pp?\. (?<hostPages>\d+(?:-\d+)?))?(?:.*ISSN:? (?<issn>[\dX-]{9}))?/,
  ],
  // "Estuary bulletin, Heron Press, 2014, 12 (3), pp.10-31. ⟨10.5555/1⟩"
  [
    "HAL",
    /^source$/,
    /^(?<host>[^,]+), (?:.+, )?\d{4}, (?:(?<volume>\d+)(?: \((?<hostIssue>[^()]+)\))?, )?pp\. ?(?<hostPages>\d+(?: ?- ?\d+)?)/,
  ],
];

export function unpackHost(values: NamedValue[]): NamedValue[] {
  const isPart = values.some(({ name, value }) => name === "type" && PART.test(value));
  const named = values.map((each) => (each.name === "isPartOf" ? { ...each, name: "host" } : each));
  const [[citation, parts] = []] = CITATIONS.flatMap(([program, elements, pattern]) =>
    named.flatMap((each) => {
      const mayCite = elements.test(each.name) && each.value.length < 1000 && (isPart || program === "EPrints");
      const groups = mayCite && pattern.exec(each.value)?.groups;
      return groups ? [[each, groups] as const] : [];
    }),
  );
  if (!isPart && !citation)
    return values.flatMap((each) => (each.name === "isPartOf" ? [each, { ...each, name: "host" }] : each));
  // A journal's title may have commas. HAL gives it alone too.
  const whole = named.find(({ name, value }) => name === "source" && citation?.value.startsWith(`${value}, `));
  if (parts && whole) parts.host = whole.value;
  const found = Object.entries(parts ?? {}).flatMap(([name, value]) => (value ? { name, value } : []));
  return [
    ...named.flatMap((each) => {
      if (each.name === "host" && parts) return [];
      if (each.name !== "source") return each;
      const issn = ISSN.exec(each.value)?.[1];
      // OJS ends its sources with the DOI of the issue, and HAL repeats the journal and the record's address.
      const isSpent = each === citation || each.value === parts?.host || /^(10\.\d+\/|https?:)\S+$/.test(each.value);
      return issn ? { name: "issn", value: issn } : isSpent ? [] : each;
    }),
    ...found,
  ];
}
