import type { VNode } from "preact";
import type { Holding } from "../../../model/record/document.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { toReference } from "../../../records/citations/reference.ts";
import type { RecordLookup } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { href, type ViewProps } from "../address.ts";
import { howFar } from "../holdings/distance.ts";
import { loadSurroundings, type Surroundings } from "../holdings/held-at.tsx";
import { announce } from "../parts/announce.ts";
import { Failure } from "../parts/failure.tsx";
import { Icon } from "../parts/icon.tsx";
import { compareText, labelOf } from "../parts/labels.ts";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { Downloads } from "../record/downloads.tsx";
import { ReferenceText } from "../record/reference.tsx";
import { addToBasket, type BasketEntry, basket, readBasket, removeFromBasket } from "./basket.ts";
import { DeviceNote } from "./device-note.tsx";
import { preferences } from "./preferences.ts";
import { useStored } from "./stored.ts";

const SHOWN_COPIES = 4;

async function lookUp(entries: BasketEntry[]): Promise<[Map<string, RecordLookup>, Surroundings]> {
  const lookups = Promise.all(entries.map(async ({ id }) => [id, await engine.record(id)] as const));
  return Promise.all([lookups.then((pairs) => new Map(pairs)), loadSurroundings(preferences.get())]);
}

function Bibliography({ records }: { records: UnionRecord[] }): VNode {
  const filed = (record: UnionRecord): string =>
    `${toReference(record).before} ${record.title.slice(record.nonSort)}`.trim();
  return (
    <ul class="bibliography">
      {[...records]
        .sort((a, b) => compareText(filed(a), filed(b)))
        .map((record) => (
          <li key={record.id} dir="auto">
            <ReferenceText record={record} />
          </li>
        ))}
    </ul>
  );
}

function Item({ entry, lookup, around }: { entry: BasketEntry; lookup?: RecordLookup; around?: Surroundings }): VNode {
  const record = lookup?.status === "found" ? lookup.record : undefined;
  const { before, after } = record ? toReference(record) : { before: "", after: "" };
  const far = ({ library }: Holding): number =>
    around?.libraries
      ? howFar(around.libraries.get(library) ?? { id: library, name: library }, around.reader, around.libraries)
      : 0;
  const copies = record?.holdings.toSorted((a, b) => far(a) - far(b) || 0);
  const listed = (some: Holding[]): VNode => (
    <ul class="copies hint">
      {some.map(({ library, shelfmark }, n) => (
        <li key={n}>
          {shelfmark && <bdi class="shelfmark">{shelfmark}</bdi>} {labelOf("library", library, around?.members)}
        </li>
      ))}
    </ul>
  );

  function remove({ currentTarget }: Event): void {
    // The button is about to go, and the focus must not go with it.
    const item = (currentTarget as Element).closest("li");
    const neighbour = (item?.nextElementSibling ?? item?.previousElementSibling)?.querySelector("button");
    (neighbour ?? document.querySelector<HTMLElement>("#app h1"))?.focus();
    removeFromBasket(entry.id);
    announce(t("basket.count", { count: basket.get().records.length }));
  }

  return (
    <li class="hit">
      <div>
        <h2 dir="auto">
          <a href={href({ record: entry.id })}>{record?.title || entry.title || t("record.untitled")}</a>
        </h2>
        <p dir="auto">{`${before} ${after}`}</p>
        {lookup && !record && <p class="muted">{t(`record.${lookup.status}.title`)}</p>}
        {copies && listed(copies.slice(0, SHOWN_COPIES))}
        {copies && copies.length > SHOWN_COPIES && (
          <details class="more printed">
            <summary>{t("holdings.moreCopies", { count: copies.length - SHOWN_COPIES })}</summary>
            {listed(copies.slice(SHOWN_COPIES))}
          </details>
        )}
        {record && <span class="Z3988" title={toContextObject(record)} />}
      </div>
      <button
        type="button"
        class="icon-button"
        aria-label={`${t("basket.remove")}: ${entry.title}`}
        title={t("basket.remove")}
        onClick={remove}
      >
        <Icon name="close" />
      </button>
    </li>
  );
}

export function BasketView({ place }: ViewProps): VNode {
  const { records: entries } = useStored(basket);
  const { value: [lookups, around] = [], error, pending } = useAnswer([entries], () => lookUp(entries));
  const asBibliography = place.get("display") === "bibliography";
  const title = t(asBibliography ? "basket.bibliography" : "layout.basket");
  useArrival(title);

  // Two records that were kept apart may since have been merged.
  const found = entries
    .map(({ id }) => lookups?.get(id))
    .flatMap((lookup) => (lookup?.status === "found" ? lookup.record : []));
  const records = [...new Map(found.map((record) => [record.id, record])).values()];
  const tabs = [
    { href: href({ view: "basket" }), text: t("basket.list"), current: !asBibliography },
    {
      href: href({ view: "basket", display: "bibliography" }),
      text: t("basket.bibliography"),
      current: asBibliography,
    },
  ];

  return (
    <div class="with-aside" aria-busy={pending}>
      <div>
        <h1 tabIndex={-1}>
          {title}{" "}
          <span class="count">{t("app.records", { count: asBibliography ? records.length : entries.length })}</span>
        </h1>
        {entries.length === 0 ? (
          <p class="lede">{t("basket.empty")}</p>
        ) : (
          <Tabs label={t("display.label")} tabs={tabs} stay />
        )}
        {error ? <Failure error={error} /> : null}
        {asBibliography ? (
          <Bibliography records={records} />
        ) : (
          <ol class="hits basket">
            {entries.map((entry) => (
              <Item key={entry.id} entry={entry} lookup={lookups?.get(entry.id)} around={around} />
            ))}
          </ol>
        )}
      </div>
      <div class="record-actions screen-only">
        {records.length > 0 && (
          <>
            <div class="record-buttons">
              <button type="button" onClick={() => print()}>
                <Icon name="print" />
                {t("app.print")}
              </button>
            </div>
            <Downloads records={records} fileName="records" />
          </>
        )}
        <DeviceNote
          kind="basket"
          store={basket}
          hasAny={entries.length > 0}
          empty={entries.length > 0 ? { records: [] } : undefined}
          merge={(file) => addToBasket(readBasket(file).records)}
        />
      </div>
    </div>
  );
}
