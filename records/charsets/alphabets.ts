/** What a language writes outside ASCII. Guessing a character set means asking which reading looks most like one. */
export interface Alphabet {
  /** MARC language codes. */
  languages: string;
  /** In lower case, the commonest first. */
  letters: string;
  /** The code pages made for it. MARC-8 and ISO 5426 can write every Latin alphabet. */
  encodings: string[];
  /** Spellings that the language avoids. */
  unlikely?: RegExp;
  /** Its commonest words and endings, where one short word is often all the evidence that a record has. */
  likely?: RegExp;
}

const WESTERN = ["windows-1252", "cp850", "cp437", "macintosh"];
const CENTRAL = ["windows-1250", "iso-8859-2", "cp852"];
const BALTIC = ["windows-1257"];
const CYRILLIC = ["windows-1251", "cp866", "koi8-r", "koi8-u", "iso-8859-5"];
const SLAVIC_UNLIKELY = /^[ьыъ]|[аеиоуыэюя][ьы]|[бвгджзйклмнпрстфхцчшщ]{5}|[аеиоуыэюя]{4}|[^аеиоуыэюяії]й[^о]/g;

export const LATIN_ALPHABETS: Alphabet[] = [
  {
    languages: "ita",
    letters: "àèòùéìíóú",
    encodings: WESTERN,
    unlikely: /[àèòùéìíóú][a-z]/g,
    likely: /([ielt]tà|ché|ntù|rtù|sù|ffè|colò)$|^(è|più|può|così|ciò|già|però|sarà)$/,
  },
  {
    languages: "fre eng",
    letters: "éèàêçôîâûïëùœü",
    encodings: WESTERN,
    unlikely: /è$|^è|à[a-z]|ç[^aou]|[êâîôç]$/g,
    likely: /^(à|où)$|ère|ième|ité|ées?$|ança/,
  },
  { languages: "ger", letters: "üäöß", encodings: [...WESTERN, ...CENTRAL], unlikely: /(^|[^aeiouäöü])ß|[äöü]$/g },
  {
    languages: "spa glg baq",
    letters: "óíáéñúü",
    encodings: WESTERN,
    unlikely: /(^|[^aeiouáéíóú])ñ|ñ([^aeiouáéíóú]|$)/g,
    likely: /ión$|ías?$|[ae]ñ[ao]/,
  },
  {
    languages: "por",
    letters: "ãçáéíóêõúâàô",
    encodings: WESTERN,
    unlikely: /ç[^aouãõ]|^[çãõ]|õ[^e]|ã[^oes]|à[^s]/g,
    likely: /(ão|ões)$/,
  },
  { languages: "cat", letters: "óéàíèòúçïü", encodings: WESTERN },
  { languages: "dut afr alb", letters: "ëéïèêçö", encodings: WESTERN },
  { languages: "swe fin", letters: "äöåé", encodings: WESTERN },
  { languages: "dan nor nob nno", letters: "åøæé", encodings: WESTERN },
  { languages: "ice fao", letters: "ðáíóþæúöéýø", encodings: WESTERN, unlikely: /^ð|[a-z]þ/g },
  { languages: "pol", letters: "łęążóśćńź", encodings: CENTRAL, unlikely: /^[ęąń]|[ćńśź][aeouy]|[aeouy][ęą]/g },
  { languages: "cze", letters: "íáěéčřýžšůúňťďó", encodings: CENTRAL, unlikely: /^[ěůýé]|[^bdfmnptv]ě/g },
  { languages: "slo", letters: "áíýčéúžšťľóôňäďĺŕ", encodings: CENTRAL, unlikely: /[ĺŕ]$|[aeiou][ĺŕ]/g },
  { languages: "hrv slv bos srp scr scc", letters: "čšžćđ", encodings: CENTRAL },
  { languages: "hun", letters: "éáöóőíüúű", encodings: CENTRAL },
  { languages: "rum", letters: "ăţşîâ", encodings: CENTRAL, unlikely: /^[ăâ]|ă[aeo]|â$/g },
  { languages: "tur aze", letters: "ıüşçğöİâî", encodings: ["windows-1254"], unlikely: /(^|[^aeiouıöü])ğ/g },
  { languages: "lit", letters: "ėšųžįąūčę", encodings: BALTIC },
  { languages: "lav", letters: "āīēšūņļžķģč", encodings: BALTIC },
  { languages: "est", letters: "äõüöšž", encodings: BALTIC },
  // Romanized Cyrillic, Arabic, Hebrew, Indic and Japanese, and Vietnamese.
  { languages: "rus ukr bul bel", letters: "\u0361ʹĭėëïʺžčšǐ", encodings: [] },
  {
    languages: "ara per heb urd hin san jpn kor gre",
    letters: "āīʻōūḥṭṣēʼḍṇśṃṛẓḳṿṅŏŭñẖḵṯ\u0332\u0324\u0325\u0310",
    encodings: [],
  },
  { languages: "vie", letters: "ưđàáệếộạảờớốơêôâầấăịủọ", encodings: [] },
];

export const OTHER_ALPHABETS: Alphabet[] = [
  { languages: "rus", letters: "оеаинтсрвлкмдпуяыгзбчйьхжшюцщэфъё", encodings: CYRILLIC, unlikely: SLAVIC_UNLIKELY },
  {
    languages: "ukr bel",
    letters: "оанівиретскулдмпязьгбчхйцжюїшєщфўыэґ",
    encodings: CYRILLIC,
    unlikely: SLAVIC_UNLIKELY,
  },
  { languages: "bul srp mac", letters: "аиоентрсвлкдпмузјгъбячцшжхщфйњљћюђџѓќ", encodings: CYRILLIC },
  {
    languages: "gre grc",
    letters: "αοιετνηρσςκπμυλίόάέγδήωχύθφώβξζψϊΐϋ",
    encodings: ["windows-1253", "iso-8859-7"],
    unlikely: /ς.|.σ$|[άέήίόύώ].*[άέήίόύώ]|[βγδζθκλμνξπρστφχψ]{4}|.[βγδζθκλμπτφχ]$/g,
  },
  {
    languages: "heb yid",
    letters: "יוהלמרתאבשנעםדקחפסכגטןצזךףץ",
    encodings: ["windows-1255"],
    unlikely: /[םןךףץ].|.[מנכצ]$/g,
  },
  {
    languages: "ara per urd",
    letters: "اليمونرتبةعدفسهقكحأجصطشإخىزثضذغئءظؤآپکگچ",
    encodings: ["windows-1256"],
    unlikely: /[ةى].|^[ةئؤء]/g,
  },
];
