import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FacetValue } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { type Place, refined } from "../address.ts";
import { go } from "../navigation.ts";
import { labelOf } from "../parts/labels.ts";
import { yearBins, yearRange } from "./year-bins.ts";

export function YearFacet({ place, years }: { place: Place; years: FacetValue[] }): VNode {
  const filter = place.get("year");
  const bins = yearBins(years, filter);
  const tallest = Math.max(...bins.map(({ count }) => count));
  const chosen = yearRange(filter);
  const ends = [bins[0]?.from, bins.at(-1)?.to];

  // The fields outlive a change of filter, so that the one in use keeps the focus.
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.reset(), [filter]);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const typed = new FormData(event.currentTarget as HTMLFormElement).getAll("year").map(String);
    if (typed.every(Boolean)) typed.sort((a, b) => Number(a) - Number(b));
    go(refined({ year: typed.some(Boolean) ? typed.join("-") : undefined }, place), { stay: true });
  }

  return (
    <>
      {bins.length > 1 && (
        <>
          <ul class="histogram">
            {bins.map(({ from, to, count }) => {
              const year = from === to ? String(from) : `${from}-${to}`;
              const label = `${labelOf("year", year)}: ${t("app.records", { count })}`;
              return (
                <li key={year} aria-hidden={count === 0}>
                  {count > 0 && (
                    <a href={refined({ year }, place)} title={label} data-stay>
                      <span class="visually-hidden">{label}</span>
                      <span class="bar" style={{ height: `${(100 * count) / tallest}%` }} />
                    </a>
                  )}
                </li>
              );
            })}
          </ul>
          <p class="histogram-ends" aria-hidden="true">
            <span>{ends[0]}</span>
            <span>{ends[1]}</span>
          </p>
        </>
      )}
      <form ref={form} class="year-range" onSubmit={onSubmit}>
        {["from", "to"].map((end, n) => (
          <label key={end} class="field">
            <span>{t(`facets.${end}`)}</span>
            <input
              class="compact"
              name="year"
              inputMode="numeric"
              pattern="[0-9]{1,4}"
              maxLength={4}
              defaultValue={String(chosen[n] ?? "")}
            />
          </label>
        ))}
        <button type="submit" class="compact">
          {t("facets.apply")}
        </button>
      </form>
    </>
  );
}
