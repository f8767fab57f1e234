// MarcEdit's and the Library of Congress's MARCMaker text: `=245  10$aTitle`.
import type { Field } from "../../../model/record/marc.ts";
import { readWord } from "../../charsets/guess.ts";
import { noteOnce, repaired } from "../../findings.ts";
import { LINE_END, type LineFormat } from "../lines.ts";
import { isControlTag, type MarcParser, mapValues, parseField, wholeLeader } from "../syntax.ts";

const FIELD = /^=(?<tag>\w{3})(?:(?: |\xc2?\xa0){1,2}|\t|$)(.*)$/s;
const LEADER = /^=(LDR|000)/;

export const MRK: LineFormat = {
  format: "mrk",
  field: FIELD,
  startsRecord: (line, first, afterBlank, earlier) =>
    LEADER.test(line) || (afterBlank && (!LEADER.test(first) || (line.startsWith("=001") && earlier("=001")))),
};

const SYNTAX = { dollar: "$", bsol: "\\", lcub: "{", rcub: "}", esc: "\x1b" };
/** The names of MARC-8's codes, in their order from 0xA1 and from 0xE0. */
const NAMED_CODES: [first: number, names: string][] = [
  [0xa1, "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring - mllhring"],
  [0xb1, "lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn - - deg"],
  [0xc1, "scriptl phono copy sharp iquest iexcl szlig euro"],
  [0xe0, "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra"],
  [0xf0, "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa"],
];
const CODES = new Map(
  NAMED_CODES.flatMap(([first, names]) => names.split(" ").map((name, index) => [name, first + index] as const)),
);

/** A mnemonic as MARC-8: one of the names above, a letter with an accent's name (`eacute`), or a byte in hex. */
function marc8Of(name: string): string | undefined {
  const code = CODES.get(name) ?? (/^[89A-F][\dA-F]$/.test(name) ? Number.parseInt(name, 16) : undefined);
  if (code !== undefined) return String.fromCharCode(code);
  const accent = CODES.get(name.slice(1)) ?? 0;
  return accent >= 0xe0 ? String.fromCharCode(accent) + name[0] : undefined;
}

function expandMnemonics(value: string): string {
  if (!value.includes("{")) return value;
  let accents = "";
  // An accent's mnemonic comes before its letter, which may be a mnemonic too.
  const expanded = value.replace(/\{(\w{2,12}|U\+[\dA-F]{4,5})\}|./gsu, (whole, name?: string) => {
    let text = whole;
    if (name && Object.hasOwn(SYNTAX, name)) text = SYNTAX[name as keyof typeof SYNTAX];
    else if (name?.startsWith("U+")) text = String.fromCodePoint(Number.parseInt(name.slice(2), 16));
    else if (name) {
      const bytes = marc8Of(name);
      if (bytes !== undefined) text = readWord(bytes, "marc-8");
      if (/^\p{M}?$/u.test(text)) {
        accents += text;
        return "";
      }
    }
    const letter = accents ? (text + accents).normalize() : text;
    accents = "";
    return letter;
  });
  return expanded + accents;
}

const blanks = (text: string): string => text.replaceAll("\\", " ");

export const parseMrk: MarcParser = ({ text }, findings, only) => {
  const lines: [tag: string, content: string][] = [];
  const written = text.split(LINE_END);
  for (const [index, line] of written.entries()) {
    const before = written[index - 1] ?? "";
    const field = FIELD.exec(line.replace(/^(\ufeff|\xef\xbb\xbf|[ \t])+/, ""));
    const previous = lines.at(-1);
    if (field) lines.push([field[1], field[2]]);
    else if (previous && /[^\s\x1a]/.test(line) && !/^=\w{0,2}$/.test(line)) {
      previous[1] += before.endsWith(" ") || /^[\s$]/.test(line) ? line : ` ${line}`;
      noteOnce(findings, repaired("wrapped-line", `Field ${previous[0]} runs over more than one line.`));
    }
  }
  let leader: string | undefined;
  const fields: Field[] = [];
  for (const [tag, content] of lines) {
    if (tag === "LDR" || tag === "000") leader ??= blanks(content);
    else if (!only || only.has(tag)) {
      const control = isControlTag(tag) && content[2] !== "$";
      // An id such as IT\ICCU\BVEV\063836 has backslashes of its own, which MarcEdit does not escape.
      const field = control
        ? { tag, value: /^00[13]/.test(tag) && /^\w+(\\\w+){2,}$/.test(content) ? content : blanks(content) }
        : parseField(tag, blanks(content.slice(0, 2)) + content.slice(2), "$", findings);
      mapValues(field, expandMnemonics);
      fields.push(field);
    }
  }
  return { leader: wholeLeader(leader, findings), fields };
};
