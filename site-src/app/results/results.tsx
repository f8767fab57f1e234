import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { href, oneOf, PAGE_SIZE, type Place, requestOf, selectionAddress, type ViewProps } from "../address.ts";
import { loadSurroundings } from "../holdings/held-at.tsx";
import { go, useRemembered } from "../navigation.ts";
import { announce } from "../parts/announce.ts";
import { Failure, Waiting } from "../parts/failure.tsx";
import { afterRecovery, lazy } from "../parts/lazy.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { addToBasket, basket } from "../saved/basket.ts";
import { remember } from "../saved/history.ts";
import { type Preferences, preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { countText } from "./count.ts";
import { COUNTED_FACETS, Facets } from "./facets.tsx";
import { askedText, ResultsHeading } from "./heading.tsx";
import { HitItem } from "./hit.tsx";
import { wantedLibraries } from "./limits.ts";
import { Loosened } from "./loosened.tsx";
import { Pager } from "./pager.tsx";
import { DISPLAYS, SearchSettings, Toolbar } from "./toolbar.tsx";

const WaysOut = lazy("part", async () => (await import("../tools.ts")).WaysOut);

async function find(place: Place, reader: Preferences) {
  const request = requestOf(place, reader.library);
  const display = oneOf(DISPLAYS, place.get("display"));
  const [result, around, long] = await Promise.all([
    engine.search({ ...request, facets: COUNTED_FACETS }),
    loadSurroundings(reader),
    display !== "brief" &&
      Promise.all([engine.fetch(request), import("../records.ts").catch(afterRecovery)]).then(
        ([{ records }, { Description }]) => ({ records, Description, display }),
      ),
  ]);
  return { request, result, around, long, shown: place };
}

export function Results({ place }: ViewProps): VNode {
  const reader = useStored(preferences);
  const { value, error, pending } = useAnswer([place, reader], () => find(place, reader));
  const [filtering, setFiltering] = useRemembered("filters", false);
  const [download, setDownload] = useState<{ busy?: boolean; error?: unknown }>({});
  const list = useRef<HTMLOListElement>(null);
  const total = pending ? undefined : value?.result.total;
  const counted = value ? countText(value.result) : "";
  const pastTheEnd = total && value?.result.hits.length === 0;

  useArrival(total === undefined || pastTheEnd ? undefined : [askedText(place), counted].filter(Boolean).join(": "));
  useLayoutEffect(() => {
    if (total === undefined) return;
    // A bookmark may name a page that a later catalogue no longer fills.
    if (pastTheEnd) return go(href({ page: String(Math.ceil(total / PAGE_SIZE)) }, place), { replace: true });
    announce(counted);
    remember({ address: selectionAddress(place), total });
  }, [value]);

  if (!value) return <Waiting error={error} command={place.get("ccl")} />;
  const { request, result, around, long, shown } = value;
  const { members } = around;
  const { offset = 0 } = request;
  const heading = (
    <ResultsHeading
      place={pending && askedText(shown) !== askedText(place) ? shown : place}
      total={result.total}
      records={result.records}
      members={members}
    />
  );
  if (result.total === 0) {
    return (
      <div aria-busy={pending}>
        {heading}
        <Loosened place={shown} result={result} />
        <div class="results-notes screen-only">
          <SearchSettings place={place} />
        </div>
        <WaysOut place={shown} query={result.query} members={members} />
      </div>
    );
  }

  const isWanted = wantedLibraries(shown, members);

  function toResults(): void {
    setFiltering(false);
    // On a phone the filters lie above the results, which move up once they have closed.
    requestAnimationFrame(() => list.current?.querySelector("a")?.focus());
  }

  async function saveAll(): Promise<void> {
    setDownload({ busy: true });
    const saving = import("../records.ts").catch(afterRecovery).then(({ downloadAll }) => downloadAll(request));
    setDownload(
      await saving.then(
        () => ({}),
        (error) => ({ error }),
      ),
    );
  }

  function keepPage(): void {
    addToBasket(result.hits);
    announce(t("basket.count", { count: basket.get().records.length }));
  }

  return (
    <div aria-busy={pending}>
      {heading}
      <div class="results">
        <Toolbar
          place={place}
          range={t("results.range", { first: offset + 1, last: offset + result.hits.length, total: result.total })}
          filtering={filtering}
          onFilter={() => setFiltering(!filtering)}
        />
        <section id="facets" class={filtering ? "facets open" : "facets"} aria-label={t("facets.title")}>
          <button type="button" class="skip compact" onClick={toResults}>
            {t("results.skip")}
          </button>
          {result.records !== result.total && <p class="hint facets-note">{t("works.facets")}</p>}
          <Facets place={place} members={members} result={result} />
          <div class="facets-done">
            <button type="button" class="primary" onClick={toResults}>
              {t("results.show", { count: result.total })}
            </button>
          </div>
        </section>
        <div class="found">
          <Loosened place={shown} result={result} />
          <ol class="hits" ref={list} start={offset + 1} aria-label={t("results.list")}>
            {result.hits.map((hit, n) => (
              <HitItem
                key={hit.id}
                hit={hit}
                place={shown}
                position={offset + n}
                marks={result.marks}
                around={around}
                isWanted={isWanted}
              >
                {long && <long.Description record={long.records[n]} display={long.display} marks={result.marks} />}
              </HitItem>
            ))}
          </ol>
          <Pager place={shown} total={result.total} />
          <p class="actions hint screen-only">
            <button type="button" class="quiet" onClick={keepPage}>
              {t("basket.addPage")}
            </button>
            <button type="button" class="quiet" disabled={download.busy} onClick={saveAll}>
              {t("results.downloadAll")}
            </button>
            <button type="button" class="quiet" onClick={() => print()}>
              {t("app.print")}
            </button>
          </p>
          {download.error ? <Failure error={download.error} /> : null}
        </div>
      </div>
    </div>
  );
}
