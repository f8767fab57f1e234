import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { compareText } from "./labels.ts";

export type Option = [value: string, label: string];

interface OptionGroup {
  label: string;
  options: Option[];
}

interface Props {
  label: string;
  value: string;
  options: Option[];
  groups?: OptionGroup[];
  onChange(value: string): void;
  /** `inline` puts the label beside the control, and `bare` shows it to screen readers only. */
  layout?: "field" | "inline" | "bare";
}

export const byLabel = (a: Option, b: Option): number => compareText(a[1], b[1]);

const listed = (options: Option[]): VNode[] =>
  options.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

export function Select({ label, value, options, groups = [], onChange, layout = "field" }: Props): VNode {
  const id = useId();
  return (
    <div class={layout === "inline" ? "inline-field" : "field"}>
      <label for={id} class={layout === "bare" ? "visually-hidden" : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {listed(options)}
        {groups.map((group) => (
          <optgroup key={group.label} label={group.label}>
            {listed(group.options)}
          </optgroup>
        ))}
      </select>
    </div>
  );
}
