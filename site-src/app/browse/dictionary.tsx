import type { VNode } from "preact";
import type { ScanResult } from "../../../search/api.ts";
import { toBox } from "../../../search/query/to-box.ts";
import type { WordIndex } from "../../../search/query/tree.ts";
import { formatNumber, language, t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { type Changes, href, oneOf, type Place, scopeOf, type ViewProps } from "../address.ts";
import { go } from "../navigation.ts";
import { announce } from "../parts/announce.ts";
import { Failure, Loading } from "../parts/failure.tsx";
import { compareText, labelOf } from "../parts/labels.ts";
import { loadMembers } from "../parts/members.ts";
import { ModePage } from "../parts/mode-page.tsx";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { wantedLibraries } from "../results/limits.ts";
import { queryLink } from "../search/query-link.ts";
import { CODE_LISTS, chosenQuery, wordKey } from "./chosen-words.ts";
import { ScanForm, ScanPager, scanNews, scanPlace } from "./scan.tsx";

const OFFERED = ["title", "author", "subject", "classification", "publisher", "series", ...CODE_LISTS] as const;
/** A `scan` command can open the last two as well. */
const LISTS = [...OFFERED, "all", "notes"] as const;
type List = (typeof LISTS)[number];

interface Opened {
  list: List;
  words: { word: string; label?: string; count: number }[];
  scan?: ScanResult;
}

async function open(list: List, place: Place): Promise<Opened> {
  if (list === "language" || list === "library") {
    const selection = { ask: { box: "" }, scope: scopeOf(place.get("in")) };
    const [facets, members] = await Promise.all([engine.facets(selection, [list]), loadMembers()]);
    // A region's books are held elsewhere too, but those other libraries are no part of it.
    const isListed = list === "library" && selection.scope ? wantedLibraries(place, members) : () => true;
    const words = (facets[list] ?? [])
      .filter(({ value }) => isListed(value))
      .map(({ value, count }) => ({
        word: value,
        label: labelOf(list, value, members),
        count,
      }));
    return { list, words: words.sort((a, b) => compareText(a.label, b.label)) };
  }
  const scan = await engine.scan({ list: { words: list satisfies WordIndex }, ...scanPlace(place), stem: language() });
  announce(scanNews(scan));
  return { list, scan, words: scan.entries.map(({ text, count }) => ({ word: text, count })) };
}

const move = (changes: Changes, place: Place): void => go(href(changes, place), { stay: true, replace: true });

/** The query that the chosen words make. */
function Chosen({ place }: ViewProps): VNode {
  const every = place.has("every");
  const query = chosenQuery(place.getAll("word"), every);
  return (
    <section class="tray screen-only" aria-label={t("dictionary.chosen")}>
      <p class="command-text" dir="auto">
        {toBox(query)}
      </p>
      <div class="actions">
        <a class="button primary" href={queryLink(query, place.get("in"))}>
          {t("dictionary.search")}
        </a>
        <label class="check">
          <input type="checkbox" checked={every} onChange={() => move({ every: every ? undefined : "1" }, place)} />
          {t("dictionary.every")}
        </label>
        <a href={href({ word: undefined, every: undefined }, place)} data-stay>
          {t("form.clear")}
        </a>
      </div>
    </section>
  );
}

function Words({ place, opened: { list, words, scan } }: ViewProps & { opened: Opened }): VNode {
  const chosen = place.getAll("word");
  const text = place.get("from") ?? "";
  return (
    <>
      {text && scan && !scan.found && !place.has("cursor") && (
        <div class="notice">
          <p>{t("dictionary.absent", { text })}</p>
          {scan.elsewhere.map(({ words: other, count }) => (
            <p key={other}>
              <a href={href({ list: other }, place)}>
                {t("dictionary.elsewhere", { list: t(`dictionary.lists.${other}`), count })}
              </a>
            </p>
          ))}
        </div>
      )}
      {words.length === 0 && <p class="muted">{t("browse.empty")}</p>}
      <ul class="ruled columns words">
        {words.map(({ word, label, count }) => {
          const key = wordKey(list, word);
          const checked = chosen.includes(key);
          return (
            <li key={key}>
              <label class="check">
                <input
                  type="checkbox"
                  checked={checked}
                  onChange={() =>
                    move({ word: checked ? chosen.filter((each) => each !== key) : [...chosen, key] }, place)
                  }
                />
                <span>
                  <bdi>{label ?? word}</bdi> {label && <code>{word}</code>}
                </span>
              </label>
              <a
                class="count"
                href={queryLink(chosenQuery([key], false), place.get("in"))}
                aria-label={`${label ?? word}: ${t("app.records", { count })}`}
              >
                {formatNumber(count)}
              </a>
            </li>
          );
        })}
      </ul>
      {scan && <ScanPager place={place} result={scan} />}
    </>
  );
}

/** DUO's dictionaries of words and of codes. */
export function Dictionary({ place }: ViewProps): VNode {
  const list = oneOf(LISTS, place.get("list"));
  const where = ["from", "cursor", "in"].map((name) => place.get(name));
  const { value: opened, error, pending } = useAnswer([list, ...where], () => open(list, place));
  useArrival(pending ? undefined : `${t("modes.dictionary")}: ${t(`dictionary.lists.${list}`)}`);
  const tabs = [...new Set([...OFFERED, list])].map((each) => ({
    href: href({ list: each, cursor: undefined }, place),
    text: t(`dictionary.lists.${each}`),
    current: each === list,
  }));
  return (
    <ModePage mode="dictionary" busy={pending}>
      <Tabs label={t("browse.label")} tabs={tabs} look="pills" stay />
      <ScanForm place={place} label={CODE_LISTS.some((each) => each === list) ? undefined : t("dictionary.from")} />
      {error ? <Failure error={error} /> : opened ? <Words place={place} opened={opened} /> : <Loading />}
      {place.has("word") && <Chosen place={place} />}
    </ModePage>
  );
}
