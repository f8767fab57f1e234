// How closely a query reads like one record's title and author. It works on the brief record, so that the order and
// nearness of words cost no positions.
import { termsOf } from "../evaluate/plan.ts";
import type { Brief } from "../format/blocks.ts";
import { slipsBetween } from "../help/spelling.ts";
import { ALIAS, aliasesOf } from "../text/aliases.ts";
import { SMALL_WORDS } from "../text/small-words.ts";
import { CLOSENESS } from "./keywords.ts";
import { holding, type Sought } from "./look-up.ts";
import { AUTHOR_BIT, ELSEWHERE, NAMING, SUBJECT_BIT } from "./tally.ts";
import { typedWords } from "./typed-words.ts";

export interface Resemblance {
  /** From 0 to about 1, which is the title as it stands, alone or with its author. */
  known: number;
  /** The share of the query's neighbouring words that are neighbours in the title too. */
  nearness: number;
  /** The title holds the whole query, word for word. */
  phrase: boolean;
  /** The title starts with the query's first word, an article aside. */
  opens: boolean;
  /** The query is the name of the first author. */
  byFirstAuthor: boolean;
}

/** What it costs, on a logarithmic scale, for the query to leave out a word of the title, or all from a break on. */
const COST = {
  word: 0.7,
  small: 0.12,
  article: 0.04,
  qualifier: 0.04,
  subtitle: 0.1,
  set: 0.1,
  gap: 0.06,
  about: 0.06,
};
/** Where a reader may stop typing a title. */
const BREAK = /(?= \()|(?<=[:;=/.?!]) |(?=, or\b)/;

const BESIDE_A_NAME = /^(?:\p{L}|by|di|de|par|von|books|libri|livres)$/u;

/** How close a word is to a keyword, from 0 to 1. */
type Closeness = (word: string) => number;

function closenessTo({ word, readings, shapes }: Sought): Closeness {
  const known = new Map<string, number>(shapes.map((shape) => [shape, CLOSENESS.same]));
  for (const { pattern, kind } of readings) {
    const term = typeof pattern === "string" ? pattern.replace(ALIAS, "") : termsOf(pattern).join("");
    known.set(term, Math.max(known.get(term) ?? 0, CLOSENESS[kind]));
  }
  known.set(word, 1);
  return (other) => {
    if (!known.has(other)) {
      const aliased = Math.max(0, ...aliasesOf(other).map((alias) => (known.get(alias) ?? 0) * CLOSENESS.same));
      known.set(other, aliased || (word.length > 3 && slipsBetween(word, other) ? CLOSENESS.guess : 0));
    }
    return known.get(other) as number;
  };
}

/** Keyword `at` stands for word `to` of the title. */
interface Pair {
  at: number;
  to: number;
  closeness: number;
}

export class Judge {
  readonly #keywords: Sought[];
  readonly #closeness: Closeness[];
  readonly #weights: number[];

  constructor(keywords: Sought[]) {
    this.#keywords = keywords;
    this.#closeness = keywords.map(closenessTo);
    // A small word tells one title from another more often than its frequency suggests.
    const usual = Math.max(...keywords.map(({ weight }) => weight));
    this.#weights = keywords.map(({ weight, small }) => (small ? usual * 0.08 : (weight + usual) / 2));
  }

  /** The heaviest pairing of keywords with the title's words that keeps the order of both. Two words may make one. */
  #align(title: string[]): Pair[] {
    const keywords = this.#keywords;
    type Path = { value: number; pairs: Pair[] };
    const paths: Path[][] = Array.from({ length: keywords.length + 1 }, () =>
      Array(title.length + 1).fill({ value: 0, pairs: [] }),
    );
    keywords.forEach(({ word }, at) => {
      title.forEach((other, to) => {
        let best = paths[at][to + 1].value > paths[at + 1][to].value ? paths[at][to + 1] : paths[at + 1][to];
        const extend = (from: Path, closeness: number, ...places: [number, number][]): void => {
          const last = from.pairs.at(-1);
          const follows = last?.at === places[0][0] - 1 && last.to === places[0][1] - 1;
          const value = places.reduce(
            (sum, [k]) => sum + this.#weights[k] * closeness,
            from.value + (follows ? 0.01 : 0),
          );
          if (value > best.value)
            best = { value, pairs: [...from.pairs, ...places.map(([at, to]) => ({ at, to, closeness }))] };
        };
        const closeness = this.#closeness[at](other);
        if (closeness) extend(paths[at][to], closeness, [at, to]);
        if (to > 0 && title[to - 1] + other === word) extend(paths[at][to - 1], CLOSENESS.same, [at, to - 1], [at, to]);
        if (at > 0 && keywords[at - 1].word + word === other)
          extend(paths[at - 1][to], CLOSENESS.same, [at - 1, to], [at, to]);
        paths[at + 1][to + 1] = best;
      });
    });
    return paths[keywords.length][title.length].pairs;
  }

  /** How far each keyword is accounted for without the title: by a name or its initials, the imprint, or elsewhere. */
  #otherwise(
    brief: Brief & { year?: number },
    doc: number,
  ): { credits: number[]; byAuthor: boolean[]; byFirstAuthor: boolean } {
    const wordsIn = (...texts: unknown[]): string[] => typedWords(texts.join(" ")).map(({ word }) => word);
    const names = brief.authors.map((name) => wordsIn(name));
    const imprint = wordsIn(brief.publisher, brief.place, brief.year, brief.edition, brief.parent);
    const closest = (at: number, words: string[]): number => Math.max(0, ...words.map(this.#closeness[at]));
    const named = names.filter((name) => this.#keywords.some(({ small }, at) => !small && closest(at, name) > 0));
    const initials = named.map((name) => name.map((word) => word[0]).join(""));
    const byAuthor = this.#keywords.map(({ small }, at) => !small && closest(at, named.flat()) > 0);
    const credits = this.#keywords.map((keyword, at) => {
      const zones = holding(keyword, doc)?.zones ?? 0;
      const byName = Math.max(closest(at, names[0] ?? []), 0.97 * closest(at, named.flat()));
      const isInitial = keyword.word.length < 4 && initials.some((letters) => letters.includes(keyword.word));
      const elsewhere = zones & AUTHOR_BIT ? 0.9 : zones & NAMING ? 0.7 : zones ? ELSEWHERE : 0;
      return Math.max(byName, isInitial ? 0.9 : 0, 0.9 * closest(at, imprint), keyword.small ? 0.2 : elsewhere);
    });
    const byFirstAuthor = this.#keywords.every(
      ({ word }, at) => BESIDE_A_NAME.test(word) || closest(at, names[0] ?? []) > 0,
    );
    return { credits, byAuthor, byFirstAuthor };
  }

  resemblance(brief: Brief & { year?: number }, doc: number): Resemblance {
    const keywords = this.#keywords;
    const pieces = brief.title.split(BREAK).map((text) => ({ text, words: typedWords(text).map(({ word }) => word) }));
    const title = pieces.flatMap(({ words }) => words).slice(0, 60);
    const { credits, byAuthor, byFirstAuthor } = this.#otherwise(brief, doc);
    const total = this.#weights.reduce((sum, weight) => sum + weight, 0);
    const pairs = this.#align(title);
    const follows = (pair: Pair, n: number): boolean =>
      n > 0 && pair.at - pairs[n - 1].at <= 1 && pair.to - pairs[n - 1].to <= 1;

    /** The query as the words of the title from `from` up to `to`. */
    const knownAs = (from: number, to: number, cost: number): number => {
      const inside = pairs.filter((pair) => pair.to >= from && pair.to < to);
      const content = inside.filter(({ at }) => !keywords[at].small);
      if (content.length === 0) return 0;
      let sum = cost;
      for (let at = from; at < to; at++) {
        if (inside.some((pair) => pair.to === at)) continue;
        sum += !SMALL_WORDS.has(title[at]) ? COST.word : at === from ? COST.article : COST.small;
      }
      inside.forEach((pair, n) => {
        sum += (1 - pair.closeness) / 2 + (n > 0 && pair.at - inside[n - 1].at > 1 ? COST.gap : 0);
      });
      // A book about a work has the work's title among its subjects.
      if (content.every(({ at }) => (holding(keywords[at], doc)?.zones ?? 0) & SUBJECT_BIT)) sum += COST.about;
      const isInside = (at: number): boolean => inside.some((pair) => pair.at === at);
      const explained = this.#weights.reduce((all, weight, at) => all + weight * (isInside(at) ? 1 : credits[at]), 0);
      const authored = byAuthor.some((is, at) => is && !isInside(at));
      // With the author named, what is left over is the rest of a citation.
      return (explained / total) ** (authored ? 1.5 : 3) * Math.exp(-sum / Math.sqrt(Math.max(1, content.length / 2)));
    };
    let known = 0;
    let end = 0;
    pieces.forEach(({ words }, n) => {
      const start = end;
      end += words.length;
      const cut = n === pieces.length - 1 ? 0 : pieces[n + 1].text.startsWith(" (") ? COST.qualifier : COST.subtitle;
      // A volume is known by its own title too, without its set's.
      known = Math.max(known, knownAs(0, end, cut), n > 0 ? knownAs(start, end, cut + COST.set + COST.subtitle) : 0);
    });
    const neighbours = pairs.filter(follows).length;
    const opening = pairs.find(({ at }) => !keywords[at].small);
    return {
      known,
      byFirstAuthor,
      nearness: neighbours / Math.max(1, keywords.length - 1),
      phrase:
        pairs.length >= keywords.length &&
        neighbours === pairs.length - 1 &&
        pairs.every(({ closeness }) => closeness === 1),
      opens: opening !== undefined && title.slice(0, opening.to).every((word) => SMALL_WORDS.has(word)),
    };
  }
}
