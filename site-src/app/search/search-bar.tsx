import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatNumber, t } from "../../i18n/text.ts";
import { href, isSearch, type Place, pick, refined } from "../address.ts";
import { go } from "../navigation.ts";
import { Icon } from "../parts/icon.tsx";
import { labelOf } from "../parts/labels.ts";
import { Select } from "../parts/select.tsx";
import { INDEXES, type Index, withIndex, withoutIndex } from "./box-index.ts";
import { ScopeSelect } from "./scope-select.tsx";
import { useSuggestions } from "./use-suggestions.ts";

interface Props {
  /** The search that the box shows. */
  place: Place;
  /** What the reader typed before the app had started. */
  early?: string;
}

export function SearchBar({ place, early }: Props): VNode {
  const fromPlace = () => ({ ...withoutIndex(place.get("q") ?? ""), scope: place.get("in") ?? "" });
  const [{ text, index, scope }, setForm] = useState(() => ({ ...fromPlace(), ...(early && { text: early }) }));
  const [typing, setTyping] = useState(false);
  const [chosen, setChosen] = useState<string>();
  const suggestions = useSuggestions(typing ? text : undefined, index, scope);
  const active = suggestions.findIndex(({ box }) => box === chosen);
  const change = (changes: object): void => setForm((form) => ({ ...form, ...changes }));

  const hasResults = isSearch(new URLSearchParams(location.search));

  const shown = useRef(place);
  useLayoutEffect(() => {
    if (shown.current !== place) setForm(fromPlace());
    shown.current = place;
  }, [place]);

  function close(): void {
    setTyping(false);
    setChosen(undefined);
  }

  function search(q: string): void {
    close();
    // The same words keep their filters. Other words keep only the way in which results are shown.
    if (hasResults && q === place.get("q")) go(refined({ in: scope || undefined }, place));
    else go(href({ q, in: scope || undefined, ...pick(place, ["sort", "display"]) }));
  }

  function changeScope(value: string): void {
    change({ scope: value });
    const isEdited = withIndex(index, text) !== (place.get("q") ?? "");
    if (hasResults && !isEdited)
      go(refined({ q: place.get("q") ?? "", in: value || undefined }, place), { stay: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) {
      // The box itself is one stop on the way round.
      const stops = suggestions.length + 1;
      setTyping(true);
      setChosen(suggestions[((active + 1 + step + stops) % stops) - 1]?.box);
    } else if (event.key === "Escape" && suggestions.length > 0) close();
    else return;
    event.preventDefault();
  }

  return (
    <search class="search">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          search(suggestions[active]?.box ?? withIndex(index, text));
        }}
      >
        <div class="search-box">
          <input
            id="q"
            name="q"
            type="text"
            enterKeyHint="search"
            dir="auto"
            role="combobox"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-label={t("search.label")}
            aria-autocomplete="list"
            aria-controls="suggestions"
            aria-expanded={suggestions.length > 0}
            aria-activedescendant={active < 0 ? undefined : `suggestion-${active}`}
            placeholder={t(`search.placeholder.${index}`)}
            value={text}
            onInput={(event) => {
              change({ text: event.currentTarget.value });
              setTyping(true);
              setChosen(undefined);
            }}
            onKeyDown={onKeyDown}
            onBlur={close}
          />
          <button type="submit" class="primary">
            <Icon name="search" />
            <span>{t("search.submit")}</span>
          </button>
          <div
            id="suggestions"
            class="suggestions"
            role="listbox"
            aria-label={t("search.suggestions")}
            hidden={suggestions.length === 0}
          >
            {suggestions.map(({ kind, text, count, box }, n) => (
              <div
                key={box}
                id={`suggestion-${n}`}
                role="option"
                tabIndex={-1}
                aria-selected={n === active}
                onMouseDown={(event) => {
                  event.preventDefault();
                  if (event.button === 0) search(box);
                }}
              >
                <bdi>{labelOf("subject", text)}</bdi>
                {kind !== "words" && <span class="badge">{t(`index.${kind}`)}</span>}
                <span class="count">{formatNumber(count)}</span>
              </div>
            ))}
          </div>
        </div>
        <div class="search-options">
          <Select
            layout="bare"
            label={t("search.index")}
            value={index}
            options={INDEXES.map((each) => [each, t(`index.${each}`)])}
            onChange={(value) => change({ index: value as Index })}
          />
          <ScopeSelect layout="bare" value={scope} onChange={changeScope} />
          <a href={href({ view: "form", in: scope || undefined })}>{t("modes.form")}</a>
        </div>
      </form>
    </search>
  );
}
