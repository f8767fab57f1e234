import type { VNode } from "preact";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import type { Libraries } from "../holdings/distance.ts";
import { AwayLink } from "../parts/away-link.tsx";
import { Facts } from "./facts.tsx";

const FEW = 4;

/** The members' records that make up this one, each with its own description. */
export function Sources({ record, libraries }: { record: UnionRecord; libraries: Libraries }): VNode {
  const count = record.sources.length;
  const sources = record.sources.map(({ member, id, url, description }) => {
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
  });
  return (
    <section class="sources screen-only" aria-labelledby="sources">
      <h2 id="sources">{t("record.sources", { count })}</h2>
      {count > 1 && <p class="hint">{t("record.merged", { count })}</p>}
      {count > FEW ? (
        <details class="fold">
          <summary>{t("app.records", { count })}</summary>
          {sources}
        </details>
      ) : (
        sources
      )}
    </section>
  );
}
