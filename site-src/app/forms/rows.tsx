import type { VNode } from "preact";
import { t } from "../../i18n/text.ts";
import { Select } from "../parts/select.tsx";
import { INDEXES, type Index } from "../search/box-index.ts";
import { matchesOf, OPERATORS, type Row, rowQuery } from "./forms.ts";

interface Props {
  row: Row;
  onChange(row: Row): void;
}

const isFaulty = (row: Row): boolean => row.text.trim() !== "" && !rowQuery(row);

export function TermField({ row, onChange, label, hidden }: Props & { label: string; hidden?: boolean }): VNode {
  const fault = isFaulty(row) ? t(row.index === "year" ? "problem.bad-year" : "form.faulty") : "";
  return (
    <label class="field term">
      <span class={hidden ? "visually-hidden" : undefined}>{label}</span>
      <input
        dir="auto"
        autocomplete="off"
        value={row.text}
        // The browser then says so when the form is sent, and not at each letter of an unfinished year.
        ref={(input) => input?.setCustomValidity(fault)}
        onInput={(event) => onChange({ ...row, text: event.currentTarget.value })}
      />
    </label>
  );
}

/** One line of the general form. */
export function FreeRow({ row, onChange, number }: Props & { number: number }): VNode {
  const matches = matchesOf(row.index);
  const setIndex = (index: Index): void =>
    onChange({ ...row, index, match: matchesOf(index).includes(row.match) ? row.match : "all" });
  return (
    <fieldset class="form-row">
      <legend class="visually-hidden">{t("form.row", { number })}</legend>
      <div class="operator">
        {number > 1 && (
          <Select
            layout="bare"
            label={t("form.operator")}
            value={row.operator}
            options={OPERATORS.map((operator) => [operator, t(`form.operators.${operator}`)])}
            onChange={(operator) => onChange({ ...row, operator: operator as Row["operator"] })}
          />
        )}
      </div>
      <Select
        layout="bare"
        label={t("search.index")}
        value={row.index}
        options={INDEXES.map((index) => [index, t(`index.${index}`)])}
        onChange={(index) => setIndex(index as Index)}
      />
      <Select
        layout="bare"
        label={t("form.match")}
        value={row.match}
        options={matches.map((match) => [match, t(`form.matches.${matches.length > 1 ? match : "is"}`)])}
        onChange={(match) => onChange({ ...row, match: match as Row["match"] })}
      />
      <TermField row={row} onChange={onChange} label={t("form.term")} hidden />
    </fieldset>
  );
}
