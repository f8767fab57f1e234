import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { loadLibraries } from "../../directory/libraries.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { entry } from "../../runtime/history-entry.ts";
import { href, oneOf, PAGE_SIZE, type Place, RECORD_DISPLAYS, requestOf, type ViewProps } from "../address.ts";
import { rewrite } from "../navigation.ts";
import { Waiting } from "../parts/failure.tsx";
import { Icon } from "../parts/icon.tsx";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { BasketButton } from "../saved/basket-button.tsx";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { Description } from "./description.tsx";
import { Downloads } from "./downloads.tsx";
import { RecordView } from "./record-view.tsx";
import { ReferenceText } from "./reference.tsx";

interface Neighbours {
  search: Place;
  position: number;
  total?: number;
  marks?: string[];
  previous?: string;
  next?: string;
}

/** The record's place in the results that led to it. The record is worth showing even if they now fail. */
async function neighboursOf(prefer: string | undefined): Promise<Neighbours | undefined> {
  const { address, position = 0 } = entry().results ?? {};
  if (address === undefined) return undefined;
  const search = new URLSearchParams(address);
  const offset = Math.max(0, position - 1);
  const result = await engine.search({ ...requestOf(search, prefer), offset, limit: 3 }).catch(() => undefined);
  const idAt = (place: number): string | undefined => result?.hits[place - offset]?.id;
  return {
    search,
    position,
    total: result?.total,
    marks: result?.marks,
    previous: idAt(position - 1),
    next: idAt(position + 1),
  };
}

function Stepper({ place, neighbours }: { place: Place; neighbours: Neighbours }): VNode {
  const { search, position, total } = neighbours;
  const page = Math.floor(position / PAGE_SIZE) + 1;
  const step = (to: "previous" | "next", by: number): VNode | undefined => {
    const record = neighbours[to];
    if (!record) return undefined;
    return (
      <a
        class="button compact"
        href={href({ record }, place)}
        aria-label={t(`record.${to}`)}
        title={t(`record.${to}`)}
        data-step={position + by}
      >
        <Icon name={to} />
      </a>
    );
  };
  return (
    <nav class="stepper" aria-label={t("results.list")}>
      <a href={href({ page: page > 1 ? String(page) : undefined }, search)} data-return>
        {t("record.back")}
      </a>
      {total && <span class="count">{t("record.position", { position: position + 1, total })}</span>}
      {step("previous", -1)}
      {step("next", 1)}
    </nav>
  );
}

function Actions({ record }: { record: UnionRecord }): VNode {
  return (
    <>
      <div class="record-buttons">
        <BasketButton record={record} />
        <a class="button" href={href({ q: `like:${record.id}` })}>
          <Icon name="search" />
          {t("record.like")}
        </a>
        <button type="button" onClick={() => print()}>
          <Icon name="print" />
          {t("app.print")}
        </button>
      </div>
      <h2 class="eyebrow">{t("record.cite")}</h2>
      <p class="citation" dir="auto">
        <ReferenceText record={record} />
      </p>
      <Downloads records={[record]} fileName={record.id} />
      <p class="hint">
        <a href={href({ record: record.id })}>{t("record.permalink")}</a>
      </p>
    </>
  );
}

export function RecordPage({ place }: ViewProps): VNode {
  const id = place.get("record") ?? "";
  const { library } = useStored(preferences);
  const { value, error, pending } = useAnswer([id], () =>
    Promise.all([engine.record(id), loadLibraries(), neighboursOf(library)]),
  );
  const [lookup, libraries, neighbours] = (!pending && value) || [];
  const record = lookup?.status === "found" ? lookup.record : undefined;

  useArrival(record ? record.title : lookup && t(`record.${lookup.status}.title`));
  useLayoutEffect(() => {
    // A retired id gives way to its successor, so that this is the address that is copied and saved.
    if (record && record.id !== id) rewrite(href({ record: record.id }, place));
  }, [record, place]);

  if (!lookup || !libraries) return <Waiting error={error} />;
  if (!record) {
    return (
      <div class="prose">
        <h1 tabIndex={-1}>{t(`record.${lookup.status}.title`)}</h1>
        <p>{t(`record.${lookup.status}.text`)}</p>
      </div>
    );
  }

  const display = oneOf(RECORD_DISPLAYS, place.get("display"));
  const tabs = RECORD_DISPLAYS.map((each) => ({
    href: href({ display: each === RECORD_DISPLAYS[0] ? undefined : each }, place),
    text: t(`display.${each}`),
    current: each === display,
  }));
  const { marks, search } = neighbours ?? {};
  return (
    <>
      {neighbours && <Stepper place={place} neighbours={neighbours} />}
      {record.id !== id && <p class="notice">{t("record.moved")}</p>}
      <RecordView
        {...{ record, libraries, marks }}
        myLibrary={library}
        region={search?.get("region") ?? /^region:(.*)/.exec(search?.get("in") ?? "")?.[1]}
        actions={<Actions record={record} />}
        description={
          <>
            <Tabs label={t("display.label")} tabs={tabs} look="pills" stay />
            <Description {...{ record, marks, display }} />
          </>
        }
      />
    </>
  );
}
