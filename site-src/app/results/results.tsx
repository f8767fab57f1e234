import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { href, oneOf, PAGE_SIZE, type Place, requestOf, selectionAddress, type ViewProps } from "../address.ts";
import { go, useRemembered } from "../navigation.ts";
import { announce } from "../parts/announce.ts";
import { Waiting } from "../parts/failure.tsx";
import { afterRecovery, lazy } from "../parts/lazy.tsx";
import { loadMembers } from "../parts/members.ts";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { addToBasket, basket } from "../saved/basket.ts";
import { remember } from "../saved/history.ts";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { COUNTED_FACETS, Facets } from "./facets.tsx";
import { askedText, ResultsHeading } from "./heading.tsx";
import { HitItem } from "./hit.tsx";
import { wantedLibraries } from "./limits.ts";
import { Pager } from "./pager.tsx";
import { DISPLAYS, SearchSettings, Toolbar } from "./toolbar.tsx";

const WaysOut = lazy("part", async () => (await import("../tools.ts")).WaysOut);

async function find(place: Place, prefer: string | undefined) {
  const request = requestOf(place, prefer);
  const display = oneOf(DISPLAYS, place.get("display"));
  const [result, members, long] = await Promise.all([
    engine.search({ ...request, facets: COUNTED_FACETS }),
    loadMembers(),
    display !== "brief" &&
      Promise.all([engine.fetch(request), import("../records.ts").catch(afterRecovery)]).then(
        ([{ records }, { Description }]) => ({ records, Description, display }),
      ),
  ]);
  return { request, result, members, long, shown: place };
}

export function Results({ place }: ViewProps): VNode {
  const { library } = useStored(preferences);
  const { value, error, pending } = useAnswer([place, library], () => find(place, library));
  const [filtering, setFiltering] = useRemembered("filters", false);
  const list = useRef<HTMLOListElement>(null);
  const total = pending ? undefined : value?.result.total;
  const counted = total ? t("results.count", { count: total }) : t("results.none");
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
  const { request, result, members, long, shown } = value;
  const { offset = 0 } = request;
  const heading = (
    <ResultsHeading
      place={pending && askedText(shown) !== askedText(place) ? shown : place}
      total={result.total}
      members={members}
    />
  );
  if (result.total === 0) {
    return (
      <div aria-busy={pending}>
        {heading}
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
          <Facets place={place} members={members} result={result} />
          <div class="facets-done">
            <button type="button" class="primary" onClick={toResults}>
              {t("results.show", { count: result.total })}
            </button>
          </div>
        </section>
        <div class="found">
          <ol class="hits" ref={list} start={offset + 1} aria-label={t("results.list")}>
            {result.hits.map((hit, n) => (
              <HitItem
                key={hit.id}
                hit={hit}
                position={offset + n}
                marks={result.marks}
                members={members}
                myLibrary={library}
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
            <button type="button" class="quiet" onClick={() => print()}>
              {t("app.print")}
            </button>
          </p>
        </div>
      </div>
    </div>
  );
}
