import type { CatalogueRecord } from "../../model/record/catalogue-record.ts";
import { seededRandom } from "../random.ts";

export const KINDS = ["words", "pasted", "typo"] as const;

export interface KnownItem {
  kind: (typeof KINDS)[number];
  text: string;
  /** The one record that counts as a success. */
  id: string;
  /** No other record has the same title, case, accents and punctuation aside. */
  unique: boolean;
}

const SEED = 1995;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

export const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const titleKey = (title: string): string => (plain(title).match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");

/** Equal shares of each kind, each for a record drawn at random. */
export function drawKnownItems(records: CatalogueRecord[], count: number): KnownItem[] {
  const random = seededRandom(SEED);
  const pick = <T>(items: ArrayLike<T>): T => items[Math.floor(random() * items.length)];
  const titles = new Map<string, number>();
  for (const { title } of records) titles.set(titleKey(title), (titles.get(titleKey(title)) ?? 0) + 1);

  /** Up to three of the title's words of four letters or more, and the surname of a person. */
  const words = ({ title, authors }: CatalogueRecord): string | undefined => {
    const surname = authors.map((name) => /^([^,.()]+), /.exec(name)?.[1]).find(Boolean);
    const all = [...new Set(title.match(/\p{L}{4,}/gu))];
    while (all.length > 3) all.splice(all.indexOf(pick(all)), 1);
    return surname && all.length ? [...all, surname].join(" ").toLowerCase() : undefined;
  };
  /** A letter dropped, added, replaced or swapped with the next, in one word of four letters or more. */
  const typo = ({ title }: CatalogueRecord): string | undefined => {
    const word = pick([...title.matchAll(/\p{L}{4,}/gu)]);
    if (!word) return undefined;
    const at = word.index + Math.floor(random() * (word[0].length - 1));
    const [here, next] = [title[at], title[at + 1]];
    const slip = pick([next, pick(ALPHABET) + here + next, pick(ALPHABET) + next, next + here]);
    const text = title.slice(0, at) + slip + title.slice(at + 2);
    return plain(text) === plain(title) ? undefined : text;
  };
  const makers = { words, pasted: ({ title }: CatalogueRecord) => (titleKey(title) ? title : undefined), typo };

  const items: KnownItem[] = [];
  while (items.length < count) {
    const [kind, record] = [KINDS[items.length % KINDS.length], pick(records)];
    const text = makers[kind](record);
    if (text) items.push({ kind, text, id: record.id, unique: titles.get(titleKey(record.title)) === 1 });
  }
  return items;
}
