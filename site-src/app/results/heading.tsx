import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { FILTER_PARAMETERS, href, type Place, refined } from "../address.ts";
import { Icon } from "../parts/icon.tsx";
import type { Members } from "../parts/labels.ts";
import { limitsOf } from "./limits.ts";

export const askedText = (place: Place): string => place.get("ccl") ?? place.get("q") ?? "";

/** The count, what was asked, and each limit with a way to take it off. */
export function ResultsHeading({ place, total, members }: { place: Place; total: number; members: Members }): VNode {
  const limits = limitsOf(place, members);
  const asked = askedText(place);
  const like = /^like:(\w+)$/.exec(asked)?.[1];
  const form = place.get("edit");
  const noFilters = Object.fromEntries([...FILTER_PARAMETERS, "in"].map((name) => [name, undefined]));

  return (
    <header class="results-heading">
      <h1 tabIndex={-1}>
        {total > 0 ? t("results.count", { count: total }) : t("results.none")}{" "}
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
