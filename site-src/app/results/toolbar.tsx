import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { SORTS } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { href, oneOf, type Place, RECORD_DISPLAYS, refined, selectionAddress, selectionOf } from "../address.ts";
import { go, useRemembered } from "../navigation.ts";
import { Icon } from "../parts/icon.tsx";
import { Select } from "../parts/select.tsx";
import { searchHistory } from "../saved/history.ts";
import { useStored } from "../saved/stored.ts";
import { WorksSwitch } from "./editions.tsx";

export const DISPLAYS = ["brief", ...RECORD_DISPLAYS] as const;

/** The experts' settings of a search, with or without results. */
export function SearchSettings({ place }: { place: Place }): VNode {
  const address = selectionAddress(place);
  const set = useStored(searchHistory).sets.find((each) => each.address === address);
  const forms = place.get("forms") === "1";
  const hasWords = /^(?!like:\w+$)./.test(place.get("ccl") ?? place.get("q") ?? "");
  return (
    <>
      {hasWords && (forms || !selectionOf(place).best) && (
        <label class="check">
          <input
            type="checkbox"
            checked={forms}
            onChange={() => go(refined({ forms: forms ? undefined : "1" }, place), { stay: true })}
          />
          {t("results.forms")}
        </label>
      )}
      {set && <a href={href({ view: "history" })}>{t("results.set", { number: String(set.number) })}</a>}
    </>
  );
}

interface Props {
  place: Place;
  range: string;
  filtering: boolean;
  onFilter(): void;
}

/** One line above the hits. On a phone it keeps the experts' controls, and those under the box, one tap away. */
export function Toolbar({ place, range, filtering, onFilter }: Props): VNode {
  const [open, setOpen] = useRemembered("options", false);
  useLayoutEffect(() => {
    const { classList } = document.getElementById("app") as HTMLElement;
    classList.toggle("brief-box", !open);
    return () => classList.remove("brief-box");
  }, [open]);
  return (
    <div class="toolbar screen-only">
      <button
        type="button"
        class="compact filters-toggle"
        aria-expanded={filtering}
        aria-controls="facets"
        onClick={onFilter}
      >
        <Icon name="filter" />
        {t("facets.title")}
      </button>
      <p class="hint">{range}</p>
      <Select
        layout="inline"
        label={t("results.sort")}
        value={oneOf(SORTS, place.get("sort"))}
        options={SORTS.map((sort) => [sort, t(`results.sorts.${sort}`)])}
        onChange={(sort) => go(refined({ sort: sort === SORTS[0] ? undefined : sort }, place), { stay: true })}
      />
      <button
        type="button"
        class="compact options-toggle"
        aria-expanded={open}
        aria-controls="options"
        onClick={() => setOpen(!open)}
      >
        {t("results.options")}
      </button>
      <div id="options" class={open ? "options results-notes open" : "options results-notes"}>
        <Select
          layout="inline"
          label={t("display.label")}
          value={oneOf(DISPLAYS, place.get("display"))}
          options={DISPLAYS.map((display) => [display, t(`display.${display}`)])}
          onChange={(display) =>
            go(href({ display: display === DISPLAYS[0] ? undefined : display }, place), { stay: true })
          }
        />
        <WorksSwitch place={place} />
        <SearchSettings place={place} />
      </div>
    </div>
  );
}
