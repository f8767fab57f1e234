/** ISO 639-1 codes, each with its ISO 639-2/B code and, where that differs, its /T code. */
const CODES = `
  aa:aar ab:abk ae:ave af:afr ak:aka am:amh an:arg ar:ara as:asm av:ava ay:aym az:aze ba:bak be:bel bg:bul bi:bis
  bm:bam bn:ben bo:tib:bod br:bre bs:bos ca:cat ce:che ch:cha co:cos cr:cre cs:cze:ces cu:chu cv:chv cy:wel:cym
  da:dan de:ger:deu dv:div dz:dzo ee:ewe el:gre:ell en:eng eo:epo es:spa et:est eu:baq:eus fa:per:fas ff:ful fi:fin
  fj:fij fo:fao fr:fre:fra fy:fry ga:gle gd:gla gl:glg gn:grn gu:guj gv:glv ha:hau he:heb hi:hin ho:hmo hr:hrv ht:hat
  hu:hun hy:arm:hye hz:her ia:ina id:ind ie:ile ig:ibo ii:iii ik:ipk io:ido is:ice:isl it:ita iu:iku ja:jpn jv:jav
  ka:geo:kat kg:kon ki:kik kj:kua kk:kaz kl:kal km:khm kn:kan ko:kor kr:kau ks:kas ku:kur kv:kom kw:cor ky:kir la:lat
  lb:ltz lg:lug li:lim ln:lin lo:lao lt:lit lu:lub lv:lav mg:mlg mh:mah mi:mao:mri mk:mac:mkd ml:mal mn:mon mr:mar
  ms:may:msa mt:mlt my:bur:mya na:nau nb:nob nd:nde ne:nep ng:ndo nl:dut:nld nn:nno no:nor nr:nbl nv:nav ny:nya
  oc:oci oj:oji om:orm or:ori os:oss pa:pan pi:pli pl:pol ps:pus pt:por qu:que rm:roh rn:run ro:rum:ron ru:rus rw:kin
  sa:san sc:srd sd:snd se:sme sg:sag si:sin sk:slo:slk sl:slv sm:smo sn:sna so:som sq:alb:sqi sr:srp ss:ssw st:sot
  su:sun sv:swe sw:swa ta:tam te:tel tg:tgk th:tha ti:tir tk:tuk tl:tgl tn:tsn to:ton tr:tur ts:tso tt:tat tw:twi
  ty:tah ug:uig uk:ukr ur:urd uz:uzb ve:ven vi:vie vo:vol wa:wln wo:wol xh:xho yi:yid yo:yor za:zha zh:chi:zho zu:zul`
  .trim()
  .split(/\s+/)
  .map((entry) => entry.split(":"));

/** Codes that MARC has withdrawn, and abbreviations that people take for codes. */
const OTHER_SPELLINGS = `
  scc:srp scr:hrv mol:rum esp:spa fri:fry gae:gla iri:gle lan:oci tag:tgl far:fao gag:glg jap:jpn ted:ger ing:eng
  iw:heb`
  .trim()
  .split(/\s+/)
  .map((entry) => entry.split(":") as [string, string]);

const BIBLIOGRAPHIC = new Map<string, string>([
  ...CODES.flatMap((codes) => codes.map((code): [string, string] => [code, codes[1]])),
  ...OTHER_SPELLINGS,
]);
const TWO_LETTERS = new Map(CODES.map(([short, long]) => [long, short]));

/** Undetermined, no language, not coded; `abs` is SBN's "absent". */
const NO_LANGUAGE = new Set(["und", "zxx", "mis", "abs", "xxx", "nnn", "uuu"]);

/** The ISO 639-2/B code for a code of two or three letters in either case, or a tag such as `en-US`. */
export function languageCode(text: string): string | undefined {
  const known = BIBLIOGRAPHIC.get(text);
  if (known) return known;
  const code = /^([a-z]{2,3})(?:[-_][a-z\d]{2,8})*$/.exec(text.trim().toLowerCase())?.[1];
  if (!code || NO_LANGUAGE.has(code)) return undefined;
  return BIBLIOGRAPHIC.get(code) ?? (code.length === 3 ? code : undefined);
}

/** The tag that HTML and `Intl` use for an ISO 639-2/B code. */
export function languageTag(code: string): string {
  return TWO_LETTERS.get(code) ?? code;
}

const NAMING_LANGUAGES = ["en", "it", "fr", "de", "es", "pt"];
const NAMED_WITHOUT_SHORT_CODE = ["grc", "fur", "lld", "nap", "scn", "vec", "mul"];
let byName: Map<string, string> | undefined;

const plain = (name: string): string => name.normalize("NFD").replace(/\P{L}/gu, "").toLowerCase();

function namedLanguages(): Map<string, string> {
  const names = new Map<string, string>();
  const codes = [...TWO_LETTERS.keys(), ...NAMED_WITHOUT_SHORT_CODE];
  const inLanguage = (locale: string): Intl.DisplayNames =>
    new Intl.DisplayNames(locale, { type: "language", fallback: "none" });
  for (const naming of NAMING_LANGUAGES.map(inLanguage)) {
    for (const code of codes) {
      const name = plain(naming.of(languageTag(code)) ?? "");
      if (name && !names.has(name)) names.set(name, code);
    }
  }
  for (const tag of Intl.DisplayNames.supportedLocalesOf([...TWO_LETTERS.values()])) {
    const name = plain(inLanguage(tag).of(tag) ?? "");
    const code = BIBLIOGRAPHIC.get(tag);
    if (name && code && !names.has(name)) names.set(name, code);
  }
  return names;
}

/** As `languageCode`, and also for a name: "Italian", "italiano", "Deutsch", "русский". */
export function languageNamed(text: string): string | undefined {
  const code = languageCode(text.replace(/\.$/, ""));
  if (code) return code;
  byName ??= namedLanguages();
  return byName.get(plain(text));
}
