import type { VNode } from "preact";
import type { UnionRecord } from "../../../model/record/union-record.ts";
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
      {record.sources.map(({ member, id, url, description }) => {
        const name = libraries.get(member)?.name ?? member;
        const label = (
          <>
            <bdi>{name}</bdi> <bdi class="hint">{id}</bdi>
          </>
        );
        const link = url && (
          <p>
            <AwayLink url={url}>{t("holdings.through", { name })}</AwayLink>
          </p>
        );
        // A record's only source says just what the record does.
        return description ? (
          <details key={`${member} ${id}`} class="fold">
            <summary>{label}</summary>
            <Facts record={description} />
            {link}
          </details>
        ) : (
          <div key={member} class="only-source">
            <p>{label}</p>
            {link}
          </div>
        );
      })}
    </section>
  );
}
