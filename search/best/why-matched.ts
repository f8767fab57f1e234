// Why a record was found, where its title and authors do not show it.
import type { Hit, Matched } from "../api.ts";
import { termsOf } from "../evaluate/plan.ts";
import { TITLE_BIT, type Zone, zoneBits } from "../format/zones.ts";
import { highlight } from "../highlight.ts";
import { hitOf } from "../results/hits.ts";
import type { Site } from "../site/site.ts";
import { holding } from "./look-up.ts";
import { AUTHOR_BIT, type Tally } from "./tally.ts";

/** The zones that the `contents` blocks quote from. */
const QUOTED = zoneBits("otherTitle", "notes");
const HEADINGS = zoneBits("subject", "series");
/** For any other, the hit only names the zone. */
const NAMED = ["subject", "series", "otherTitle", "classification", "publisher", "notes"] as const satisfies Zone[];
const LONGEST_QUOTE = 140;
const BETWEEN_ITEMS = / -- |\s?; |\. - |\s[-–—]\s/;

const holds = (text: string, marks: string[]): boolean => highlight(text, marks).some(({ marked }) => marked);

/** The part of a long text around its first marked word. */
function shortened(text: string, marks: string[]): string {
  if (text.length <= LONGEST_QUOTE) return text;
  const [first] = highlight(text, marks);
  const start = first.marked ? 0 : text.lastIndexOf(" ", first.text.length - LONGEST_QUOTE / 3) + 1;
  const rest = text.slice(start);
  const quote = rest.length > LONGEST_QUOTE ? `${rest.slice(0, LONGEST_QUOTE).replace(/\s+\S*$/, "")} …` : rest;
  return start > 0 ? `… ${quote}` : quote;
}

export async function explainedHit(site: Site, { keywords }: Tally, doc: number): Promise<Hit> {
  const held = keywords.flatMap((keyword) => {
    const { reading, zones = 0 } = holding(keyword, doc) ?? {};
    return reading ? { ...keyword, zones, marks: termsOf(reading.pattern) } : [];
  });
  const unseen = held.filter(({ small, zones }) => !small && !(zones & (TITLE_BIT | AUTHOR_BIT)));
  const mayQuote = unseen.some(({ zones, word }) => zones & QUOTED && !(zones & HEADINGS) && !/^\d+$/.test(word));
  const [hit, block] = await Promise.all([hitOf(site, doc), mayQuote && (await site.layout()).contents.at(doc)]);
  const shown = [hit.parent, hit.edition, hit.place, hit.publisher, hit.year].join(" ; ");
  const hidden = unseen.filter(({ marks }) => !holds(shown, marks));
  if (hidden.length === 0) return hit;

  const count = (text: string, words: typeof held): number => words.filter(({ marks }) => holds(text, marks)).length;
  const allMarks = hidden.flatMap(({ marks }) => marks);
  const [quote] = (block ? block[0][block[1]] : [])
    .filter(([, text]) => holds(text, allMarks))
    .flatMap(([kind, whole]) =>
      (kind === "contents" ? whole.split(BETWEEN_ITEMS) : [whole]).map((text) => ({ kind, text })),
    )
    .map((each) => ({ ...each, merit: count(each.text, hidden) * keywords.length + count(each.text, held) }))
    .sort((a, b) => b.merit - a.merit);
  if (quote) return { ...hit, matched: { kind: quote.kind, text: shortened(quote.text, allMarks) } };
  const wordsIn = (zone: Zone): string[] =>
    hidden.flatMap(({ zones, written }) => (zones & zoneBits(zone) ? written : []));
  const [kind] = [...NAMED].sort((a, b) => wordsIn(b).length - wordsIn(a).length);
  const matched: Matched = {
    kind,
    words: [...new Set(wordsIn(kind))].map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, "")),
  };
  return { ...hit, matched };
}
