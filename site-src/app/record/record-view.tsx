import type { ComponentChildren, VNode } from "preact";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { imprint } from "../../../records/citations/isbd.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { Icon } from "../parts/icon.tsx";
import { labelOf, titleLanguage } from "../parts/labels.ts";
import { Marked } from "../parts/marked.tsx";
import { AwayLink } from "./away-link.tsx";
import { Facts } from "./facts.tsx";
import type { Libraries } from "./holders.ts";
import { Holdings, isWidelyHeld } from "./holdings.tsx";
import { Related } from "./related.tsx";
import { Sources } from "./sources.tsx";

interface Props {
  record: UnionRecord;
  libraries: Libraries;
  marks?: string[];
  myLibrary?: string;
  region?: string;
  /** In place of the labelled description. */
  description?: ComponentChildren;
  /** What can be done with the record. A page without the app gets a link to it. */
  actions?: ComponentChildren;
}

/** Past this length a title is set smaller. */
const LONG_TITLE = 110;

/** A whole record. It touches no DOM, so that the build can render it for a static page. */
export function RecordView({ record, libraries, marks, myLibrary, region, description, actions }: Props): VNode {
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
  const holdings = <Holdings {...{ record, libraries, myLibrary, region }} />;
  const widelyHeld = isWidelyHeld(record);

  return (
    <article class="record">
      <header>
        <p class="eyebrow">{[labelOf("type", record.type), carrier].filter(Boolean).join(" · ")}</p>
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
        {(online || widelyHeld) && (
          <p class="actions screen-only">
            {online && (
              <AwayLink url={online.url} class="button primary">
                {t("record.online")}
              </AwayLink>
            )}
            {widelyHeld && (
              <a class="button" href="#holdings">
                <Icon name="pin" />
                {t("holdings.title")}
              </a>
            )}
          </p>
        )}
        <span class="Z3988" title={toContextObject(record)} />
      </header>
      <div class="record-body">
        {!widelyHeld && holdings}
        <section aria-labelledby="description">
          <h2 id="description">{t("record.description")}</h2>
          {description ?? <Facts record={record} marks={marks} titled />}
        </section>
        <Related record={record} />
        {widelyHeld && holdings}
        <Sources record={record} libraries={libraries} />
      </div>
      <div class="record-actions screen-only">
        {actions ?? (
          <a class="button" href={href({ record: record.id })}>
            {t("record.open")}
          </a>
        )}
      </div>
    </article>
  );
}
