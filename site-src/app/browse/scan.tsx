import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { ScanRequest, ScanResult } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { href, type Place, scopeOf } from "../address.ts";
import { go } from "../navigation.ts";
import { Icon } from "../parts/icon.tsx";
import { ScopeSelect } from "../search/scope-select.tsx";

const ENTRIES = 30;

/** What the address says about where in a list to open. */
export function scanPlace(place: Place): Pick<ScanRequest, "from" | "cursor" | "limit" | "scope"> {
  const cursor = place.get("cursor");
  return {
    ...(cursor ? { cursor } : { from: place.get("from") ?? "" }),
    limit: ENTRIES,
    scope: scopeOf(place.get("in")),
  };
}

/** Opens a list at any point, for all libraries or some. Without a `label` it asks only for the libraries. */
export function ScanForm({ place, label }: { place: Place; label?: string }): VNode {
  const [from, setFrom] = useState("");
  useLayoutEffect(() => setFrom(place.get("from") ?? ""), [place]);

  function onSubmit(event: Event): void {
    event.preventDefault();
    go(href({ from: from || undefined, cursor: undefined, under: undefined }, place), { stay: true });
  }

  return (
    <form class="scan-form" onSubmit={onSubmit}>
      {label && (
        <div class="scan-from">
          <label class="field">
            <span>{label}</span>
            <input
              dir="auto"
              autocomplete="off"
              autocapitalize="off"
              value={from}
              onInput={(event) => setFrom(event.currentTarget.value)}
            />
          </label>
          <button type="submit" class="primary">
            {t("browse.go")}
          </button>
        </div>
      )}
      <ScopeSelect
        value={place.get("in") ?? ""}
        onChange={(scope) =>
          go(href({ in: scope || undefined, ...(label && { from: from || undefined, cursor: undefined }) }, place), {
            stay: true,
          })
        }
        complete
      />
    </form>
  );
}

export function ScanPager({ place, result }: { place: Place; result: ScanResult }): VNode | null {
  const { previous, next } = result;
  if (!previous && !next) return null;
  return (
    <nav class="pager" aria-label={t("results.pages")}>
      {previous && (
        <a class="button" rel="prev" href={href({ cursor: previous }, place)}>
          <Icon name="previous" />
          {t("app.previous")}
        </a>
      )}
      {next && (
        <a class="button" rel="next" href={href({ cursor: next }, place)}>
          {t("app.next")}
          <Icon name="next" />
        </a>
      )}
    </nav>
  );
}

/** What a screen reader is told when a list has been opened somewhere else. */
export function scanNews({ entries, position }: ScanResult): string {
  const entry = entries[position] ?? entries.at(-1);
  return entry ? t("browse.opened", { text: entry.text }) : t("browse.empty");
}
