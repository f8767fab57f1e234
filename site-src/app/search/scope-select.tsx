import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { t } from "../../i18n/text.ts";
import { scopeOf } from "../address.ts";
import { labelOf } from "../parts/labels.ts";
import { holderOptions, loadMembers } from "../parts/members.ts";
import { byLabel, type Option, Select } from "../parts/select.tsx";
import { useAnswer } from "../parts/use-answer.ts";

/** Written into the page by the build, so that choosing a scope costs no request. */
type Scopes = Record<"group" | "region" | "library", [id: string, name: string][]>;

let scopes: Scopes | undefined;

interface Props {
  value: string;
  onChange(value: string): void;
  layout?: "field" | "bare";
  /** Offers every library, however many there are. */
  complete?: boolean;
}

export function ScopeSelect({ value, onChange, layout, complete }: Props): VNode | null {
  scopes ??= JSON.parse(document.getElementById("app")?.dataset.scopes ?? "{}") as Scopes;
  const [kind, id] = Object.entries(scopeOf(value) ?? {})[0] ?? [];
  const chosen = kind ? `${kind}:${id}` : "";
  const isListed = !kind || scopes[kind as keyof Scopes]?.some(([each]) => each === id);
  const wanted = complete || !isListed;
  const { value: members } = useAnswer([wanted], async () => (wanted ? loadMembers() : undefined));

  const groups = useMemo(() => {
    const holders = complete && members ? holderOptions(members) : [];
    return Object.entries({ ...scopes, ...(holders.length > 1 && { library: holders }) })
      .filter(([, options]) => options.length > 0)
      .map(([each, options]) => ({
        label: t(`scope.${each}`),
        options: options.map(([id, name]): Option => [`${each}:${id}`, name]).sort(byLabel),
      }));
  }, [members]);
  const options: Option[] = [["", t("scope.all")]];
  if (chosen && !groups.some((group) => group.options.some(([each]) => each === chosen))) {
    options.push([chosen, labelOf(kind as keyof Scopes, id, members)]);
  }
  if (groups.length === 0 && !chosen) return null;
  return <Select label={t("scope.label")} {...{ value: chosen, options, groups, onChange, layout }} />;
}
