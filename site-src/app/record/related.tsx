import { Fragment, type VNode } from "preact";
import type { RelatedRecord, UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { groupBy } from "../parts/group-by.ts";
import { formsText, labelOf, relationName } from "../parts/labels.ts";
import { queryLink } from "../search/query-link.ts";
import { titlePhrase } from "./facts.tsx";

/** A journal may have thousands of articles. */
const UNFOLDED = 5;

const EDITIONS = ["other-edition", "other-format", "translation", "original"];

export const hasEditions = ({ related = [] }: UnionRecord): boolean =>
  related.some(({ kind }) => EDITIONS.includes(kind));

function List({ records, of }: { records: RelatedRecord[]; of: UnionRecord }): VNode {
  return (
    <ul class="ruled described">
      {records.map(({ id, title, year, language, volume, publisher, edition, forms, depth = 0 }) => {
        const isNumbered = volume && ` ${title} `.split(/[\s.:,]+/).includes(volume);
        const details = [
          !isNumbered && volume,
          edition,
          [publisher, year].filter(Boolean).join(", "),
          formsText(forms),
          language && language !== of.languages?.[0] && labelOf("language", language),
        ];
        return (
          <li key={id} class={depth > 0 ? `depth-${Math.min(depth, 2)}` : undefined}>
            <a href={href({ record: id })} dir="auto">
              {title || t("record.untitled")}
            </a>
            <span class="hint">{details.filter(Boolean).join(" · ")}</span>
          </li>
        );
      })}
    </ul>
  );
}

/** Other editions, translations and formats, the set and its volumes, the host and its articles. */
export function Related({ record }: { record: UnionRecord }): VNode | null {
  const { related = [], moreRelated, title, properLength } = record;
  if (related.length === 0) return null;
  return (
    <section class="related" aria-labelledby="related">
      <h2 id="related">{t("record.related")}</h2>
      {groupBy(related, relationName).map(([name, records]) => {
        const shown = records.length > UNFOLDED + 1 ? UNFOLDED : records.length;
        return (
          <Fragment key={name}>
            <h3 class="eyebrow">{name}</h3>
            <List records={records.slice(0, shown)} of={record} />
            {records.length > shown && (
              <details class="fold printed">
                <summary>{t("app.more", { count: records.length - shown })}</summary>
                <List records={records.slice(shown)} of={record} />
              </details>
            )}
          </Fragment>
        );
      })}
      {moreRelated ? (
        <p class="hint">
          <a href={queryLink(titlePhrase(title.slice(0, properLength)))}>
            {t("record.unlisted", { count: moreRelated })}
          </a>
        </p>
      ) : null}
    </section>
  );
}
