import type { VNode } from "preact";
import type { RegionMap } from "../../model/directory/catalogue.ts";
import { byName } from "../../model/directory/names.ts";
import { useAnswer } from "../app/parts/use-answer.ts";
import { t } from "../i18n/text.ts";
import { loadJson } from "../runtime/load.ts";
import { type ChooserProps, toggled } from "./choice.ts";

/** The map is for the pointer. The list beside it does the same for the keyboard and for screen readers. */
export function ByRegion({ place, choice, onChange }: ChooserProps): VNode {
  const { value: map } = useAnswer([], () => loadJson<RegionMap | null>("region-map.json"));
  const counts = new Map<string, number>();
  for (const region of choice.all.flatMap(({ regions }) => regions)) counts.set(region, (counts.get(region) ?? 0) + 1);
  const picked = place.getAll("region");
  const toggle = (region: string) => onChange({ region: toggled(picked, region) });

  function clickMap({ target }: MouseEvent): void {
    const region = (target as Element).getAttribute("data-region");
    if (region) toggle(region);
  }

  return (
    <div class="atlas choosing">
      {map && (
        <figure>
          {/* biome-ignore lint/a11y/useKeyWithClickEvents: the list of tick boxes is the keyboard's way. */}
          <svg class="region-map" viewBox={map.viewBox} role="img" aria-label={t("directory.map")} onClick={clickMap}>
            {map.shapes.map(({ region = "", outline }) => {
              const count = counts.get(region) ?? 0;
              const look = picked.includes(region) ? "picked" : "shade-1";
              return (
                <path
                  key={outline}
                  d={outline}
                  class={count ? look : "shade-0"}
                  data-region={count ? region : undefined}
                >
                  {count > 0 && <title>{`${region}: ${t("metasearch.catalogues", { count })}`}</title>}
                </path>
              );
            })}
          </svg>
          <figcaption class="hint">
            {map.credit ??
              (map.builtIn && (
                <>
                  {t("directory.mapCredit")} <a href="https://mapsvg.com/maps/italy">MapSVG</a>,{" "}
                  <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
                </>
              ))}
          </figcaption>
        </figure>
      )}
      <fieldset>
        <legend class="visually-hidden">{t("metasearch.regions")}</legend>
        {[...counts.keys()].sort(byName).map((region) => (
          <label class="check" key={region} data-region={region}>
            <input
              type="checkbox"
              name="region"
              value={region}
              checked={picked.includes(region)}
              onChange={() => toggle(region)}
            />
            <span>{region}</span> <span class="count">{counts.get(region)}</span>
          </label>
        ))}
      </fieldset>
    </div>
  );
}
