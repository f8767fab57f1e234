import { Fragment, type VNode } from "preact";
import type { RelatedRecord, UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { labelOf } from "../parts/labels.ts";
import { queryLink } from "../search/query-link.ts";
import { titlePhrase } from "./facts.tsx";

/** A journal may have thousands of articles. */
const UNFOLDED = 8;

function List({ records }: { records: RelatedRecord[] }): VNode {
  return (
    <ul class="ruled">
      {records.map(({ id, title, year, language, volume }) => (
        <li key={id}>
          <a href={href({ record: id })} dir="auto">
            {title || t("record.untitled")}
          </a>
          <span class="hint">
            {[volume, year, language && labelOf("language", language)].filter(Boolean).join(" · ")}
          </span>
        </li>
      ))}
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
      {[...new Set(related.map(({ kind }) => kind))].map((kind) => {
        const records = related.filter((each) => each.kind === kind);
        return (
          <Fragment key={kind}>
            <h3 class="eyebrow">{t(`codes.relation.${kind}`)}</h3>
            <List records={records.slice(0, UNFOLDED)} />
            {records.length > UNFOLDED && (
              <details class="fold">
                <summary>{t("app.more", { count: records.length - UNFOLDED })}</summary>
                <List records={records.slice(UNFOLDED)} />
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
