import type { VNode } from "preact";
import type { UnionRecord } from "../../../model/union-record.ts";
import { t } from "../../i18n/text.ts";
import { AwayLink } from "./away-link.tsx";
import { Facts } from "./facts.tsx";
import type { Libraries } from "./holders.ts";

/** The members' records that make up this one, each with its own description. */
export function Sources({ record, libraries }: { record: UnionRecord; libraries: Libraries }): VNode {
  return (
    <section class="sources screen-only" aria-labelledby="sources">
      <h2 id="sources">{t("record.sources", { count: record.sources.length })}</h2>
      {record.sources.length > 1 && <p class="hint">{t("record.merged", { count: record.sources.length })}</p>}
      {record.sources.map(({ member, id, url, description = record }) => {
        const name = libraries.get(member)?.name ?? member;
        return (
          <details key={`${member} ${id}`} class="fold">
            <summary>
              <bdi>{name}</bdi> <bdi class="hint">{id}</bdi>
            </summary>
            <Facts record={description} />
            {url && (
              <p>
                <AwayLink url={url}>{t("holdings.through", { name })}</AwayLink>
              </p>
            )}
          </details>
        );
      })}
    </section>
  );
}
