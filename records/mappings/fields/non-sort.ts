import { NON_SORT_BEGIN, NON_SORT_END, trimPunctuation, withoutMarks } from "../text.ts";

const ARTICLES: Record<string, string> = {
  eng: "the a an",
  ita: "il lo la i gli le l' gl' un uno una un'",
  fre: "le la les l' un une",
  ger: "der die das ein eine",
  spa: "el la los las un una",
  por: "o a os as um uma",
  cat: "el la els les l' un una",
  dut: "de het een",
};
/** When the language is not known: those that are no common word of another. */
const UNMISTAKABLE = "the il lo la gli le les l' der das el una une";

function opening(articles: string): string {
  const words = [...new Set(articles.split(" "))];
  return `(?:${words.map((word) => (word.endsWith("'") ? `${word.slice(0, -1)}['’] ?` : `${word} `)).join("|")})`;
}

const startsWith = (articles: string): RegExp => new RegExp(`^["'«“[]?${opening(articles)}(?=\\S)`, "i");
const BY_LANGUAGE = new Map(Object.entries(ARTICLES).map(([language, words]) => [language, startsWith(words)]));
const IN_ANY_LANGUAGE = startsWith(UNMISTAKABLE);
const EVERY_ARTICLE = Object.values(ARTICLES).join(" ");
const ANY_ARTICLE = startsWith(EVERY_ARTICLE);

/** A volume's number before its own title, as SBN writes it: "4: ", "[9]: ", "25.[2]: ". */
export const NUMBER_PREFIX = /^[\u0098[]*\d[\d.[\]/ -]*: ?/;

const markAfter = (articles: string, marks: string): RegExp =>
  new RegExp(
    `^((?:[\\d.[\\]]+: )?["'«“[]?(?:${opening(articles).replaceAll(/ (?=[|)])/g, " ?")})?)[${marks}](?=[\\p{L}\\d"«[])`,
    "iu",
  );
/** BnF writes "Les |douze mois" and Sudoc "Les @douze mois". After anything but an article, these are text. */
const FRENCH_MARK = markAfter(EVERY_ARTICLE, "|@");
const SBN_MARK = markAfter(`${ARTICLES.ita} ${ARTICLES.fre} the der die das el los las`, "*");

export interface Conventions {
  /** The source's own `nonSortMark`. */
  mark?: string;
  /** Marks that stand before the first filing word are looked for. MARC 21 has an indicator for that. */
  guess: boolean;
  /** CDS/ISIS: `<The> title`, and `<2nd=second>` for what is shown and what is filed. */
  isis: boolean;
}

const marked = (skipped: string, rest: string): string =>
  skipped ? NON_SORT_BEGIN + skipped + NON_SORT_END + rest : rest;

/** Rewrites a title's visible non-sort marks as the standard pair of controls. */
export function withStandardMarks(text: string, { mark, guess, isis }: Conventions): string {
  if (mark && text.includes(mark)) {
    const [skipped, ...rest] = text.split(mark);
    return marked(skipped, rest.join(""));
  }
  if (!/[*|@¬<]/.test(text)) return text;
  if (isis) {
    const shown = text.replace(/<([^<>=]+)=[^<>]*>/g, "$1");
    const article = /^<([\p{L}'’ ]{1,5})>(?![^<]*<\/)/u.exec(shown);
    if (article || shown !== text) return marked(article?.[1] ?? "", shown.slice(article?.[0].length));
  }
  const angled = /^<([\p{L}'’ ]{1,5})>(?= ?[\p{L}\d])(?![^<]*<\/)/u.exec(text);
  if (angled && ANY_ARTICLE.test(`${angled[1].trimEnd()} x`)) return marked(angled[1], text.slice(angled[0].length));
  // The German libraries' MAB: "¬Der¬ Zauberberg", or with the second sign alone.
  const german = /^¬?([^¬]{1,12})¬(?=.)/.exec(text);
  if (german && ANY_ARTICLE.test(`${german[1].trimEnd()} x`)) return marked(german[1], text.slice(german[0].length));
  const french = FRENCH_MARK.exec(text);
  if (french && (french[1] ? guess || french[1].endsWith(" ") : guess && /^.\p{Lu}/u.test(text))) {
    return marked(french[1], text.slice(french[0].length));
  }
  const sbn = SBN_MARK.exec(text);
  if (!sbn || !(guess || /^(il|lo|la|gli|le|i) /i.test(text))) return text;
  const rest = text.slice(sbn[0].length);
  // "*batteries not included" and "L*A*S*H" mean their asterisks.
  if (/\S\*/.test(rest) || (sbn[1] === "" && !/^\p{Lu}/u.test(rest))) return text;
  const skipped = /\p{L}$/u.test(sbn[1]) ? `${sbn[1]} ` : sbn[1];
  return marked(skipped, rest.replace(/ \*(?=\p{L})/gu, " "));
}

/** An indicator counts an accent as a character of its own, and is often out by one. */
function byIndicator(text: string, count: number): number {
  if (text[count - 1] === " " && text[count - 2] < "\x80" && text[count - 3] < "\x80") return count;
  const skipped = text.slice(0, 10).normalize("NFD").slice(0, count).normalize("NFC").length;
  const endsWord = (length: number): boolean => /[^\p{L}\d]|[ʻʼ]/u.test(text.charAt(length - 1));
  if (endsWord(skipped) || /^[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(text)) return skipped;
  return ANY_ARTICLE.exec(text)?.[0].length ?? (endsWord(count) ? count : text[skipped] === " " ? skipped : 0);
}

export interface Filed {
  text: string;
  nonSort?: number;
}

/**
 * A title without its marks, and how much of it filing skips. Marks come first, then the indicator's `count`. With
 * neither, an article of the record's language is skipped, so that a spreadsheet's titles file with the others.
 */
export function filed(markedText: string, count?: number, language?: string): Filed {
  const text = trimPunctuation(withoutMarks(markedText));
  const end = markedText.indexOf(NON_SORT_END);
  let nonSort: number;
  const lead = end < 0 ? "" : markedText.slice(0, Math.max(0, markedText.indexOf(NON_SORT_BEGIN)));
  if (end >= 0 && !/\p{L}/u.test(lead)) nonSort = withoutMarks(markedText.slice(0, end + 1)).length;
  else if (count !== undefined) nonSort = count && byIndicator(text, count);
  else {
    const articles = language === undefined ? IN_ANY_LANGUAGE : BY_LANGUAGE.get(language);
    nonSort = articles?.exec(text)?.[0].length ?? 0;
  }
  while (nonSort > 0 && text[nonSort] === " ") nonSort++;
  return { text, nonSort: nonSort > 0 && nonSort < text.length ? nonSort : undefined };
}
