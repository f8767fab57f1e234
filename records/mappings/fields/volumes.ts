// Sets and their volumes: which way a link points, a volume's number, and its title as led by its set's.
import type { Description, Relation, Title } from "../../../model/record/document.ts";
import { append, type Reading } from "../reading.ts";
import { comparable, trimPunctuation } from "../text.ts";

export type Heading = Pick<Description, "title" | "nonSort" | "properLength" | "part" | "ownTitleAt">;

const VOLUME =
  "(?:vol(?:ume|umen)?|v|tom[eo]|tomus|tom|t|parte?|partie|pt|libro|livre|book|band|bd|teil|heft|fasc(?:icolo)?|no?|т|том|ч|часть|вып|кн)";
const ORDINALS = "prim second terz quart quint sest settim ottav non decim undecim duodecim".split(" ");
const ORDINAL = `(?:${ORDINALS.join("|")})[oae]|premi[eè]re?|second|\\p{L}+ième`;
const NUMBER = `(?:\\d[\\d./ ,[\\]-]*|[IVX]+|${ORDINAL})`;
const FIGURES = "\\d{1,3}(?!\\d)[\\d./ ,[\\]-]*";
const ONLY_NUMBER = new RegExp(`^[[<]?(?:${VOLUME}\\.? ?${NUMBER}|${FIGURES}|${NUMBER} ${VOLUME})[\\]>:. ]*$`, "iu");
/** "4: ", "25.[2]: ", "5. - " and "Tomo 1 : ". */
const LEADING_NUMBER = new RegExp(
  `^[[<]?(?:${VOLUME}\\.? ?${NUMBER}\\.?|${FIGURES}|\\d{4}(?=:))>?(?: ?: ?|(?<=\\. ?)- |(?<=\\. - ?))(?:- )?(?=\\S)`,
  "iu",
);

/** "3. Tomo 3", "38.[1] Zelmira" and "2 [bis]: ", which are numbers only in a record that names its set. */
const LOOSE_NUMBER = /^\d{1,3}(?:(?:\. ?\[?\d+\]?)+:?|\.| \[?(?:bis|ter)\]?:)(?=[ A-Z])/;

/** "Tomo 1" and "13" mean nothing without the title of their set. */
export function isOnlyNumber(title: string): boolean {
  return title.length < 30 && ONLY_NUMBER.test(title);
}

/** The number at the head of a volume's title: all of "Tomo 1", or the "4" of "4: Le tragedie". */
export function volumeNumber(title: string): string | undefined {
  const number = isOnlyNumber(title) ? title : LEADING_NUMBER.exec(title)?.[0];
  return number && trimPunctuation(number.replace(/[[\]<>]|[\s:.-]+$/g, ""));
}

/** What a linking field says, as far as its direction depends on it. */
interface Link {
  tag: string;
  title?: string;
  volume?: string;
}

/** SBN's 462 points up to a set, or down to a volume that has volumes of its own, and only the titles show which. */
function pointsDown({ record, fromSbn }: Reading, own: string, link: Link): boolean {
  const [mine, theirs] = [own, link.title ?? ""].map(volumeNumber);
  if (!mine !== !theirs) return !mine && !link.volume;
  const links = record.fields.filter(({ tag }) => /^46[123]$/.test(tag));
  if (record.leader[7] === "s") return true;
  if (mine) return !link.volume && links.filter(({ tag }) => tag === "462").length > 1 && own.length > mine.length + 2;
  if (links.some(({ tag }) => tag === "461")) return fromSbn;
  // SBN calls many single volumes the top of a set. A record with a count of pages is none.
  const isPaged = JSON.stringify(record.fields.find(({ tag }) => tag === "215") ?? "").match(/^(?!.*\bv\.).*\d\]? p\b/);
  return record.leader[8] === "1" && !(links.length === 1 && isPaged);
}

/** The tags that point up or down according to where the record itself stands. `own` is the record's title. */
export function directionOf(reading: Reading, own: Heading, link: Link, usual: Relation["kind"]): Relation["kind"] {
  const { leader } = reading.record;
  if (reading.schema === "marc21" && link.tag === "773") {
    const isVolume =
      leader[7] === "m" ? (own.part ?? volumeNumber(own.title)) !== undefined : leader.startsWith("ad", 6);
    return isVolume || /[bc]/.test(leader.charAt(19)) ? "set" : "host";
  }
  if (reading.schema === "marc21" && link.tag === "774") return leader[19] === "a" ? "volume" : usual;
  if (reading.schema !== "unimarc" || !/^46[123]$/.test(link.tag)) return usual;
  if (leader[7] === "a") return "host";
  if (link.tag === "463") return leader[8] === "1" || leader[7] === "s" || reading.fromSbn ? "volume" : "host";
  return link.tag === "462" && !own.part && pointsDown(reading, own.title, link) ? "volume" : "set";
}

