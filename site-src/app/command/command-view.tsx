import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import type { ViewProps } from "../address.ts";
import { ModePage } from "../parts/mode-page.tsx";
import { useArrival } from "../parts/use-arrival.ts";
import { searchHistory } from "../saved/history.ts";
import { SetsTable } from "../saved/sets-table.tsx";
import { useStored } from "../saved/stored.ts";
import { CommandBar } from "./command-bar.tsx";

export function CommandView({ place }: ViewProps): VNode {
  const { sets } = useStored(searchHistory);
  useArrival(t("modes.command"));
  return (
    <ModePage mode="command">
      <CommandBar place={place} />
      <h2>{t("command.sets")}</h2>
      {sets.length > 0 ? <SetsTable sets={sets} /> : <p class="muted">{t("history.empty")}</p>}
    </ModePage>
  );
}
