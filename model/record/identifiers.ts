import type { Identifier } from "./document.ts";

const DASHES = /[-‐-―−]/g;

function eanCheckDigit(first12: string): number {
  let sum = 0;
  for (let i = 0; i < 12; i++) sum += (first12.charCodeAt(i) - 48) * (i % 2 ? 3 : 1);
  return (10 - (sum % 10)) % 10;
}

function isEan(digits: string): boolean {
  return /^\d{13}$/.test(digits) && eanCheckDigit(digits) === Number(digits[12]);
}

/** The check of ISBN-10 and ISSN: weights fall to 1, and X is ten. */
function passesModulus11(digits: string): boolean {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) sum += (digits[i] === "X" ? 10 : Number(digits[i])) * (digits.length - i);
  return sum % 11 === 0;
}

/** The 13 digits of an ISBN of either length, with or without hyphens, spaces and "ISBN". The check digit must be right. */
export function normalIsbn(text: string): string | undefined {
  const digits = text
    .replace(DASHES, "")
    .replace(/^\s*isbn(?: ?1[03](?=[:\s]))?:?|\s/gi, "")
    .toUpperCase();
  if (/^97[89]/.test(digits) && isEan(digits)) return digits.startsWith("9790") ? undefined : digits;
  if (!/^\d{9}[\dX]$/.test(digits) || !passesModulus11(digits) || /^(\d)\1+$/.test(digits)) return undefined;
  const stem = `978${digits.slice(0, 9)}`;
  return stem + eanCheckDigit(stem);
}

/** The older form of an ISBN of 13 digits. Those that start with 979 have none. */
export function tenDigits(isbn: string): string | undefined {
  if (!isbn.startsWith("978")) return undefined;
  return [..."0123456789X"].map((check) => isbn.slice(3, 12) + check).find(passesModulus11);
}

/** The valid ISBNs in text such as "88-452-0705-6 (rileg.) : L. 12000". */
export function findIsbns(text: string): string[] {
  const found: string[] = [];
  for (const [run] of text.replace(DASHES, "").matchAll(/\d[\d .]{7,}[\dXx]/g)) {
    // A space may part the groups of one number, or two numbers.
    const groups = run.split(/[ .]+/);
    for (let start = 0; start < groups.length; start++) {
      for (let end = Math.min(groups.length, start + 5); end > start; end--) {
        const isbn = normalIsbn(groups.slice(start, end).join(""));
        if (!isbn) continue;
        found.push(isbn);
        start = end - 1;
        break;
      }
    }
  }
  return found;
}

/** An ISSN with its hyphen. The check digit must be right. */
export function normalIssn(text: string): string | undefined {
  const digits = text
    .replace(DASHES, "")
    .replace(/^\s*issn:?|\s/gi, "")
    .toUpperCase();
  if (!/^\d{7}[\dX]$/.test(digits) || !passesModulus11(digits) || digits === "00000000") return undefined;
  return `${digits.slice(0, 4)}-${digits.slice(4)}`;
}

export function findIssns(text: string): string[] {
  const runs = text.replace(DASHES, "").match(/(?<!\d)\d{4} ?\d{3}[\dXx](?!\d)/g) ?? [];
  return runs.flatMap((run) => normalIssn(run) ?? []);
}

/** SBN's ten characters, from `IT\ICCU\LO1\0363088`, `ITICCULO10363088` or `LO10363088`. */
export function normalBid(text: string): string | undefined {
  const bid = text
    .toUpperCase()
    .replace(/[\\/\s]/g, "")
    .replace(/^ITICCU/, "");
  return /^[A-Z][A-Z\d]{2}[A-Z\d]\d{6}$/.test(bid) ? bid : undefined;
}

/** The Library of Congress's own rule: no blanks, nothing from a slash on, and a serial number of six digits. */
function normalLccn(text: string): string | undefined {
  const lccn = text
    .replace(/\/.*|\s/g, "")
    .replace(/-(\d{1,6})$/, (_, serial: string) => serial.padStart(6, "0"))
    .toLowerCase();
  return /^[a-z]{0,3}\d{8}(\d\d)?$/.test(lccn) ? lccn : undefined;
}

function normalEan(text: string): string | undefined {
  const digits = text.replace(DASHES, "").replace(/\s/g, "").padStart(13, "0");
  return isEan(digits) && Number(digits) > 0 ? digits : undefined;
}

const NORMAL_FORMS: Record<string, (text: string) => string | undefined> = {
  oclc: (text) => /^\s*(?:\(OCoLC\))?\s*(?:oc[mnl]7?(?=\d{8})|oc[mn]|on)?\s*0*([1-9]\d*)\s*$/i.exec(text)?.[1],
  lccn: normalLccn,
  bid: normalBid,
  ppn: (text) => /(?<!\d)\d{8}[\dX](?!\d)/.exec(text.toUpperCase())?.[0],
  bnf: (text) => /(?:FRBNF|\/cb|^)(\d{8})/.exec(text)?.[1],
  doi: (text) => /\b10\.\d{4,9}\/\S+/.exec(text)?.[0].toLowerCase(),
  ismn: (text) => normalEan(text.replace(/^\s*(?:ISMN\s*)?M/i, "9790")),
  ean: normalEan,
};

/** A control number in the normal form of its scheme; nothing, if the text is no such number. */
export function identifier(scheme: string, text: string): Identifier | undefined {
  const value = Object.hasOwn(NORMAL_FORMS, scheme)
    ? NORMAL_FORMS[scheme](text)
    : text.toUpperCase().replace(/[^A-Z\d]+/g, "");
  return value ? { scheme, value } : undefined;
}

/** How a control number, or the agency written before it in brackets, shows its scheme. */
const AGENCIES: [RegExp, string][] = [
  [/^\(OCoLC\)|^oc[mn]\d|^on\d{10}/i, "oclc"],
  [/^\(DLC\)/i, "lccn"],
  [/^(\([^)]*\))?IT[\\/]*ICCU|^\((IT-?)?(ICCU|SBN|RmICCU|RiC)\)|opac\.sbn\.it\/bid\//i, "bid"],
  [/^(\([^)]*\))?FRBNF|ark:\/12148\/cb/, "bnf"],
  [/^\((PPN|ABES|Sudoc)\)|^PPN ?\d|^sudoc\d|sudoc\.fr\/\d/i, "ppn"],
  [/^\(DE-101\)/, "dnb"],
  [/^\(DE-600\)/, "zdb"],
];

/** A number that says whose it is, as "(OCoLC)ocm00012345" does. A merely local number gives nothing. */
export function qualifiedIdentifier(text: string): Identifier | undefined {
  const plainOclc = /^\(OCoLC\)([1-9]\d*)$/.exec(text);
  if (plainOclc) return { scheme: "oclc", value: plainOclc[1] };
  if (!/[A-Za-z]{2}/.test(text)) return undefined;
  const scheme = AGENCIES.find(([shape]) => shape.test(text))?.[1];
  return scheme ? identifier(scheme, text.replace(/^\([^)]*\)|^.*\/bid\//, "")) : undefined;
}
