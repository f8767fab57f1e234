/** Other names for a character set, in lower case and without punctuation. */
const NAMES: [RegExp, string][] = [
  [/^(utf8(bom|sig)?|unicode|(cp)?65001)$/, "utf-8"],
  [/^(utf16(le)?|ucs2(le)?)$/, "utf-16le"],
  [/^utf16be$/, "utf-16be"],
  [/^(marc8s?|ansel)$/, "marc-8"],
  [/^(iso)?5426$/, "iso-5426"],
  // Files that are called Latin-1 hold Windows' quotation marks far more often than control codes.
  [/^((iso)?(latin1|88591)|l1|ansi|(us)?ascii)$/, "windows-1252"],
  [/^(iso)?latin2$/, "iso-8859-2"],
  [/^(iso)?latin9$/, "iso-8859-15"],
  [/^(?:iso)?8859([2-9]|1[013-6])$/, "iso-8859-$1"],
  [/^(?:windows|win|cp)?(125[0-8]|874)$/, "windows-$1"],
  [/^(?:cp|ibm|dos|oem)?(437|720|737|775|85[02578]|86[0-69])$/, "cp$1"],
  [/^koi8r?$/, "koi8-r"],
  [/^koi8u$/, "koi8-u"],
  [/^mac(intosh|roman)?$/, "macintosh"],
  [/^(gbk|gb2312|gb18030|(cp|windows)936)$/, "gb18030"],
  [/^(big5|(cp|windows)950)$/, "big5"],
  [/^(shiftjis|sjis|(cp|windows)932)$/, "shift_jis"],
  [/^eucjp$/, "euc-jp"],
  [/^(euckr|(cp|windows)949)$/, "euc-kr"],
];

export const ENCODING_EXAMPLES = "utf-8, marc-8, iso-5426, latin1, windows-1250, windows-1251, cp850, cp866 or koi8-r";

/** The one name that Schedario uses for a character set, however it is spelled. Nothing, if it reads no such set. */
export function encodingName(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/[^a-z\d]/g, "");
  const entry = NAMES.find(([spelling]) => spelling.test(bare));
  return entry && bare.replace(...entry);
}