/** Where a set's title goes on to list its volumes: "Opere. Tomo 1. [-36.]". */
const RUN_OF_VOLUMES = /[.,] \[?(?:Tom[oe]?|Vol(?:ume)?)\b.*[[(<]-/;
const LONGEST_LEAD = 70;

/** The title proper of a set. An old one that fills a title page is cut at its alternative title or first comma. */
function leadOf({ text }: Pick<Title, "text">, outermost: boolean): string {
  const proper = text.split(outermost ? / [:/] / : / \/ /, 1)[0].split(RUN_OF_VOLUMES, 1)[0];
  return proper.length > LONGEST_LEAD
    ? proper.split(/(?<=.{15})(?:,? (?:ossia|ovvero|o sia|oder|ou|or),? |, )/, 1)[0]
    : proper;
}

/**
 * A volume's title, led by those of its sets, the outermost first: "Storia d'Italia. 3: Il Seicento". `number` is the
 * one that a link gives it. A title that begins with its set's already is left as it is, but for a missing number.
 */
export function ledBy(own: Heading, sets: Pick<Title, "text" | "nonSort">[], number?: string): Heading {
  const stated = volumeNumber(own.title);
  const outer = sets.slice(1).flatMap(({ text }) => volumeNumber(text) ?? []);
  const label = own.part ?? stated ?? number;
  // "6.[1]" says already that it is within volume 6.
  const within = label?.startsWith(`${outer[0]}.`) ? [] : outer;
  const part = label && [...within, label].join(", ");
  const leads = sets.slice(0, within.length < outer.length ? 1 : undefined).map((set, at) => leadOf(set, at === 0));
  const lead = leads.reduce((all, each) => append(all, ". ", each));
  if (!stated && `${comparable(own.title)} `.startsWith(`${comparable(leads[0])} `)) {
    const isBare = number && !own.part && comparable(own.title) === comparable(leads[0]);
    return isBare
      ? { ...own, title: append(own.title, ". ", number), properLength: own.title.length, part }
      : { ...own, part };
  }
  const numbered =
    stated || own.part || !number || LOOSE_NUMBER.test(own.title)
      ? own.title
      : own.title
        ? `${number}: ${own.title}`
        : number;
  const title = append(lead, ". ", numbered);
  const ownTitle = isOnlyNumber(own.title)
    ? ""
    : own.title.slice((LEADING_NUMBER.exec(own.title) ?? LOOSE_NUMBER.exec(own.title))?.[0].length ?? 0).trimStart();
  const subtitle =
    own.properLength && own.properLength > own.title.length - ownTitle.length ? own.title.length - own.properLength : 0;
  return {
    title,
    nonSort: sets[0].nonSort,
    properLength: !ownTitle ? (numbered ? lead.length : undefined) : subtitle ? title.length - subtitle : undefined,
    ownTitleAt: ownTitle ? title.length - ownTitle.length : undefined,
    part,
  };
}

/** The title of a record that may be a volume. One with no number keeps a title that its cataloguer calls significant. */
export function withinSets(reading: Reading, own: Heading, relations: Relation[], titles: Title[]): Heading {
  const sets = relations.filter(({ kind, title }) => kind === "set" && title);
  // A second set is a part of the first only if it is numbered. Otherwise the volume belongs to both.
  const chain = sets.filter(({ title = "" }, at) => at === 0 || (volumeNumber(title) && title !== sets[at - 1].title));
  const number = chain.at(-1)?.volume ?? LOOSE_NUMBER.exec(own.title)?.[0].replace(/[[\]]|[.:]$/g, "");
  const { leader, fields } = reading.record;
  const isDependent =
    reading.schema === "unimarc"
      ? fields.some((field) => field.tag === "200" && "ind1" in field && field.ind1 === "0")
      : leader?.[19] === "c";
  if (chain.length === 0 || !(number || own.part || !own.title || volumeNumber(own.title) || isDependent)) return own;
  const named = chain.map(({ title = "" }) => titles.find(({ text }) => text === title) ?? { text: title });
  return ledBy(own, named, number);
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };
const COUNTING = [
  ORDINALS,
  "first second third fourth fifth sixth seventh eighth ninth tenth".split(" "),
  "premier deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme".split(" "),
  "erste zweite dritte vierte funfte sechste siebte achte neunte zehnte".split(" "),
];

function numberIn(word: string): number {
  if (/^\d/.test(word)) return Number.parseInt(word, 10);
  // A lone C or L is a letter of the alphabet.
  if (/^(?:[ivx]|[ivxlc]{2,})$/.test(word))
    return [...word].reduce(
      (sum, letter, at) => sum + (ROMAN[letter] < ROMAN[word[at + 1]] ? -1 : 1) * ROMAN[letter],
      0,
    );
  return 1 + Math.max(...COUNTING.map((row) => row.findIndex((stem) => word.startsWith(stem))));
}

/** Text that sorts volumes by their numbers: 2 before 10, IV before IX, and one without a number last. */
export function volumeOrder(volume = ""): string {
  const words = comparable(volume).split(" ");
  const labels = words.filter(
    (word, at) => word && !(new RegExp(`^${VOLUME}$`).test(word) && (word !== "v" || at < words.length - 1)),
  );
  const keys = labels.map((word) =>
    numberIn(word) ? String(numberIn(word)).padStart(8, "0") : /^(?:.|bis|ter)$/.test(word) ? word : "",
  );
  return keys.filter(Boolean).join(" ") || labels.join(" ") || "\uffff";
}
