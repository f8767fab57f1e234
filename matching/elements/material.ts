// The elements that only some kinds of material have. What is unknown is empty or 0.
import type { VirtualDocument } from "../../model/record/document.ts";
import { numberOf } from "../../search/text/numbers.ts";
import { byFirst } from "../lexicon/list.ts";
import * as WORDS from "../lexicon/materials.ts";
import { fold, plainNumbers, split } from "../text/words.ts";

export interface Material {
  /** The kinds of disc or tape in the box, or the kind of score. */
  media: string[];
  /** How many discs or tapes there are. */
  discs: number;
  minutes: number;
  /** The numbers that its publisher gave it, as "kind:digits". */
  publisherNumbers: string[];
  /** Opus and catalogue numbers, as "label:number". */
  opus: string[];
  /** Musical keys, as "pitch:mode". */
  keys: string[];
  /** 50,000 for 1:50,000. */
  scale: number;
  sheet: string;
  /** The date of a sale, a performance or an article, as "year:2014", "month:6" and "day:3". */
  occasion: string[];
  /** A manuscript or another thing of which there is only one. */
  unique: boolean;
}

const LABELS = byFirst(WORDS.CATALOGUES);
const named = (table: [string, RegExp][], text: string): string[] =>
  (table.find(([, pattern]) => pattern.test(text))?.slice(0, 1) as string[]) ?? [];

function minutesIn(extent: string): number {
  const [, hours = 0, minutes = 0] = WORDS.HOURS.exec(extent) ??
    WORDS.CLOCK.exec(extent) ?? ["", 0, WORDS.MINUTES.exec(extent)?.[1]];
  return 60 * Number(hours) + Number(minutes);
}

function opusIn(text: string): string[] {
  const words = split(plainNumbers(text));
  return words.flatMap((word, at) => {
    const next = words[at + 1] ?? "";
    // After a letter, only figures are a number: "d'un" is no catalogue entry.
    const number = word.length > 1 || /^\d/.test(next) ? numberOf(next) : undefined;
    return LABELS.has(word) && number !== undefined ? `${LABELS.get(word)}:${number}` : [];
  });
}

function keysIn(text: string): string[] {
  return Array.from(text.matchAll(WORDS.KEY), ([, note, accidental = "", mode = "", bare]) => {
    const flat = /^(?:e?s$|♭|flat|bem)/.test(accidental) || (note === "b" && /^(?:dur|moll)/.test(mode));
    const pitch = WORDS.PITCHES[note ?? bare] + (flat ? 11 : Number(accidental !== ""));
    return `${pitch % 12}:${mode && (/^m[ieo]/.test(mode) ? "minor" : "major")}`;
  });
}

function scaleIn(texts: string[]): number {
  const stated = /(?<!\d)1 ?[:/] ?(\d{1,3}(?:[ ,.'’]?\d{3})+)(?!\d)/.exec(texts.join(" ; "))?.[1];
  return Number(stated?.replace(/\D/g, "") ?? 0);
}

function dateIn(text: string): string[] {
  const [, year, month, day] = /(\d{4})-(\d\d)-(\d\d)/.exec(text) ?? [];
  if (year) return [`year:${year}`, `month:${Number(month)}`, `day:${Number(day)}`];
  const months = WORDS.MONTHS.flatMap((name, index) => (name.test(text) ? `month:${index + 1}` : []));
  const days = months.length > 0 ? (text.match(/(?<!\d)\d\d?(?!\d)/g) ?? []) : [];
  return [
    ...(text.match(/\b(?:1[6-9]|20)\d\d\b/g) ?? []).map((each) => `year:${each}`),
    ...months,
    ...days.map((each) => `day:${Number(each)}`),
  ];
}

/** "BA 4553-90" and "BA4553 90" are one number. Labels and prefixes vary, so the digits alone are compared. */
export function publisherNumbersOf({ publisherNumbers = [], notes = [], type }: VirtualDocument): string[] {
  const plates = type === "score" ? notes.flatMap(({ text }) => WORDS.PLATE_NOTE.exec(fold(text))?.[1] ?? []) : [];
  return [...publisherNumbers, ...plates.map((number) => ({ kind: "plate", number }))].flatMap(({ kind, number }) => {
    const digits = number.replace(/\(.*\)|\D/g, "").replace(/^0+/, "");
    return digits ? `${kind}:${digits}` : [];
  });
}

export function readMaterial(document: VirtualDocument): Material {
  const { type, title, titles = [], notes = [], forms = [], edition = "" } = document;
  const extent = fold(document.extent ?? "").split(" + ", 1)[0];
  const general = notes.flatMap(({ kind, text }) => (kind === "general" ? text : []));
  const played = type === "video" || type === "sound";
  const discs = WORDS.MEDIA.flatMap(([name]) => ((forms as string[]).includes(name) ? name : []));
  const uniform = titles.flatMap(({ kind, text }) => (kind === "uniform" ? text : []));
  // A short note may be the numbering or the key. A long one speaks of other works too.
  const music =
    type === "score" || type === "sound"
      ? fold([title, ...uniform, ...general.filter((text) => text.length < 25)].join(" ; "))
      : "";
  const dated = general.map(fold).filter((text) => text.length < 200 && WORDS.OCCASION.test(text));
  return {
    media:
      type === "score"
        ? named(WORDS.SCORES, `${extent} ${fold(edition)}`)
        : discs.length > 0 || !played
          ? discs
          : named(WORDS.MEDIA, extent),
    discs: played ? Number(/^\d{1,2}(?= ?\p{L})(?! ?(?:min|h\b|cm))/u.exec(extent)?.[0] ?? 0) : 0,
    minutes: played ? minutesIn(extent) || (document.minutes ?? 0) : 0,
    publisherNumbers: publisherNumbersOf(document),
    opus: opusIn(music),
    keys: keysIn(music),
    scale: type === "map" ? scaleIn([...general, title]) || (document.scale ?? 0) : 0,
    sheet:
      type === "map" ? (WORDS.SHEET.exec(fold(`${title} ; ${document.part ?? ""}`))?.[1].replace(/\W/g, "") ?? "") : "",
    occasion:
      type === "article" && /^\d{4}-\d\d-(?!01)/.test(document.date ?? "")
        ? dateIn(document.date as string)
        : dated.flatMap(dateIn),
    unique:
      type !== "thesis" &&
      (document.unique === true || type === "manuscript" || WORDS.MANUSCRIPT.test(extent.split(/ [:;]/, 1)[0])),
  };
}
