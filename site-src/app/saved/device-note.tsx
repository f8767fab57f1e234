import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { announce } from "../parts/announce.ts";
import { saveFile } from "../parts/save-file.ts";
import { type Stored, VERSION } from "./stored.ts";

interface Props<Value> {
  kind: "basket" | "history";
  store: Stored<Value>;
  /** Adds what an exported file holds to what is there. */
  merge(found: Record<string, unknown>): void;
  /** What is left after clearing. Without it there is nothing to clear. */
  empty?: Value;
  hasAny: boolean;
}

/** Says where a list is kept, and lets the reader export, import and clear it. */
export function DeviceNote<Value>({ kind, store, merge, empty, hasAny }: Props<Value>): VNode {
  const [cleared, setCleared] = useState<Value>();
  const [refusal, setRefusal] = useState<string>();
  const problem = store.problem();

  function save(): void {
    saveFile(`${kind}.json`, "application/json", [JSON.stringify({ version: VERSION, kind, ...store.get() }, null, 2)]);
  }

  async function open(input: HTMLInputElement): Promise<void> {
    const found = await input.files?.[0]
      ?.text()
      .then(JSON.parse)
      .catch(() => undefined);
    input.value = "";
    const reason = found?.kind !== kind ? "device.notOurs" : found.version > VERSION ? "device.newerFile" : undefined;
    setRefusal(reason);
    if (reason) return;
    merge(found);
    announce(t("device.imported"));
  }

  const undoable = !empty && cleared;

  function clearOrUndo(): void {
    setCleared(empty && store.get());
    store.update(() => (empty ?? cleared) as Value);
    announce(t(empty ? (kind === "history" ? "history.cleared" : "device.cleared") : "device.restored"));
  }

  return (
    <section class="device screen-only" aria-labelledby="device">
      <h2 id="device" class="eyebrow">
        {t("device.title")}
      </h2>
      <p class={problem ? "notice" : "hint"}>{t(`device.${problem ?? "private"}`)}</p>
      <p class="actions">
        {hasAny && (
          <button type="button" class="compact" onClick={save}>
            {t("device.export")}
          </button>
        )}
        <label class="button compact">
          {t("device.import")}
          <input class="visually-hidden" type="file" accept=".json" onChange={(event) => open(event.currentTarget)} />
        </label>
        {(empty || undoable) && (
          <button key="clear" type="button" class="compact" onClick={clearOrUndo}>
            {t(undoable ? "device.undo" : `${kind}.clear`)}
          </button>
        )}
      </p>
      {refusal && (
        <p class="notice bad" role="alert">
          {t(refusal)}
        </p>
      )}
    </section>
  );
}
