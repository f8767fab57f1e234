import { afterPrefix } from "../format/keys.ts";
import { sharedLength } from "../format/shard.ts";
import type { Site } from "../site/site.ts";
import { algorithmOf, stemmerOf } from "../text/stemmers.ts";

interface LanguageForms {
  /** Whether these are the forms for a record in this language. */
  covers(language: string | undefined): boolean;
  formsOf(word: string): string[];
}

const SHORTEST_STEM = 3;
const UNKNOWN = [undefined, "und", "mul", "zxx"];

/**
 * For each stemmer that the catalogue's languages call for, the indexed words that share a stem with each of `words`.
 * The index holds words as they are, so exact search and truncation never suffer from stemming.
 */
export async function formsByLanguage(site: Site, words: string[]): Promise<LanguageForms[]> {
  const [{ languages }, vocabulary] = await Promise.all([site.layout(), site.list("vocabulary")]);
  const algorithms = new Map(languages.map((language) => [language as string | undefined, algorithmOf(language)]));
  const commonest = [...algorithms.values()].find(Boolean) ?? "english";
  for (const language of UNKNOWN) algorithms.set(language, commonest);

  const inflected = words.filter((word) => word.length >= SHORTEST_STEM && !/\d/.test(word));
  const found = [...new Set(algorithms.values())].map(async (algorithm): Promise<LanguageForms[]> => {
    if (!algorithm) return [];
    const stem = stemmerOf(algorithm);
    const forms = new Map<string, string[]>();
    const gather = (word: string): Promise<void> => {
      const root = stem(word);
      // One letter less than the stem, since endings may change its last: "cheval", "chevaux".
      const prefix = word.slice(0, Math.max(SHORTEST_STEM, sharedLength(word, root) - 1));
      return vocabulary.each(prefix, afterPrefix(prefix), ({ shard, k }) => {
        const other = shard.keys[k];
        if (other !== word && stem(other) === root) forms.set(word, [...(forms.get(word) ?? []), other]);
      });
    };
    await Promise.all(inflected.map(gather));
    if (forms.size === 0) return [];
    return [{ covers: (language) => algorithms.get(language) === algorithm, formsOf: (word) => forms.get(word) ?? [] }];
  });
  return (await Promise.all(found)).flat();
}
