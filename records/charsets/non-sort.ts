// Ways of marking the words that filing skips, where they are a matter of bytes. All become U+0098 and U+009C.

const ARTICLES = "il|lo|la|i|gli|le|li|un|uno|una|une|les|el|los|las|the|a|an|der|die|das|ein|eine|o|os|as";
const ARTICLE = `(?:(?:${ARTICLES}) |(?:l|un|gl) ?['’] ?)`;
const STARTS_WITH_ARTICLE = new RegExp(`^${ARTICLE}\\S`, "i");
const IS_ARTICLE = new RegExp(`^${ARTICLE}$`, "i");
const ENDS_WITH_ARTICLE = new RegExp(`(^|[ .:"'])${ARTICLE}$`, "i");

/** SBN's U+0088 and U+0089; and either pair as Windows-1252 shows it, "ˆLa ‰" and "˜La œ". */
export function unifyNonSortMarks(text: string): string {
  return text
    .replaceAll("\x88", "\x98")
    .replaceAll("\x89", "\x9c")
    .replace(/ˆ([^ˆ‰]{1,60})‰|˜([^˜œ]{1,30}[ '’-])œ/g, "\x98$1$2\x9c")
    .replace(/(?<![\d\s]\s|\d)‰(?=\p{L})/gu, "\x9c");
}

/** The length of what stands between a bare H and its I, in text such as "HLa Ilocandiera" or "H2: IAtti". */
function bareSpan(text: string): number | undefined {
  if (!/^H([^\p{Ll}. ]|\.\.\.)/u.test(text)) return undefined;
  const spans = [...text.slice(0, 80).matchAll(/(?<=[ '’:!\]])I(?=\S)/g)].map(({ index }) => text.slice(1, index));
  // "H2: Il Iteatro" has two candidates, and "Henrik Ibsen" and "HIV Infection" have none that is believable.
  const span =
    spans.find((each) => ENDS_WITH_ARTICLE.test(each)) ??
    spans.find((each) => /^\p{Lu}\p{Ll}/u.test(text.slice(each.length + 2))) ??
    spans.find((each) => /[.:!\]\d-] ?$|^\p{Lu}\p{Ll}+['’ ] ?$/u.test(each));
  return span?.length;
}

/** Puts back the marks that were `ESC H` and `ESC I` until some program dropped the ESC. */
export function restoreBareMarks(text: string): string {
  const length = text[0] === "H" ? bareSpan(text) : undefined;
  if (length === undefined) return text;
  // SBN keeps a space after an elided article, which the title does not have.
  return `\x98${text.slice(1, length + 1).replace(/(['’]) $/, "$1")}\x9c${text.slice(length + 2)}`;
}

/** Whether a title speaks for (1) or against (-1) its file having marks that lost their ESC. */
export function bareMarkEvidence(title: string): number {
  const length = title[0] === "H" ? bareSpan(title) : undefined;
  if (length !== undefined) return IS_ARTICLE.test(title.slice(1, length + 1)) ? 1 : 0;
  return title[0] === "\x98" || STARTS_WITH_ARTICLE.test(title) ? -1 : 0;
}
