import type { ComponentChildren, VNode } from "preact";
import { formatNumber, t } from "../../i18n/text.ts";
import { href } from "../address.ts";
import { loadMembers } from "../parts/members.ts";
import { useAnswer } from "../parts/use-answer.ts";
import { askedText } from "../results/heading.tsx";
import { limitsOf } from "../results/limits.ts";
import type { SearchSet } from "./history.ts";

interface Props {
  sets: SearchSet[];
  /** In place of the set's bare number. */
  chooser?(set: SearchSet): ComponentChildren;
  actions?(set: SearchSet): ComponentChildren;
}

/** Numbered sets, the latest first. */
export function SetsTable({ sets, chooser, actions }: Props): VNode {
  const { value: members } = useAnswer([], loadMembers);
  return (
    <table class="sets">
      <thead>
        <tr>
          <th scope="col">{t("history.set")}</th>
          <th scope="col">{t("history.search")}</th>
          <th scope="col" class="number">
            {t("history.total")}
          </th>
          {actions && (
            <th scope="col">
              <span class="visually-hidden">{t("history.actions")}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {[...sets].reverse().map((set) => {
          const place = new URLSearchParams(set.address);
          const limits = limitsOf(place, members).map(({ text }) => text);
          if (place.has("forms")) limits.push(t("results.forms"));
          return (
            <tr key={set.number}>
              <th scope="row">{chooser?.(set) ?? `s${set.number}`}</th>
              <td>
                <a href={href({}, place)} dir="auto">
                  {(typeof set.typed === "string" && set.typed) || askedText(place) || t("history.everything")}
                </a>
                {limits.length > 0 && <div class="hint">{limits.join(" · ")}</div>}
              </td>
              <td class="number">{formatNumber(set.total)}</td>
              {actions && <td class="set-actions">{actions(set)}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
