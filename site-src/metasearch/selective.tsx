import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { CATEGORIES, MATERIALS } from "../../model/directory/categories.ts";
import { meets } from "../../model/directory/choice.ts";
import { byName } from "../../model/directory/names.ts";
import type { Changes } from "../app/address.ts";
import { type Option, Select } from "../app/parts/select.tsx";
import { t } from "../i18n/text.ts";
import { type ChooserProps, ticks, toggled } from "./choice.ts";

const AREAS = [
  ["region", "regions"],
  ["province", "provinces"],
  ["city", "cities"],
] as const;

/** By area, category and material, and then by ticking the catalogues that meet them. */
export function Selective({ place, choice, onChange }: ChooserProps): VNode {
  const { all, listed, chosen } = choice;
  const narrow = (changes: Changes) => onChange({ ...changes, choose: "selective", only: undefined, skip: undefined });
  const categories = place.getAll("category");
  const ticked = new Set(chosen.map(({ id }) => id));

  // Each list offers the places within those chosen above it.
  const options = useMemo(
    () =>
      AREAS.map(([, key], level) => {
        const above = Object.fromEntries(AREAS.slice(0, level).map(([name, wider]) => [wider, place.getAll(name)]));
        const names = new Set(
          all.filter((catalogue) => meets(catalogue, above)).flatMap((catalogue) => catalogue[key]),
        );
        return [...names].sort(byName).map((name): Option => [name, name]);
      }),
    [place.get("region"), place.get("province")],
  );

  return (
    <>
      <div class="criteria">
        {AREAS.map(
          ([name], level) =>
            options[level].length > 0 && (
              <Select
                key={name}
                label={t(`metasearch.area.${name}`)}
                value={place.get(name) ?? ""}
                options={[["", t("metasearch.anyPlace")], ...options[level]]}
                onChange={(value) => {
                  const within = AREAS.slice(level).map(([narrower]) => [narrower, undefined]);
                  narrow({ ...Object.fromEntries(within), [name]: value || undefined });
                }}
              />
            ),
        )}
        <Select
          label={t("metasearch.material")}
          value={choice.material ?? ""}
          options={[
            ["", t("metasearch.anyMaterial")],
            ...MATERIALS.map((each): Option => [each, t(`directory.material.${each}`)]),
          ]}
          onChange={(value) => narrow({ material: value || undefined })}
        />
      </div>
      <fieldset hidden={all.every((catalogue) => catalogue.categories.length === 0)}>
        <legend>{t("metasearch.categories")}</legend>
        <div class="criteria ticks">
          {CATEGORIES.filter((category) => all.some((catalogue) => catalogue.categories.includes(category))).map(
            (category) => (
              <label class="check" key={category}>
                <input
                  type="checkbox"
                  name="category"
                  value={category}
                  checked={categories.includes(category)}
                  onChange={() => narrow({ category: toggled(categories, category) })}
                />
                {t(`directory.category.${category}`)}
              </label>
            ),
          )}
        </div>
      </fieldset>
      <fieldset>
        <legend>{t("metasearch.list")}</legend>
        <p class="actions">
          <button type="button" class="quiet" onClick={() => onChange(ticks(listed, () => true))}>
            {t("metasearch.tickAll")}
          </button>
          <button type="button" class="quiet" onClick={() => onChange(ticks(listed, () => false))}>
            {t("metasearch.tickNone")}
          </button>
          {listed.length > 10 && (
            <button type="button" class="quiet" onClick={() => document.getElementById("field-q")?.focus()}>
              {t("metasearch.skipList")}
            </button>
          )}
        </p>
        {listed.length === 0 && <p class="muted">{t("metasearch.noneListed")}</p>}
        <div class="tick-list" hidden={listed.length === 0}>
          {listed.map(({ id, name, cities }) => (
            <label class="check" key={id}>
              <input
                type="checkbox"
                value={id}
                checked={ticked.has(id)}
                onChange={() => onChange(ticks(listed, (other) => ticked.has(other) !== (other === id)))}
              />
              <span>
                <bdi>{name}</bdi> <span class="hint">{cities[0]}</span>
              </span>
            </label>
          ))}
        </div>
      </fieldset>
    </>
  );
}
