import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { hasWords } from "../../../model/directory/names.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { pageSettings } from "../../runtime/site.ts";
import { groupBy } from "../parts/group-by.ts";
import type { Preferences } from "../saved/preferences.ts";
import { howFar, type Libraries } from "./distance.ts";
import { HolderItem } from "./holder-item.tsx";
import { type Holder, holdersOf } from "./holders.ts";
import { requestLinks } from "./request.ts";

/** Up to this many holders are all listed. Of more, only the nearest are, and the rest are folded. */
const FEW_LIBRARIES = 6;
const NEAREST = 3;

/** What only the app can do. A static page has none of it. */
export interface Interaction {
  reader: Preferences;
  /** The control with which the reader says where they are. */
  locator: ComponentChildren;
  /** Whether a library is one of those to which the reader's search was limited. */
  isWanted(library: string): boolean;
  /** Keeps a control's value for when the reader comes back. */
  useKept(name: string, initial: string): [string, (value: string) => void];
}

interface Props {
  record: UnionRecord;
  libraries: Libraries;
  interaction?: Interaction;
}

/** By region or, in a network of one region, by province. */
function foldsOf(holders: Holder[]): [name: string, holders: Holder[]][] {
  const area = new Set(holders.flatMap(({ library }) => library.region ?? [])).size > 1 ? "region" : "province";
  return groupBy(holders, ({ library }) => library[area] ?? library.region ?? "");
}

/** Where to get it: the holders nearest to the reader, the others by region, and how to ask for a copy. */
export function Holdings({ record, libraries, interaction }: Props): VNode {
  const {
    reader = {},
    isWanted = () => false,
    useKept = (_, initial) => useState(initial),
  } = interaction ?? ({} as Partial<Interaction>);
  const [sought, setSought] = useKept("holders", "");
  const [opened, setOpened] = useKept("regions", "");

  const holders = holdersOf(record, libraries);
  const far = new Map(holders.map((holder) => [holder, howFar(holder.library, reader, libraries)]));
  const byDistance = holders.toSorted((a, b) => Number(far.get(a)) - Number(far.get(b)) || 0);
  const isMany = holders.length > FEW_LIBRARIES;
  const placed = byDistance.filter((holder) => Number.isFinite(far.get(holder)));
  const likeliest = placed.length > 0 ? placed : holders.filter(({ library }) => isWanted(library.id));
  const first = isMany ? likeliest.slice(0, NEAREST) : byDistance;
  const rest = holders.filter((holder) => !first.includes(holder));
  const found = byDistance.filter(({ library: { name, city, province, region } }) =>
    hasWords([name, city, province, region].join(" "), sought),
  );
  const folds = foldsOf(rest);

  const list = (some: Holder[]): VNode => (
    <ul class="holders">
      {some.map((holder) => (
        <HolderItem key={holder.library.id} {...{ holder, record, libraries, reader }} />
      ))}
    </ul>
  );
  const open = opened.split("\n").slice(1);
  const toggle = (name: string, isOpen: boolean): void => {
    if (isOpen !== open.includes(name))
      setOpened(["", ...open.filter((each) => each !== name), ...(isOpen ? [name] : [])].join("\n"));
  };
  const mine = libraries.get(reader.library ?? "");
  const takesRequests = (holder: Holder): boolean => Object.values(requestLinks(record, holder, mine)).some(Boolean);
  const isOnlyOnline = record.carrier === "online";
  const howToAsk =
    pageSettings().request?.note ??
    (!isOnlyOnline && !holders.every(takesRequests) && t("holdings.howToAsk", { id: record.id }));

  return (
    <section class="holdings" aria-labelledby="holdings">
      <h2 id="holdings" tabIndex={-1}>
        {t("holdings.title")} <span class="count">{t("app.libraries", { count: holders.length })}</span>
      </h2>
      {libraries.size > 1 && interaction?.locator}
      {first.length > 0 && list(first)}
      {isMany && interaction && (
        <label class="field find-holder screen-only">
          <span>{t(first.length > 0 ? "holdings.findOthers" : "holdings.find", { count: rest.length })}</span>
          <input
            type="search"
            class="compact"
            placeholder={t("holdings.findHint")}
            value={sought}
            onInput={(event) => setSought(event.currentTarget.value)}
          />
        </label>
      )}
      {isMany && sought.trim() ? (
        <>
          <p class="hint" role="status">
            {t("holdings.found", { count: found.length })}
          </p>
          {list(found)}
        </>
      ) : (
        <div class="regions">
          {folds.map(([name, there]) => (
            <details
              key={name}
              class="fold"
              open={open.includes(name)}
              onToggle={(event) => toggle(name, event.currentTarget.open)}
            >
              <summary>
                {name || t(folds.length > 1 || first.length > 0 ? "holdings.elsewhere" : "scope.all")}{" "}
                <span class="count">{t("app.libraries", { count: there.length })}</span>
              </summary>
              {/* A newspaper may have 800 holders, so the app draws only those that are unfolded. */}
              {(!interaction || open.includes(name)) && list(byDistance.filter((holder) => there.includes(holder)))}
            </details>
          ))}
        </div>
      )}
      {howToAsk && <p class="hint how-to-ask">{howToAsk}</p>}
    </section>
  );
}
