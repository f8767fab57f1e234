import type { Description } from "../../model/record/document.ts";
import { creators } from "./creators.ts";
import { type Host, host, pageRange } from "./host.ts";
import { imprint, seriesStatement } from "./isbd.ts";
import { citedTitle } from "./parts.ts";

/** An entry in a bibliography, in three parts so that the title can be set in italics. */
export interface Reference {
  before: string;
  title: string;
  after: string;
}

const sentence = (text: string | undefined): string => (!text ? "" : /[.?!]$/.test(text) ? text : `${text}.`);

/** "12(3)". */
const numbering = ({ volume, issue }: Host): string | undefined =>
  volume && issue ? `${volume}(${issue})` : (volume ?? issue);

/** The date as written, unless it would give another year than the other formats do. */
function citedDate({ date, year, endYear }: Description): string | undefined {
  if (year === undefined || /\d{4}/.exec(date ?? "")?.[0] === String(year)) return date;
  return endYear ? `${year}-${endYear}` : String(year);
}

/** Elements come in the order of ISO 690, which needs no word of any one language. */
export function toReference(record: Description): Reference {
  const { authors, editors } = creators(record);
  const names = (authors.length > 0 ? authors : editors).map(({ text }) => text);
  const within = host(record);
  const rest = [
    within && [within.title, numbering(within), pageRange(within)].filter(Boolean).join(", "),
    record.edition,
    imprint({ ...record, date: citedDate(record) }),
    record.series?.[0] && seriesStatement(record.series[0]),
    record.isbn?.[0] && `ISBN ${record.isbn[0]}`,
    record.issn?.[0] && `ISSN ${record.issn[0]}`,
  ];
  return {
    before: sentence(names.length > 3 ? `${names[0]} et al.` : names.join("; ")),
    title: sentence(citedTitle(record)),
    after: rest.map(sentence).filter(Boolean).join(" "),
  };
}
