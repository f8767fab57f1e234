// Years in other calendars, where a record gives no Gregorian one beside them.

/** The year before each era's first. */
const ERAS: [RegExp, number][] = [
  [/(?:明治|meiji) ?(\d{1,2}|元)/i, 1867],
  [/(?:大正|taish[oō]) ?(\d{1,2}|元)/i, 1911],
  [/(?:昭和|sh[oō]wa) ?(\d{1,2}|元)/i, 1925],
  [/(?:平成|heisei) ?(\d{1,2}|元)/i, 1988],
  [/(?:令和|reiwa) ?(\d{1,2}|元)/i, 2018],
  [/(?:民[國国]?|min ?guo) ?(\d{1,3}|元)/i, 1911],
  [/(?:단기|檀紀|tan'?gi) ?(4\d{3})/i, -2333],
  [/(?:พ\.ศ\.|b\.e\.) ?(2[3-6]\d\d)/i, -543],
];

const HEBREW_LETTERS = "אבגדהוזחטיכלמנסעפצקרשת";
const FINAL_LETTERS = "ךםןףץ";

/** תשל"ו is 736 of the sixth millennium. Three quarters of a Hebrew year fall in the Gregorian one that is given. */
function hebrewYear(date: string): number | undefined {
  const letters = /(?<![א-ת])(?:ה['׳]?)?([שת][א-ת]{0,3}["״][א-ת])(?![א-ת])/.exec(date)?.[1].replace(/["״]/, "");
  if (!letters) return undefined;
  let year = 1240;
  for (const letter of letters) {
    const place = HEBREW_LETTERS.indexOf("כמנפצ"[FINAL_LETTERS.indexOf(letter)] ?? letter);
    year += ((place % 9) + 1) * 10 ** Math.floor(place / 9);
  }
  return year;
}

/** Thai books give the Buddhist year without saying so. */
export function withEra(date: string, imprint: string[]): string {
  return /^\D{0,2}[2๒][45๔๕]/.test(date) && imprint.some((name) => /\p{sc=Thai}/u.test(name))
    ? `พ.ศ. ${date.replace(/^[[c©]/, "")}`
    : date;
}

export function gregorianYear(date: string): number | undefined {
  for (const [pattern, before] of ERAS) {
    const count = pattern.exec(date)?.[1];
    if (count) return before + (count === "元" ? 1 : Number(count));
  }
  return hebrewYear(date);
}
