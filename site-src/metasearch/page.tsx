import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Metasearch } from "../../model/directory/catalogue.ts";
import { DIRECTORY_PATH, METASEARCH_PATH } from "../../model/directory/library.ts";
import { OPAC_FIELDS, type OpacField } from "../../model/opac/query.ts";
import { type Changes, changed, type Place } from "../app/address.ts";
import { t } from "../i18n/text.ts";
import { pageUrl } from "../runtime/site.ts";
import { choiceOf, parameterOf, queryOf } from "./choice.ts";
import { Chooser } from "./chooser.tsx";
import { Fields } from "./fields.tsx";
import { OpacList } from "./opac-list.tsx";
import { UnionHits } from "./union-hits.tsx";

const here = (): Place => new URLSearchParams(location.search);
const hasQuery = (place: Place): boolean => Object.keys(queryOf(place)).length > 0;

function remember(place: Place, method: "pushState" | "replaceState"): void {
  try {
    history[method](null, "", location.pathname + (place.size > 0 ? `?${place}` : ""));
  } catch {
    // Some browsers refuse to change the address of a file on disk. The page works without.
  }
}

export function MetasearchPage({ data }: { data: Metasearch }): VNode {
  /** What was searched, and what the form holds. */
  const [asked, setAsked] = useState(here);
  const [draft, setDraft] = useState(here);
  const [isEditing, setEditing] = useState(false);
  const [problem, setProblem] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const choice = useMemo(() => choiceOf(draft, data), [draft, data]);
  const { group } = choice;

  useLayoutEffect(() => {
    addEventListener("popstate", () => {
      setAsked((before) => (`${before}` === `${here()}` ? before : here()));
      setDraft(here());
      setEditing(false);
    });
    if (group) document.title = `${group.name} – ${document.title}`;
  }, []);

  function choose(changes: Changes): void {
    const next = changed(changes, draft);
    setDraft(next);
    setProblem(undefined);
    const noQuery = Object.fromEntries(OPAC_FIELDS.map((field) => [parameterOf(field), undefined]));
    if (!hasQuery(asked)) remember(changed(noQuery, next), "replaceState");
  }

  function submit(event: Event): void {
    event.preventDefault();
    const fault = !hasQuery(draft) ? "noWords" : choice.chosen.length === 0 ? "noCatalogues" : undefined;
    setProblem(fault);
    if (fault) return;
    remember(draft, `${draft}` === `${here()}` ? "replaceState" : "pushState");
    setAsked(new URLSearchParams(draft));
    setEditing(false);
    heading.current?.focus();
  }

  const isOpen = isEditing || !hasQuery(asked);
  return (
    <>
      <nav aria-label={t("metasearch.trail")}>
        <ol class="breadcrumbs">
          <li>
            <a href={pageUrl(DIRECTORY_PATH)}>{t("directory.title")}</a>
          </li>
          {group && (
            <li>
              <a href={pageUrl(METASEARCH_PATH)}>{t("metasearch.title")}</a>
            </li>
          )}
        </ol>
      </nav>
      <h1 ref={heading} tabIndex={-1}>
        {group ? t("metasearch.thematicTitle", { name: group.name }) : t("metasearch.title")}
      </h1>
      {draft.has("group") && !group && <p class="notice">{t("metasearch.unknownGroup")}</p>}
      {hasQuery(asked) ? (
        <div class="asked">
          <Asked place={asked} />
          <button
            type="button"
            class="compact screen-only"
            aria-expanded={isOpen}
            onClick={() => setEditing(!isEditing)}
          >
            {t("metasearch.change")}
          </button>
        </div>
      ) : (
        <p class="lede">{group?.description ?? t("metasearch.lede")}</p>
      )}
      <form class="metasearch-form screen-only" hidden={!isOpen} onSubmit={submit}>
        <Chooser place={draft} choice={choice} groups={data.groups} onChange={choose} />
        <div class="card">
          <Fields place={draft} chosen={choice.chosen} onChange={(changes) => setDraft(changed(changes, draft))} />
          {problem && (
            <p class="notice bad" role="alert">
              {t(`metasearch.${problem}`)}
            </p>
          )}
          <button type="submit" class="primary">
            {t("metasearch.submit", { count: choice.chosen.length })}
          </button>
        </div>
      </form>
      {hasQuery(asked) && <Results key={`${asked}`} place={asked} data={data} />}
      <div id="announcer" class="visually-hidden" aria-live="polite" />
    </>
  );
}

function Asked({ place }: { place: Place }): VNode {
  return (
    <dl>
      {Object.entries(queryOf(place)).map(([field, value]) => (
        <div key={field}>
          <dt>{t(`directory.field.${field as OpacField}`)}</dt>
          <dd dir="auto">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Results({ place, data }: { place: Place; data: Metasearch }): VNode {
  const [query, choice] = useMemo(() => [queryOf(place), choiceOf(place, data)] as const, []);
  const harvested = choice.chosen.filter((catalogue) => catalogue.harvested);
  const listers = new Set(choice.chosen.flatMap(({ listedIn = [] }) => listedIn));
  for (const { id } of choice.chosen) listers.delete(id);
  const collective = data.catalogues.filter(({ id }) => listers.has(id));
  if (choice.chosen.length === 0) return <p class="notice">{t("metasearch.noCatalogues")}</p>;
  return (
    <div class="metasearch-results">
      {harvested.length > 0 && <UnionHits query={query} choice={choice} harvested={harvested} data={data} />}
      <OpacList query={query} chosen={choice.chosen} collective={collective} />
    </div>
  );
}
