// Brings a record into one form of its script, so that every rule can compare it with a record in another form.
import { Converter } from "opencc-js/t2cn";
import type { Name, VirtualDocument } from "../../model/record/document.ts";
import { ALPHABETS, romanize } from "../../search/text/alphabets.ts";
import { SOUNDED_LANGUAGES } from "./sounds.ts";

const HAN = /\p{sc=Han}/gu;
const OTHER_SCRIPT = /[\u0370-\u04ff\u1f00-\u1fff\u3400-\u9fff\uac00-\ud7a3]/;

let convert: ((text: string) => string) | undefined;
/** Shapes that the tables leave apart, many of them from MARC-8's character set. Each is followed by the usual one. */
const SHAPES =
  "靑青 淸清 鄕乡 郷乡 戸户 呉吴 飮饮 畧略 塲场 喩喻 姫姬 髙高 﨑崎 舎舍 尙尚 屛屏 鬪斗 闘斗 塡填 氷冰 冩写 吿告 敘叙";
const simplified = new Map(SHAPES.split(" ").map(([shape, usual]) => [shape, usual]));

/** Traditional, Japanese and simplified forms of a character are one. Most catalogues never need the tables. */
export function simplify(character: string): string {
  convert ??= Converter({ from: "jp", to: "cn" });
  let simple = simplified.get(character);
  if (simple === undefined) {
    simple = convert?.(character) ?? character;
    simplified.set(character, simple);
  }
  return simple;
}

const DIGITS = "一二三四五六七八九";

/** Up to 99: 十二 is 12, and 二十 is 20. */
function hanNumber(numeral: string): string {
  if (/\d/.test(numeral)) return numeral;
  const value = (digit: string): number => (digit ? DIGITS.indexOf(digit) + 1 : 0);
  const [tens, units] = numeral.split("十");
  return String(units === undefined ? value(tens) : (value(tens) || 1) * 10 + value(units));
}

const NUMBERED = new RegExp(`[第제] ?(\\d+|[${DIGITS}]?十[${DIGITS}]?|[${DIGITS}])(?![百千]) ?([册卷部辑集권])?`, "g");

function inOneForm(text: string): string {
  if (!OTHER_SCRIPT.test(text)) return text;
  return romanize(text)
    .normalize("NFKC")
    .replace(HAN, simplify)
    .replace(NUMBERED, (_, numeral, part) => (part ? ` vol. ${hanNumber(numeral)} ` : ` ${hanNumber(numeral)} `));
}

/** Korean is spaced in several ways, so its syllables are compared one by one, like Chinese characters. */
const titleInOneForm = (text: string): string => inOneForm(text).replace(/[\uac00-\ud7a3](?=[\uac00-\ud7a3])/g, "$& ");

const maybe = (text: string | undefined, form = inOneForm): string | undefined => text && form(text);

const nameInOneForm = (name: Name): Name => ({
  ...name,
  text: inOneForm(name.text),
  variants: name.variants?.map(inOneForm),
});

function hasOtherScript({ title, titles, names, publishers, edition }: VirtualDocument): boolean {
  const isOther = (text = ""): boolean => OTHER_SCRIPT.test(text);
  return (
    isOther(title) ||
    isOther(names?.[0]?.text) ||
    isOther(publishers?.[0]) ||
    isOther(edition) ||
    (titles?.some(({ text }) => isOther(text)) ?? false)
  );
}

/** For matching only. A record that is all in Latin letters is returned as it is. */
export function inOneScript(document: VirtualDocument): VirtualDocument {
  if (!hasOtherScript(document)) return document;
  const { title, properLength } = document;
  const proper = titleInOneForm(title.slice(0, properLength));
  return {
    ...document,
    title: properLength ? proper + titleInOneForm(title.slice(properLength)) : proper,
    properLength: properLength && proper.length,
    part: maybe(document.part),
    responsibility: maybe(document.responsibility),
    titles: document.titles?.map((each) => ({ ...each, text: titleInOneForm(each.text) })),
    names: document.names?.map(nameInOneForm),
    edition: maybe(document.edition),
    places: document.places?.map(inOneForm),
    publishers: document.publishers?.map(inOneForm),
    extent: maybe(document.extent),
    series: document.series?.map((each) => ({ title: titleInOneForm(each.title), number: maybe(each.number) })),
    relations: document.relations?.map((each) => ({
      ...each,
      title: maybe(each.title, titleInOneForm),
      volume: maybe(each.volume),
    })),
  };
}

/** Languages that libraries romanize, each country in its own way. */
const ROMANIZED = new Set(["rus", "ukr", "bel", "bul", "srp", "mac", "gre", "grc", ...SOUNDED_LANGUAGES]);

/** `table`: romanized here, so it is spelt like every other such record. `library`: romanized by its cataloguer. */
export type Romanized = "table" | "library" | undefined;

export function romanizedBy({ title, languages }: VirtualDocument): Romanized {
  if (ALPHABETS.test(title) && !/[a-z]{3}/.test(title.slice(0, 12))) return "table";
  return ROMANIZED.has(languages?.[0] ?? "") ? "library" : undefined;
}

/** Whether two records may spell one word in two ways. */
export function speltApart(
  { romanized: a }: { romanized: Romanized },
  { romanized: b }: { romanized: Romanized },
): boolean {
  return a !== b || a === "library";
}
