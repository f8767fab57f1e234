// Finds the authority records that speak of a heading, and the form that they prefer for it. Where a heading might
// be a namesake's, it finds none.
import { Cache } from "../../../model/cache.ts";
import { SUBDIVISION } from "../../../model/record/document.ts";
import type { Authority } from "../../../records/mappings/fields/authority.ts";
import { datesAgree, firstYear, formOf, hasInitial, withOneInitial } from "./forms.ts";

/** An authority, and where it came from. One that a bibliographic record gave is `embedded`. */
export interface SentAuthority extends Authority {
  member: string;
  embedded: boolean;
}

/** A heading of one of `member`'s records. */
export interface Sought {
  member: string;
  use: Authority["kind"];
  text: string;
  dates?: string;
  number?: string;
  /** Whether a subject is the name of a person or body, if that is known. */
  isName?: boolean;
  /** That of a title. */
  author?: string;
}

export interface Found {
  /** It is left out if the heading is to stay as it is. */
  preferred?: Pick<Authority, "heading" | "dates">;
  /** Forms that get a reference to the heading. */
  variants: string[];
  /** Forms that only find the heading, because a reference already leads from them to here. */
  aliases: string[];
}

/** More authorities than this under one form are different people whom the form does not tell apart. */
const MOST_ALIKE = 12;

const keyOf = (text: string, author: string | undefined): string =>
  author ? `${formOf(author)} / ${formOf(text)}` : formOf(text);

/** The keys under which an authority is filed. */
export function authorityKeys({ kind, heading, author, numbers, variants, aliases = [] }: Authority): string[] {
  return [
    `heading ${keyOf(heading, author)}`,
    ...numbers.map((number) => `number ${number}`),
    ...variants.map((variant) => `variant ${keyOf(variant, author)}`),
    ...aliases.map((alias) => `alias ${formOf(alias)}`),
    ...(kind === "name" && heading.includes(",") ? [`initial ${withOneInitial(heading)}`] : []),
  ];
}

/** Which file of authorities a number belongs to, as far as its shape tells. Plain digits are one member's own. */
function numberingOf(number: string, member: string): string {
  if (/^n[a-z]?\d{8,}$/.test(number)) return "lc";
  if (/^[A-Z][A-Z\d]{2}V\d{6}$/.test(number)) return "sbn";
  return /^\d+[\dX]$|^\d$/.test(number) ? `of ${member}` : number.replace(/\d+/g, "0");
}

function isOfKind({ use, isName }: Sought, { kind }: Authority): boolean {
  return use === "subject" ? isName === undefined || isName === (kind === "name") : use === kind;
}

const depthOf = (heading: string): number => heading.split(SUBDIVISION).length;

function mayBe(sought: Sought, authority: SentAuthority): boolean {
  const { dates, number, member } = sought;
  if (!isOfKind(sought, authority) || !datesAgree(dates, authority.dates)) return false;
  const rivals =
    number && authority.numbers.filter((each) => numberingOf(each, authority.member) === numberingOf(number, member));
  return !rivals || rivals.length === 0 || rivals.includes(number);
}

/** Two members' local numbers may be equal by chance, so a number counts only with a word in common. */
function bearsOut({ text, number = "", member }: Sought, authority: SentAuthority): boolean {
  const all = formOf(text).split(" ");
  const words = member === authority.member || !/^\d{1,7}$/.test(number) ? all : all.slice(0, 1);
  return [authority.heading, ...authority.variants].some((other) =>
    formOf(other)
      .split(" ")
      .some((word) => words.includes(word) && (word.length > 2 || all.length === 1)),
  );
}

/** The candidates if they are all of one person, body or subject, and otherwise none. */
function unambiguous(candidates: SentAuthority[]): SentAuthority[] {
  const agree = (a: Authority, b: Authority): boolean =>
    formOf(a.heading) === formOf(b.heading) && datesAgree(a.dates, b.dates);
  return candidates.length <= MOST_ALIKE && candidates.every((a) => candidates.every((b) => agree(a, b)))
    ? candidates
    : [];
}

/** Where authorities disagree, one of a file wins, and then that of the member whose id comes first. */
function best(candidates: SentAuthority[]): SentAuthority | undefined {
  const rank = ({ embedded, member, dates, heading }: SentAuthority): string =>
    `${+embedded} ${member} ${+!dates} ${heading}`;
  return candidates.reduce<SentAuthority | undefined>((a, b) => (a && rank(a) <= rank(b) ? a : b), undefined);
}

export class Authorities {
  readonly #filed: (key: string) => SentAuthority[];
  readonly #byKey = new Cache<string, { authority: SentAuthority; born: number }[]>(20_000);
  readonly #found = new Cache<string, Found | null>(20_000);

  /** `filed` gives at least the authorities that have a key. */
  constructor(filed: (key: string) => SentAuthority[]) {
    this.#filed = filed;
  }

  find(sought: Sought): Found | undefined {
    const { member, use, text, dates, number, author, isName } = sought;
    const key = `${use} ${isName}\n${text}\n${dates}\n${author}\n${number && `${number} ${member}`}`;
    return this.#found.get(key, () => this.#resolve(sought) ?? null) ?? undefined;
  }

