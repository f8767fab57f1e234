import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { loadLibraries } from "../../directory/libraries.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { entry } from "../../runtime/history-entry.ts";
import { href, oneOf, PAGE_SIZE, type Place, RECORD_DISPLAYS, requestOf, type ViewProps } from "../address.ts";
import { WhereAmI } from "../holdings/where-am-i.tsx";
import { rewrite, useRemembered } from "../navigation.ts";
import { Waiting } from "../parts/failure.tsx";
import { Icon } from "../parts/icon.tsx";
import { loadMembers } from "../parts/members.ts";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { wantedLibraries } from "../results/limits.ts";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { Actions } from "./actions.tsx";
import { Description } from "./description.tsx";
import { Missing } from "./missing.tsx";
import { RecordView } from "./record-view.tsx";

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

export function RecordPage({ place }: ViewProps): VNode {
  const id = place.get("record") ?? "";
  const reader = useStored(preferences);
  const { value, error, pending } = useAnswer([id], () =>
    Promise.all([engine.record(id), loadLibraries(), neighboursOf(reader.library), entry().results && loadMembers()]),
  );
  const [lookup, libraries, neighbours, members] = (!pending && value) || [];
  const record = lookup?.status === "found" ? lookup.record : undefined;

  useArrival(record?.title);
  useLayoutEffect(() => {
    // A retired id gives way to its successor, so that this is the address that is copied and saved.
    if (record && record.id !== id) rewrite(href({ record: record.id }, place));
  }, [record, place]);

  if (!lookup || !libraries) return <Waiting error={error} />;
  if (!record) return <Missing status={lookup.status === "withdrawn" ? "withdrawn" : "unknown"} />;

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
        interaction={{
          reader,
          locator: <WhereAmI libraries={libraries} />,
          isWanted: search && members ? wantedLibraries(search, members) : () => false,
          useKept: useRemembered,
        }}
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
