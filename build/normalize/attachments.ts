import { Cache } from "../../model/cache.ts";
import { hash } from "../../model/hash.ts";
import { type Name, SUBDIVISION, type Subject, type VirtualDocument } from "../../model/record/document.ts";
import { withoutRepeats } from "../../records/mappings/copies/holdings.ts";
import type { Authority } from "../../records/mappings/fields/authority.ts";
import { comparable } from "../../records/mappings/text.ts";
import type { Extras } from "./rows.ts";

const holdingsKey = (member: string, id: string): string => `holdings ${member} ${id}`;

/** "Rossi, M." is a variant of too many names to stand for one of them. */
const isDistinctive = (form: string): boolean => !/(^| )\p{L}( |$)/u.test(form);

function keysOf({ kind, heading, numbers, variants }: Authority): string[] {
  const forms = kind === "name" ? variants.map(comparable).filter(isDistinctive) : [];
  return [
    `heading ${comparable(heading)}`,
    ...numbers.map((number) => `number ${number}`),
    ...forms.map((form) => `variant ${form}`),
  ];
}

/** The keys under which other records look for what this one gives them. */
export function attachmentKeys(member: string, { authorities = [], holdings }: Extras): string[] {
  return holdings ? [holdingsKey(member, holdings.of)] : [...new Set(authorities.flatMap(keysOf))];
}

/** A key is filed without its first word, so that one look finds a name as a heading and as a variant. */
export const filedUnder = (key: string): number => hash(key.slice(key.indexOf(" ") + 1));

/** Where all that could give variants to a document's names is filed. */
export function nameLookups({ names = [] }: VirtualDocument): number[] {
  const lookups: number[] = [];
  for (const { text, authority } of names) {
    lookups.push(hash(comparable(text)));
    if (authority) lookups.push(hash(authority));
  }
  return lookups;
}

const firstYear = (dates: string | undefined): string | undefined => /\d{4}/.exec(dates ?? "")?.[0];

function sharesWord(form: string, { heading, variants }: Authority): boolean {
  const words = form.split(" ");
  return [heading, ...variants].some((other) =>
    comparable(other)
      .split(" ")
      .some((word) => words.includes(word) && (word.length > 2 || words.length === 1)),
  );
}

/** Those of one person only: between namesakes that the dates do not tell apart, none is chosen. */
function unambiguous(candidates: Authority[], dates: string | undefined): Authority[] {
  const year = firstYear(dates);
  const fitting = candidates.filter((each) => !year || (firstYear(each.dates) ?? year) === year);
  const headings = new Set(fitting.map(({ heading }) => comparable(heading)));
  const years = new Set(fitting.flatMap((each) => firstYear(each.dates) ?? []));
  return headings.size > 1 || years.size > 1 ? [] : fitting;
}

/** Completes documents with what other records say: the variants of their headings, and their separate holdings. */
export class Attachments {
  readonly #find: (key: string) => Extras[];
  readonly #recent = new Cache<string, Authority[]>();

  constructor(find: (key: string) => Extras[]) {
    this.#find = find;
  }

  /** These two return whether they may have changed anything. */
  addNameVariants({ names = [] }: VirtualDocument): boolean {
    return names.filter((name) => this.#vary(name, name.text)).length > 0;
  }

  addSubjectVariants({ subjects = [] }: VirtualDocument): boolean {
    return subjects.filter((subject) => this.#vary(subject, subject.text.split(SUBDIVISION)[0])).length > 0;
  }

  addHoldings(document: Pick<VirtualDocument, "id" | "holdings">, member: string): void {
    const copies = this.#find(holdingsKey(member, document.id)).flatMap(({ holdings }) => holdings?.copies ?? []);
    if (copies.length === 0) return;
    const [first] = document.holdings;
    const listsNone =
      document.holdings.length === 1 && first.library === member && Object.values(first).filter(Boolean).length === 1;
    document.holdings = withoutRepeats(listsNone ? copies : [...document.holdings, ...copies]);
  }

  #under(key: string): Authority[] {
    const known = this.#recent.peek(key);
    if (known) return known;
    const extras = this.#find(key);
    if (extras.length === 0) return [];
    const found = extras.flatMap(({ authorities = [] }) => authorities).filter((each) => keysOf(each).includes(key));
    this.#recent.set(key, found);
    return found;
  }

  #vary(heading: Name | Subject, text: string): boolean {
    const isName = "kind" in heading;
    // A subject that is a person carries the dates in its text.
    const dated = isName ? null : /[, (<]+(\d{4})\??-[\d.? )>]*$/.exec(text);
    const form = comparable(dated ? text.slice(0, dated.index) : text);
    const dates = isName ? heading.dates : dated?.[1];
    const under = (key: string): Authority[] => this.#under(key).filter(({ kind }) => !isName || kind === "name");

    // Two members' local numbers may be equal by chance, so a number counts only with a word in common.
    const byNumber = heading.authority
      ? under(`number ${heading.authority}`).filter((each) => sharesWord(form, each))
      : [];
    const named = under(`heading ${form}`);
    const candidates = named.length > 0 || byNumber.length > 0 || !isName ? named : under(`variant ${form}`);
    if (byNumber.length + candidates.length === 0) return false;
    const byName = unambiguous(candidates, dates ?? byNumber[0]?.dates);
    const variants = new Set(heading.variants);
    for (const authority of [...byNumber, ...byName]) {
      if (comparable(authority.heading) !== form) variants.add(authority.heading);
      for (const variant of authority.variants) variants.add(variant);
    }
    variants.delete(text);
    if (variants.size > 0) heading.variants = [...variants];
    return true;
  }
}