  /** Of those that say the same, only the first. Namesakes born in another year than `born` are left out. */
  #under(key: string, born = 0): SentAuthority[] {
    const filed = this.#byKey.get(key, () => {
      const distinct = new Map<string, { authority: SentAuthority; born: number }>();
      for (const authority of this.#filed(key)) {
        const { kind, heading, dates, variants, aliases, embedded } = authority;
        const says = JSON.stringify([kind, heading, dates, variants, aliases, embedded]);
        if (distinct.has(says) || !authorityKeys(authority).includes(key)) continue;
        distinct.set(says, { authority, born: firstYear(dates) });
      }
      return [...distinct.values()];
    });
    if (filed.length <= MOST_ALIKE) return filed.map(({ authority }) => authority);
    const coeval: SentAuthority[] = [];
    for (let at = 0; at < filed.length && coeval.length <= MOST_ALIKE; at++)
      if (!born || !filed[at].born || filed[at].born === born) coeval.push(filed[at].authority);
    return coeval;
  }

  #fitting(role: string, sought: Sought): SentAuthority[] {
    const key = role === "initial" ? withOneInitial(sought.text) : keyOf(sought.text, sought.author);
    const all = this.#under(`${role} ${key}`, firstYear(sought.dates));
    return all.length > MOST_ALIKE ? all : all.filter((authority) => mayBe(sought, authority));
  }

  /** The authorities that list the heading as a form not to be used. */
  #rejecting(sought: Sought): SentAuthority[] {
    const { text, dates } = sought;
    const form = formOf(text);
    return unambiguous(this.#fitting("variant", sought)).filter((authority) => {
      // A qualifier that the authority lacks marks a namesake.
      if (dates && !authority.dates && !firstYear(dates)) return false;
      if (authority.kind !== "name") return true;
      // The acronym CAT is not the subject Cat.
      if (!form.includes(" ")) return authority.variants.includes(text);
      if (!hasInitial(form)) return true;
      if (authority.embedded || (dates && !authority.dates)) return false;
      return this.#fitting("initial", sought).every(({ heading }) => formOf(heading) === formOf(authority.heading));
    });
  }

  /** Another authority may list this one's heading as a variant. If they list each other's, one wins. */
  #chainFrom(first: SentAuthority): SentAuthority[] {
    const chain = [first];
    for (let last = first; ; last = chain[chain.length - 1]) {
      const { member, kind, heading, dates, author, variants, numbers } = last;
      const isSame = (other: Authority): boolean =>
        formOf(other.heading) !== formOf(heading) &&
        (variants.some((variant) => formOf(variant) === formOf(other.heading)) ||
          (firstYear(dates) > 0 && firstYear(dates) === firstYear(other.dates)) ||
          numbers.some((number) => number.length > 7 && other.numbers.includes(number)));
      const others = this.#fitting("variant", { member, use: kind, text: heading, dates, author });
      const next = best(unambiguous(others.filter((other) => isSame(other) && (last.embedded || !other.embedded))));
      if (!next) return chain;
      const met = chain.findIndex((each) => formOf(each.heading) === formOf(next.heading));
      if (met >= 0) return [...chain, best([...chain.slice(met), next]) as SentAuthority];
      chain.push(next);
    }
  }

  #resolve(sought: Sought): Found | undefined {
    const { text, number } = sought;
    const numbered = number ? this.#under(`number ${number}`) : [];
    // A subject's number may be that of the whole or of its main heading, and one must not replace the other.
    const byNumber = numbered.filter(
      (each) =>
        isOfKind(sought, each) && !each.author && depthOf(each.heading) === depthOf(text) && bearsOut(sought, each),
    );
    const named = this.#fitting("heading", sought);
    const rejecting = byNumber.length + named.length === 0 ? this.#rejecting(sought) : [];
    const first = best(byNumber) ?? best(unambiguous(named)) ?? best(rejecting);
    if (!first) return named.length > 0 || hasInitial(formOf(text)) ? undefined : this.#asAlias(sought);

    const chain = this.#chainFrom(first);
    const { heading, dates, embedded } = chain[chain.length - 1];
    const alike = unambiguous(this.#fitting("heading", { ...sought, text: heading, dates: dates ?? sought.dates }));
    const all = [...byNumber, ...rejecting, ...chain, ...alike];
    const forms = [...all.flatMap((each) => [each.heading, ...each.variants, ...(each.aliases ?? [])]), text];
    const byForm = new Map<string, string>();
    for (const form of forms) if (!byForm.has(formOf(form))) byForm.set(formOf(form), form);
    byForm.delete(formOf(heading));
    // Where two identities name each other, each keeps its works, and a reference between them would be a circle.
    const isIdentity = (form: string): boolean =>
      all.some(({ aliases }) => aliases?.includes(form)) && this.#under(`heading ${formOf(form)}`).length > 0;
    const isOther = formOf(heading) !== formOf(text) || (!embedded && text === text.toUpperCase());
    return {
      preferred: isOther && heading !== text ? { heading, dates } : undefined,
      variants: [...byForm.values()].filter((form) => !isIdentity(form)),
      aliases: [...byForm.values()].filter(isIdentity),
    };
  }

  /** A pseudonym that has no authority of its own keeps its works, and the author's other names find them. */
  #asAlias(sought: Sought): Found | undefined {
    const forms = unambiguous(this.#fitting("alias", { ...sought, number: undefined })).flatMap(
      ({ heading, variants, aliases = [] }) => [heading, ...variants, ...aliases],
    );
    const aliases = [...new Set(forms)].filter((form) => formOf(form) !== formOf(sought.text));
    return aliases.length > 0 ? { variants: [], aliases } : undefined;
  }
}
