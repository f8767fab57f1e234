// Dublin Core as repositories write it. Fifteen elements must carry a whole description, so each program packs more
// into them in its own way. Each step here unpacks one habit, into values named after the spreadsheet's columns.
import { languageCode } from "../../../model/record/languages.ts";
import type { NamedValue } from "../../../model/record/record.ts";
import { unpackHost } from "./hosts.ts";
import { bareNames } from "./repository-names.ts";

/** `isAbout`: a link that leads to a page about the publication. */
export type LinkedValue = NamedValue & { isAbout?: boolean };
type Step = (values: LinkedValue[]) => LinkedValue[];

const textsOf = (values: NamedValue[], names: RegExp): string[] =>
  values.flatMap(({ name, value }) => (names.test(name) ? value : []));

/** DSpace's qualifiers that give an element another meaning. */
const QUALIFIED: Record<string, string | undefined> = {
  "date issued": "issued",
  "identifier isbn": "isbn",
  "identifier issn": "issn",
  "identifier citation": "bibliographicCitation",
  "relation ispartof": "isPartOf",
  "relation ispartofseries": "series",
  "subject ddc": "dewey",
  "description tableofcontents": "tableOfContents",
};

const qualified: Step = (values) =>
  values.flatMap((each) => {
    const name = QUALIFIED[`${each.name} ${each.qualifier}`] ?? each.name;
    const [title, number] = name === "series" ? each.value.split(/ ?; ?/) : [];
    return number
      ? [
          { name, value: title },
          { name: "seriesNumber", value: number },
        ]
      : { ...each, name };
  });

/** OJS repeats each element in every language of the journal's site, the site's own language first. */
const inOwnLanguage: Step = (values) => {
  const own = languageCode(textsOf(values, /^language$/)[0] ?? "");
  const languageOf = ({ language }: NamedValue): string | undefined => language && languageCode(language);
  const others = new Set<NamedValue>();
  for (const name of ["title", "creator", "contributor", "publisher", "source"]) {
    const tagged = values.filter((each) => each.name === name && languageOf(each));
    const languages = new Set(tagged.map(languageOf));
    const kept = languages.has(own) ? own : [...languages][0];
    // Only lists of one length are translations of each other.
    if (
      name !== "title" &&
      tagged.filter((each) => languageOf(each) === kept).length * languages.size !== tagged.length
    )
      continue;
    for (const each of tagged) if (languageOf(each) !== kept) others.add(each);
  }
  const title = values.find((each) => each.name === "title" && !others.has(each));
  return values.flatMap((each) => {
    if (each.name !== "title" || each === title) return others.has(each) ? [] : each;
    return { ...each, name: others.has(each) ? "parallelTitle" : "alternative" };
  });
};

/** DSpace sends the moments of deposit as dates, and the depositor's name and address as a description. */
const withoutDeposit: Step = (values) => {
  const isMoment = ({ name, value }: NamedValue): boolean => name === "date" && /T\d\d:\d\d/.test(value);
  const isDated = values.some((each) => each.name === "date" && !isMoment(each));
  const provenance =
    /^(Made available in DSpace|Submitted by .* on \d{4}-|Approved for entry|Item (withdrawn|reinstated) by)/;
  return values.filter(
    (each) => !(isDated && isMoment(each)) && !(each.name === "description" && provenance.test(each.value)),
  );
};

/** HAL calls itself the publisher, and lists the authors' laboratories as contributors. Others give a file's size. */
const withoutRepository: Step = (values) => {
  const isHal = textsOf(values, /^publisher$/).includes("HAL CCSD");
  return values.filter(({ name, value }) =>
    name === "contributor"
      ? !isHal
      : value !== "HAL CCSD" && !(/^(format|extent)$/.test(name) && /^\d+ bytes$/i.test(value)),
  );
};

/** The BnF writes "Title / author", "Publisher (Place)" and "Collection : Series ; 3". */
const fromBnf: Step = (values) => {
  if (!textsOf(values, /^(identifier|relation)$/).some((text) => text.includes("ark:/12148/"))) return values;
  const patterns: Record<string, [RegExp, string, string] | undefined> = {
    title: [/^(.+?) \/ (.+)$/, "title", "responsibility"],
    publisher: [/^(.+?) \(([^()]+)\)$/, "publisher", "place"],
    description: [/^Collection : (.+?)(?: ; (.+))?$/, "series", "seriesNumber"],
  };
  return values.flatMap((each) => {
    const [pattern, ...names] = patterns[each.name] ?? [];
    const parts = pattern?.exec(each.value)?.slice(1);
    return parts?.flatMap((value, at) => (value ? { name: names[at], value } : [])) ?? each;
  });
};

const DOI =
  /^(?:doi: ?|info:doi\/|https?:\/\/(?:dx\.)?doi\.org\/|info:eu-repo\/semantics\/altIdentifier\/doi\/)?(10\.\d{4,}\/\S+)$/i;
const hostOf = (url: string): string | undefined => /^(?:https?|ftp):\/\/([^/\s]+)/i.exec(url)?.[1];

/** EPrints has a record's page and DOI in `relation`, and OJS its PDF. Other relations are other publications. */
const withLinks: Step = (values) => {
  const [identifiers, relations] = [/^identifier$/, /^relation$/].map((names) => textsOf(values, names));
  const addresses = identifiers.filter((text) => hostOf(text) || /^www\./i.test(text));
  const hosts = new Set(addresses.filter((url) => !DOI.test(url)).map(hostOf));
  const related = relations.filter((url) => hostOf(url) && (addresses.length === 0 || hosts.has(hostOf(url))));
  const [doi] =
    [identifiers, relations]
      .map((texts) => texts.flatMap((text) => DOI.exec(text)?.[1] ?? []))
      // Several DOIs among the relations are the works that the record cites.
      .find((dois, at) => dois.length > 0 && (at === 0 || new Set(dois).size === 1)) ?? [];
  const isClosed = textsOf(values, /^(rights|accessRights)$/).some((text) =>
    /(closed|restricted|embargoed) ?access|metadata.only/i.test(text),
  );
  const hasFile = textsOf(values, /^format$/).some((text) => /^\w+\/[\w.+-]+$/.test(text));
  const isRecordPage = (url: string): boolean => /\/\/catalogue\.bnf\.fr\//.test(url);
  return [
    ...values,
    ...addresses.map((value) => ({ name: "url", value, isAbout: isClosed || isRecordPage(value) })),
    ...related.map((value) => ({ name: "url", value, isAbout: isClosed || !hasFile })),
    ...(doi ? [{ name: "doi", value: doi }] : []),
  ];
};

const STEPS: Step[] = [
  qualified,
  inOwnLanguage,
  withoutDeposit,
  withoutRepository,
  fromBnf,
  bareNames,
  unpackHost,
  withLinks,
];

export const fromRepository = (values: NamedValue[]): LinkedValue[] => STEPS.reduce((done, step) => step(done), values);
