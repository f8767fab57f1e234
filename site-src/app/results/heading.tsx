import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { FILTER_PARAMETERS, href, type Place, refined } from "../address.ts";
import { Icon } from "../parts/icon.tsx";
import type { Members } from "../parts/labels.ts";
import { countText } from "./count.ts";
import { limitsOf } from "./limits.ts";

/** The words that the reader put in a guided form, whose address is `edit`. */
function formText(edit: string): string {
  const form = new URLSearchParams(edit);
  const operators = form.getAll("operator");
  const rows = form.getAll("term").flatMap((term, n) => (term.trim() ? { term, operator: operators[n] ?? "and" } : []));
  return rows
    .map(({ term, operator }, n) => {
      if (operator === "not" || (n > 0 && operator === "or")) return ` ${t(`form.operators.${operator}`)} ${term}`;
      return n > 0 ? ` · ${term}` : term;
    })
    .join("")
    .trim();
}

export function askedText(place: Place): string {
  const edit = place.get("edit");
  return edit ? formText(edit) : (place.get("ccl") ?? place.get("q") ?? "");
}

interface Props {
  place: Place;
  total: number;
  /** The editions that the hits stand for. */
  records?: number;
  members: Members;
}

/** The count, what was asked, and each limit with a way to take it off. */
export function ResultsHeading({ place, total, records, members }: Props): VNode {
  const ofOneWork = (place.get("editions") ?? "all") !== "all";
  const limits = [
    ...limitsOf(place, members),
    ...(ofOneWork ? [{ text: t("works.one"), removal: { editions: undefined } }] : []),
  ];
  const asked = askedText(place);
  const like = /^like:(\w+)$/.exec(asked)?.[1];
  const form = place.get("edit");
  const noFilters = Object.fromEntries(
    [...FILTER_PARAMETERS, "in", ...(ofOneWork ? ["editions"] : [])].map((name) => [name, undefined]),
  );

  return (
    <header class="results-heading">
      <h1 tabIndex={-1}>
        {countText({ total, records })}{" "}
        {asked && (
          <span class="results-for">
            {like ? (
              t("results.like")
            ) : (
              <>
                {t("results.for")} <q dir="auto">{asked}</q>
              </>
            )}
          </span>
        )}
      </h1>
      <div class="results-notes screen-only">
        {like && <a href={href({ record: like })}>{t("results.likeWhat")}</a>}
        {form && <a href={pageUrl(`?${new URLSearchParams(form)}`)}>{t("results.edit")}</a>}
      </div>
      {limits.length > 0 && (
        <ul class="chips" aria-label={t("results.limits")}>
          {limits.map(({ text, removal }) => (
            <li key={text}>
              <a class="chip" href={refined(removal, place)} data-stay>
                <span class="visually-hidden">{t("app.remove")} </span>
                <bdi>{text}</bdi>
                <Icon name="close" />
              </a>
            </li>
          ))}
          {limits.length > 1 && (
            <li class="screen-only">
              <a href={refined({ ...noFilters, q: place.has("ccl") ? undefined : asked }, place)} data-stay>
                {t("results.clear")}
              </a>
            </li>
          )}
        </ul>
      )}
    </header>
  );
}
