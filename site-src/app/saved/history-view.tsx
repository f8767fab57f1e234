import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { runCommand } from "../command/run.ts";
import { go } from "../navigation.ts";
import { announce } from "../parts/announce.ts";
import { Failure } from "../parts/failure.tsx";
import { Icon } from "../parts/icon.tsx";
import { ModePage } from "../parts/mode-page.tsx";
import { useArrival } from "../parts/use-arrival.ts";
import { DeviceNote } from "./device-note.tsx";
import { readHistory, remember, type SearchSet, searchHistory } from "./history.ts";
import { SetsTable } from "./sets-table.tsx";
import { useStored } from "./stored.ts";

function changeSets(change: (sets: SearchSet[]) => SearchSet[]): void {
  searchHistory.update(({ last, sets }) => ({ last, sets: change(sets) }));
}

function SetActions({ set }: { set: SearchSet }): VNode {
  const name = `s${set.number}`;

  function toggleSaved(): void {
    changeSets((sets) => sets.map((each) => (each.number === set.number ? { ...each, saved: !set.saved } : each)));
  }

  function remove(): void {
    document.querySelector<HTMLElement>("#app h1")?.focus({ preventScroll: true });
    changeSets((sets) => sets.filter(({ number }) => number !== set.number));
    announce(t("history.removed", { name }));
  }

  return (
    <>
      <button
        type="button"
        class={set.saved ? "icon-button keep kept" : "icon-button keep"}
        aria-pressed={Boolean(set.saved)}
        aria-label={t("history.save", { name })}
        title={t("history.save", { name })}
        onClick={toggleSaved}
      >
        <Icon name="bookmark" />
      </button>
      <button
        type="button"
        class="icon-button"
        aria-label={`${t("app.remove")} ${name}`}
        title={t("app.remove")}
        onClick={remove}
      >
        <Icon name="close" />
      </button>
    </>
  );
}

/** Imported searches take new numbers, so a command that was typed with the old ones no longer describes them. */
function importSets(file: Record<string, unknown>): void {
  for (const { address, total, saved } of readHistory(file).sets) remember({ address, total, ...(saved && { saved }) });
}

export function HistoryView(): VNode {
  const { last, sets } = useStored(searchHistory);
  const [ticked, setTicked] = useState<number[]>([]);
  const [error, setError] = useState<unknown>();
  useArrival(t("modes.history"));

  // In the order of ticking, which matters for "not".
  const chosen = ticked.filter((number) => sets.some((set) => set.number === number));
  const commandWith = (operator: string): string => chosen.map((number) => `s${number}`).join(` ${operator} `);
  const chooser = ({ number }: SearchSet): VNode => (
    <label class="check">
      <input
        type="checkbox"
        checked={chosen.includes(number)}
        onChange={() =>
          setTicked(chosen.includes(number) ? chosen.filter((each) => each !== number) : [...chosen, number])
        }
      />
      s{number}
    </label>
  );
  const saved = sets.filter((set) => set.saved);
  const empty = sets.length > saved.length ? { last: saved.length > 0 ? last : 0, sets: saved } : undefined;

  return (
    <ModePage
      mode="history"
      aside={
        <DeviceNote kind="history" store={searchHistory} hasAny={sets.length > 0} empty={empty} merge={importSets} />
      }
    >
      {sets.length === 0 ? (
        <p class="lede">{t("history.empty")}</p>
      ) : (
        <>
          <SetsTable sets={sets} chooser={chooser} actions={(set) => <SetActions set={set} />} />
          <fieldset class={chosen.length > 0 ? "tray screen-only" : "tray idle screen-only"}>
            <legend class="visually-hidden">{t("history.combine")}</legend>
            <p class="hint">{chosen.length < 2 ? t("history.tick") : commandWith("·")}</p>
            <p class="actions">
              {["and", "or", "not"].map((operator) => (
                <button
                  key={operator}
                  type="button"
                  class="compact"
                  disabled={chosen.length < 2}
                  onClick={() => runCommand(`find ${commandWith(operator)}`).then(go, setError)}
                >
                  {t(`history.${operator}`)}
                </button>
              ))}
            </p>
            {error ? <Failure error={error} /> : null}
          </fieldset>
        </>
      )}
    </ModePage>
  );
}
