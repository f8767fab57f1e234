import type { VNode } from "preact";
import type { FacetName, FacetValue } from "../../../search/api.ts";
import { filingForm } from "../../../search/text/analyse.ts";
import { formatNumber, t } from "../../i18n/text.ts";
import { filterParameter, type Place, refined } from "../address.ts";
import { go, useRemembered } from "../navigation.ts";
import { Icon } from "../parts/icon.tsx";
import { labelOf, type Members } from "../parts/labels.ts";

const FEW = 6;
/** A longer list gets a box to find a value in. */
const MANY = 20;

interface Props {
  place: Place;
  facet: FacetName;
  values: FacetValue[];
  members: Members;
}

export function FacetValues({ place, facet, values, members }: Props): VNode {
  const [all, setAll] = useRemembered(`all ${facet}`, false);
  const [sought, setSought] = useRemembered(`find ${facet}`, "");
  const excluding = filterParameter(facet, true);
  const chosen = place.getAll(facet);
  const others = (value: string): string[] => chosen.filter((each) => each !== value);
  const move = (changes: Record<string, string[]>): void => go(refined(changes, place), { stay: true });
  const searchable = all && values.length > MANY;
  const shown = values.filter(({ value }, n) => {
    if (!all) return n < FEW || chosen.includes(value);
    return !searchable || filingForm(labelOf(facet, value, members)).includes(filingForm(sought));
  });

  return (
    <>
      {searchable && (
        <input
          type="search"
          class="compact"
          aria-label={`${t("facets.find")}: ${t(`facets.names.${facet}`)}`}
          placeholder={t("facets.find")}
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      )}
      <ul class={searchable ? "facet-values long" : "facet-values"}>
        {shown.map(({ value, count }) => {
          const label = labelOf(facet, value, members);
          const checked = chosen.includes(value);
          return (
            <li key={value}>
              <label class="check">
                <input
                  type="checkbox"
                  checked={checked}
                  onChange={() => move({ [facet]: checked ? others(value) : [...chosen, value] })}
                />
                <bdi>{label}</bdi> <span class="count">{formatNumber(count)}</span>
              </label>
              <button
                type="button"
                class="icon-button"
                title={t("facets.exclude", { label })}
                aria-label={t("facets.exclude", { label })}
                onClick={() => move({ [facet]: others(value), [excluding]: [...place.getAll(excluding), value] })}
              >
                <Icon name="exclude" />
              </button>
            </li>
          );
        })}
      </ul>
      {values.length > FEW && (
        <button type="button" class="quiet" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? t("facets.fewer") : t("facets.all", { count: values.length })}
        </button>
      )}
    </>
  );
}
