import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { toCcl } from "../../../search/query/to-ccl.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { changed, href, type ViewProps } from "../address.ts";
import { go, rewrite } from "../navigation.ts";
import { Failure } from "../parts/failure.tsx";
import { labelOf } from "../parts/labels.ts";
import { ModePage } from "../parts/mode-page.tsx";
import { byLabel, type Option, Select } from "../parts/select.tsx";
import { Tabs } from "../parts/tabs.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { ScopeSelect } from "../search/scope-select.tsx";
import {
  addressOf,
  blankRow,
  type Filled,
  FORMS,
  filledFrom,
  formQuery,
  LIMITERS,
  type Limiter,
  movedTo,
  type Row,
} from "./forms.ts";
import { FreeRow, TermField } from "./rows.tsx";

const MOST_ROWS = 9;

function Limits({ filled, onChange }: { filled: Filled; onChange(limits: Filled["limits"]): void }): VNode {
  const { name, limits } = filled;
  // Only values that the catalogue has are offered.
  const { value: facets, error } = useAnswer([], () => engine.facets({ ask: { box: "" } }, [...LIMITERS]));
  const set = (key: string) => (value: string) => onChange({ ...limits, [key]: value });
  const optionsOf = (limiter: Limiter): Option[] =>
    [...new Set([...(facets?.[limiter] ?? []).map(({ value }) => value), limits[limiter]])]
      .filter(Boolean)
      .map((value): Option => [value, labelOf(limiter, value)])
      .sort(byLabel);
  return (
    <fieldset>
      <legend class="eyebrow">{t("form.limits")}</legend>
      <div class="fields">
        <div class="years">
          {["from", "to"].map((end) => (
            <label key={end} class="field">
              <span>{t(`facets.${end}`)}</span>
              <input
                inputMode="numeric"
                pattern="[0-9]{1,4}"
                maxLength={4}
                value={limits[end]}
                onInput={(event) => set(end)(event.currentTarget.value)}
              />
            </label>
          ))}
        </div>
        {FORMS[name].limiters.map((limiter) => (
          <Select
            key={limiter}
            label={t(`facets.names.${limiter}`)}
            value={limits[limiter]}
            options={[["", t("form.any")], ...optionsOf(limiter)]}
            onChange={set(limiter)}
          />
        ))}
        <ScopeSelect value={limits.in} onChange={set("in")} complete />
      </div>
      {error ? <Failure error={error} /> : null}
    </fieldset>
  );
}

export function GuidedForm({ place }: ViewProps): VNode {
  const [filled, setFilled] = useState(() => filledFrom(place));
  useLayoutEffect(() => setFilled(filledFrom(place)), [place]);
  useArrival(t("modes.form"));

  const { name, rows, limits } = filled;
  const { fields } = FORMS[name];
  const query = formQuery(filled);
  const command = toCcl(query);
  const scope = limits.in || undefined;

  // The address follows the form, so that Back, a reload and another language all find it filled in.
  function change(changes: Partial<Filled>): void {
    setFilled({ ...filled, ...changes });
    rewrite(href(addressOf({ ...filled, ...changes })));
  }
  const setRow = (n: number) => (row: Row) => change({ rows: rows.map((each, at) => (at === n ? row : each)) });
  const tabs = Object.keys(FORMS).map((form) => ({
    href: href(addressOf(form === name ? filled : movedTo(form, filled))),
    text: t(`form.names.${form}`),
    current: form === name,
  }));

  function onSubmit(event: Event): void {
    event.preventDefault();
    go(href({ ccl: command, in: scope, edit: changed(addressOf(filled)).toString() }));
  }

  return (
    <ModePage mode="form">
      <Tabs label={t("form.kinds")} tabs={tabs} look="pills" stay />
      <form class="guided" onSubmit={onSubmit}>
        {fields ? (
          <div class="fields wide">
            {fields.map(([label], n) => (
              <TermField key={label} label={t(`form.fields.${label}`)} row={rows[n]} onChange={setRow(n)} />
            ))}
          </div>
        ) : (
          <div class="form-rows">
            {rows.map((row, n) => (
              <FreeRow key={n} number={n + 1} row={row} onChange={setRow(n)} />
            ))}
            <button
              type="button"
              class="quiet"
              disabled={rows.length >= MOST_ROWS}
              onClick={() => change({ rows: [...rows, blankRow()] })}
            >
              {t("form.addRow")}
            </button>
          </div>
        )}
        <Limits filled={filled} onChange={(limits) => change({ limits })} />
        <div class="equivalent">
          <h2 class="eyebrow">{t("form.command")}</h2>
          <p class="command-text">{query.op === "everything" ? "find …" : command}</p>
        </div>
        <p class="actions">
          <button type="submit" class="primary">
            {t("search.submit")}
          </button>
          <a class="button" href={href({ view: "form", form: name })} data-stay>
            {t("form.clear")}
          </a>
          <a href={href({ view: "command", ccl: command, in: scope })}>{t("form.toCommand")}</a>
        </p>
      </form>
    </ModePage>
  );
}
