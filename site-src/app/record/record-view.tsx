import type { ComponentChildren, VNode } from "preact";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { imprint } from "../../../records/citations/isbd.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import type { Libraries } from "../holdings/distance.ts";
import { Holdings, type Interaction } from "../holdings/holdings.tsx";
import { AwayLink } from "../parts/away-link.tsx";
import { Cover } from "../parts/cover.tsx";
import { formsText, labelOf, titleLanguage } from "../parts/labels.ts";
import { Marked } from "../parts/marked.tsx";
import { Facts } from "./facts.tsx";
import { hasEditions, Related } from "./related.tsx";
import { Sources } from "./sources.tsx";

interface Props {
  record: UnionRecord;
  libraries: Libraries;
  marks?: string[];
  interaction?: Interaction;
  /** On a static page, the cover from the owner's folder. */
  cover?: string | false;
  /** In place of the labelled description. */
  description?: ComponentChildren;
  /** What can be done with the record. A page without the app gets a link to it. */
  actions?: ComponentChildren;
}

/** Past this length a title is set smaller. */
const LONG_TITLE = 110;

/** A whole record. It touches no DOM, so that the build can render it for a static page. */
export function RecordView({ record, libraries, marks, interaction, cover, description, actions }: Props): VNode {
  const title = record.title || t("record.untitled");
  const proper = title.slice(0, record.properLength);
  const by =
    record.responsibility ??
    record.names
      ?.filter(({ primary }) => primary)
      .map(({ text }) => text)
      .join("; ");
  const carrier =
    record.carrier && !["print", "other"].includes(record.carrier) && t(`codes.carrier.${record.carrier}`);
  const published = [record.edition, imprint(record)].filter(Boolean).join(" · ");
  const online = record.links?.find(({ fullText }) => fullText);

  return (
    <article class="record">
      <header>
        <Cover record={record} own={cover} />
        <p class="eyebrow">
          {[labelOf("type", record.type), formsText(record.forms) || carrier].filter(Boolean).join(" · ")}
        </p>
        <h1
          tabIndex={-1}
          dir="auto"
          lang={titleLanguage(record.languages)}
          class={title.length > LONG_TITLE ? "long" : undefined}
        >
          <Marked text={proper} marks={marks} />
          {proper !== title && (
            <span class="subtitle">
              <Marked text={title.slice(proper.length)} marks={marks} />
            </span>
          )}
        </h1>
        {record.script?.title && (
          <p class="byline" dir="auto">
            <Marked text={record.script.title} marks={marks} />
          </p>
        )}
        {by && (
          <p class="byline" dir="auto">
            <Marked text={by} marks={marks} />
          </p>
        )}
        {published && (
          <p class="muted" dir="auto">
            {published}
          </p>
        )}
        {hasEditions(record) && (
          <p class="screen-only">
            <a href={href({ work: record.id })}>{t("work.all")}</a>
          </p>
        )}
        {online && (
          <p class="actions screen-only">
            <AwayLink url={online.url} class="button primary">
              {t("record.online")}
            </AwayLink>
            {online.note && <span class="hint">{online.note}</span>}
          </p>
        )}
        <span class="Z3988" title={toContextObject(record)} />
      </header>
      <div class="record-actions screen-only">
        {actions ?? (
          <a class="button" href={href({ record: record.id })}>
            {t("record.open")}
          </a>
        )}
      </div>
      <div class="record-body">
        <Holdings {...{ record, libraries, interaction }} />
        <section aria-labelledby="description">
          <h2 id="description">{t("record.description")}</h2>
          {description ?? <Facts record={record} marks={marks} titled />}
        </section>
        <Related record={record} />
        <Sources record={record} libraries={libraries} />
      </div>
    </article>
  );
}
