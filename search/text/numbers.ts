// The words that count, folded. Matching and the forgiving search share them.

/** Each row counts from one. */
const COUNTING = [
  "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty",
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
  "uno due tre quattro cinque sei sette otto nove dieci undici dodici",
  "prim[oa] second[oa] terz[oa] quart[oa] quint[oa] sest[oa] settim[oa] ottav[oa] non[oa] decim[oa] undicesim[oa] dodicesim[oa]",
  "un deux trois quatre cinq six sept huit neuf dix onze douze",
  "premier[e] deuxieme troisieme quatrieme cinquieme sixieme septieme huitieme neuvieme dixieme onzieme douzieme",
  "premier seconde",
  "eins zwei drei vier funf sechs sieben acht neun zehn",
  "erste[rs] zweite[rs] dritte[rs] vierte[rs] funfte[rs] sechste[rs] siebte[rs] achte[rs] neunte[rs] zehnte[rs]",
  "erste zweite dritte vierte funfte sechste siebte achte neunte zehnte",
  "primer[oa] segund[oa] tercer[oa] cuart[oa] quint[oa] sext[oa] septim[oa] octav[oa] noven[oa]",
  "primeir[oa] segund[oa] terceir[oa]",
  "primus secundus tertius quartus quintus",
  "eerste tweede derde vierde vijfde",
  "一 二 三 四 五 六 七 八 九 十",
];

/** "prim[oa]" stands for "primo" and "prima". */
export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map(
  COUNTING.flatMap((row) =>
    row.split(" ").flatMap((entry, index) => {
      const [stem, endings] = entry.split(/[[\]]/);
      return (endings ? [...endings] : [""]).map((ending): [string, number] => [stem + ending, index + 1]);
    }),
  ),
);

/** Each row has the words for 1 to 12, 20, 30, 40, 50, 100 and 1000. A hyphen is a gap, or a word that is known already. */
const CARDINAL_ROWS = {
  italian: "- - - - - - - - - - - - venti trenta quaranta cinquanta cento mille",
  french: "- - - - - - - - - - - - vingt trente quarante cinquante cent -",
  german: "- - - - - - - - - - elf zwolf zwanzig dreissig vierzig funfzig hundert tausend",
  spanish: "- dos tres cuatro cinco seis siete ocho nueve diez once doce veinte treinta cuarenta cincuenta cien mil",
  portuguese: "- dois - quatro - - sete oito nove dez - doze vinte trinta quarenta cinquenta cem -",
  dutch: "- twee drie - vijf zes zeven - negen tien - twaalf twintig dertig veertig vijftig honderd duizend",
  swedish: "- tva - fyra fem sex sju atta nio tio elva tolv tjugo trettio fyrtio femtio hundra tusen",
  polish: "- dwa trzy cztery piec szesc siedem osiem dziewiec dziesiec - dwanascie dwadziescia - - - sto tysiac",
  russian: "- dva tri chetyre piat shest sem vosem deviat desiat - dvenadtsat dvadtsat tridtsat sorok - - tysiacha",
  russianOblique: "- dvukh trekh chetyrekh piati shesti semi vosmi deviati desiati - dvenadtsati dvadtsati",
};
const COUNTED = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 20, 30, 40, 50, 100, 1000];

/** These too are ordinary words of other languages, so they count only where another title has the figure. */
export const CARDINALS: ReadonlyMap<string, number> = new Map(
  Object.values(CARDINAL_ROWS).flatMap((row) =>
    row.split(" ").flatMap((word, index): [string, number][] => (word === "-" ? [] : [[word, COUNTED[index]]])),
  ),
);

export function isDigits(word: string): boolean {
  const code = word.charCodeAt(0);
  return code >= 48 && code <= 57;
}

const ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const ROMAN_TENS = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"];
const NUMBERS = new Map(NUMBER_WORDS);
for (let number = 1; number < 100; number++) {
  const numeral = ROMAN_TENS[Math.floor(number / 10)] + ROMAN_UNITS[number % 10];
  NUMBERS.set(numeral, number).set(number === 1 ? "ier" : `${numeral}e`, number);
}
// These are Italian, French and English words far more often than numbers.
for (const word of ["l", "le", "li", "lie", "live", "vie", "ve"]) NUMBERS.delete(word);

/** What a word counts, whether it is in digits, in Roman numerals or spelt out. */
export function numberOf(word: string): number | undefined {
  return isDigits(word) ? Number(word) : NUMBERS.get(word);
}
