import type { VNode } from "preact";
import type { ScanResult } from "../../../search/api.ts";
import { filingForm } from "../../../search/text/analyse.ts";
import { formatNumber, t } from "../../i18n/text.ts";
import { href, type Place } from "../address.ts";
import { labelOf } from "../parts/labels.ts";
import { queryLink } from "../search/query-link.ts";
import { ScanPager } from "./scan.tsx";

interface Props {
  place: Place;
  result: ScanResult;
  /** The headings are the top of the subject tree, and lead to their subdivisions. */
  branching: boolean;
}

export function Headings({ place, result, branching }: Props): VNode {
  const sought = place.has("cursor") ? "" : (place.get("from") ?? "");
  const reached =
    result.found || filingForm(result.entries[result.position]?.text ?? "").startsWith(filingForm(sought));
  if (result.entries.length === 0) return <p class="muted">{t("browse.empty")}</p>;
  return (
    <>
      {sought && !reached && <p class="hint">{t("browse.nearest", { text: sought })}</p>}
      <ul class="ruled entries">
        {result.entries.map(({ text, count, see, query }, n) => {
          const to = branching
            ? href({ under: see ?? text, from: undefined, cursor: undefined }, place)
            : queryLink(query, place.get("in"));
          const link = (
            <a href={to} dir="auto">
              {labelOf("subject", see ?? text)}
            </a>
          );
          return (
            <li key={`${text} ${see}`} aria-current={sought && n === result.position ? "true" : undefined}>
              {see ? (
                <span>
                  <bdi>{labelOf("subject", text)}</bdi> <i class="muted">{t("browse.see")}</i> {link}
                </span>
              ) : (
                link
              )}
              <span class="count">{formatNumber(count)}</span>
            </li>
          );
        })}
      </ul>
      <ScanPager place={place} result={result} />
    </>
  );
}
