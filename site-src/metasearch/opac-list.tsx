import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Catalogue, CatalogueSection } from "../../model/directory/catalogue.ts";
import { libraryPath } from "../../model/directory/library.ts";
import { protocolOf } from "../../model/opac/opac.ts";
import type { OpacField, OpacQuery } from "../../model/opac/query.ts";
import { type SearchLink, searchLink, sruRequest } from "../../model/opac/search-link.ts";
import { t } from "../i18n/text.ts";
import { pageUrl } from "../runtime/site.ts";
import { askLive, type LiveAnswer, SAMPLE } from "./ask-live.ts";

/** One section of one chosen catalogue. */
interface Target {
  catalogue: Catalogue;
  section: CatalogueSection;
  link?: SearchLink & { isXml: boolean };
  live?: SearchLink & { timeout: number };
}

function targetOf(catalogue: Catalogue, section: CatalogueSection, query: OpacQuery): Target {
  const links = section.links.flatMap((settings) => {
    const link = searchLink(settings, query);
    return link ? [{ ...link, isXml: protocolOf(settings) === "sru" }] : [];
  });
  const request = section.live && sruRequest(section.live, query, SAMPLE);
  return {
    catalogue,
    section,
    link: links[0],
    live: request && section.live && { ...request, timeout: section.live.timeout },
  };
}

interface Props {
  query: OpacQuery;
  chosen: Catalogue[];
  /** The catalogues that were not chosen, but list the copies of chosen libraries that have no OPAC. */
  collective: Catalogue[];
}

/** A ready link into each chosen OPAC and, once the reader asks, the live answers of those that give them. */
export function OpacList({ query, chosen, collective }: Props): VNode {
  const targets = useMemo(
    () =>
      [...chosen, ...collective].flatMap((catalogue) =>
        catalogue.sections.map((section) => targetOf(catalogue, section, query)),
      ),
    [],
  );
  /** By request, since libraries may share a server. `null` is an answer on its way. */
  const [answers, setAnswers] = useState(new Map<string, LiveAnswer | null>());
  const [positiveOnly, setPositiveOnly] = useState(false);
  const left = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => () => left.abort(), []);

  const askable = targets.flatMap(({ live }) => live ?? []);
  const answerOf = ({ live }: Target) => live && answers.get(live.url);
  const answered = targets.filter(answerOf);
  const positive = answered.filter((target) => answerOf(target)?.outcome === "hits");
  const isWaiting = answers.size > 0 && answered.length < askable.length;

  function askAll(): void {
    if (isWaiting) return;
    setAnswers(new Map(askable.map(({ url }) => [url, null])));
    askLive(askable, left.signal, (url, answer) => setAnswers((before) => new Map(before).set(url, answer)));
  }

  const progress = { answered: answered.length, total: askable.length, positive: positive.length };
  return (
    <section aria-labelledby="opac-links">
      <h2 id="opac-links">{t("metasearch.opacs.title")}</h2>
      <p class="muted">{t(targets.length > 0 ? "metasearch.opacs.lede" : "metasearch.opacs.none")}</p>
      {askable.length > 0 && (
        <div class="notice live screen-only">
          <p class="actions">
            <button type="button" class="primary" aria-disabled={isWaiting} onClick={askAll}>
              {t("metasearch.live.ask", { count: askable.length })}
            </button>
            <label class="check">
              <input type="checkbox" checked={positiveOnly} onChange={() => setPositiveOnly(!positiveOnly)} />
              {t("metasearch.live.positiveOnly")}
            </label>
          </p>
          <p class="hint" role="status" aria-busy={isWaiting}>
            {t(answers.size > 0 ? "metasearch.live.progress" : "metasearch.live.privacy", progress)}
          </p>
        </div>
      )}
      <ul class="opac-list">
        {(positiveOnly && answers.size > 0 ? positive : targets).map((target) => (
          <OpacItem
            key={targets.indexOf(target)}
            target={target}
            answer={answerOf(target)}
            listed={chosen.filter(({ listedIn }) => listedIn?.includes(target.catalogue.id)).length}
          />
        ))}
      </ul>
    </section>
  );
}

function OpacItem({ target, answer, listed }: { target: Target; listed: number; answer?: LiveAnswer | null }): VNode {
  const { catalogue, section, link, live } = target;
  const where = [section.name, section.complete ? "" : t("directory.partial"), catalogue.cities[0]];
  const look = answer?.outcome === "hits" ? "good" : answer && answer.outcome !== "none" ? "bad" : "";
  return (
    <li data-member={catalogue.id} data-outcome={answer === null ? "waiting" : answer?.outcome}>
      <div>
        <h3 dir="auto">
          <a href={pageUrl(libraryPath(catalogue.id))}>{catalogue.name}</a>
        </h3>
        <p class="hint">{where.filter(Boolean).join(" · ")}</p>
        {listed > 0 && <p class="hint">{t("metasearch.opacs.lists", { count: listed })}</p>}
        {link ? <Changed link={link} /> : <p class="hint">{t("metasearch.opacs.cannot")}</p>}
        {answer !== undefined && (
          <p>
            <span class={`badge ${look}`}>
              {t(`metasearch.live.${answer?.outcome ?? "waiting"}`, { count: answer?.hits })}
            </span>{" "}
            {answer?.message && <span class="hint">{answer.message}</span>}
          </p>
        )}
        {answer && live && `${live.leftOut}` !== `${link?.leftOut}` && live.leftOut.length > 0 && (
          <p class="hint">{t("metasearch.live.leftOut", { fields: fieldNames(live.leftOut) })}</p>
        )}
        {answer && live?.loosened && !link?.loosened && (
          <p class="hint">{t("metasearch.opacs.loosened", { fields: fieldNames(live.loosened) })}</p>
        )}
        {Boolean(answer?.titles?.length) && (
          <ol class="live-titles">
            {answer?.titles?.map((title, n) => (
              <li key={n} dir="auto">
                {title}
              </li>
            ))}
          </ol>
        )}
      </div>
      {link && (
        <a class="button compact" href={link.url} target="_blank" rel="noopener noreferrer">
          {t(link.isXml ? "metasearch.opacs.openXml" : "metasearch.opacs.open")}
          <span class="visually-hidden">
            {t("metasearch.opacs.of", { name: [catalogue.name, section.name].filter(Boolean).join(", ") })}
          </span>
          <span aria-hidden="true">↗</span>
        </a>
      )}
    </li>
  );
}

const fieldNames = (fields: OpacField[]): string => fields.map((field) => t(`directory.field.${field}`)).join(", ");

/** Tells the reader how the OPAC's search differs from the one asked for. */
function Changed({ link }: { link: SearchLink }): VNode {
  return (
    <>
      {(["leftOut", "asKeywords", "loosened"] as const).map(
        (kind) =>
          Boolean(link[kind]?.length) && (
            <p class="hint changed" key={kind}>
              {t(`metasearch.opacs.${kind}`, { fields: fieldNames(link[kind] ?? []) })}
            </p>
          ),
      )}
    </>
  );
}
