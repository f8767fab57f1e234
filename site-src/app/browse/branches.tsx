import type { VNode } from "preact";
import { deweyCaption } from "../../../model/record/dewey.ts";
import { SUBDIVISION } from "../../../model/record/document.ts";
import type { Branch } from "../../../search/api.ts";
import type { Query } from "../../../search/query/tree.ts";
import { formatNumber, language, t } from "../../i18n/text.ts";
import { href, type Place } from "../address.ts";
import { queryLink } from "../search/query-link.ts";

type Tree = "dewey" | "subject";

/** The way down to a branch, as values and their labels. */
function pathTo(tree: Tree, value: string): [value: string, label: string][] {
  if (tree === "subject")
    return value.split(SUBDIVISION).map((part, n, parts) => [parts.slice(0, n + 1).join(SUBDIVISION), part]);
  return [...value]
    .map((_, n) => value.slice(0, n + 1))
    .filter((digits) => !digits.endsWith("."))
    .map((digits) => [digits, `${digits.padEnd(3, "0")} ${deweyCaption(digits, language()) ?? ""}`]);
}

/** One level of the Dewey tree, or of a subject's subdivisions. */
export function Branches({ place, tree, branches }: { place: Place; tree: Tree; branches: Branch[] }): VNode {
  const under = place.get("under") ?? "";
  const scope = place.get("in");
  const path = [["", t(`browse.top.${tree}`)], ...pathTo(tree, under)];
  const whole: Query =
    tree === "dewey"
      ? { op: "code", index: "dewey", values: [under] }
      : { op: "heading", index: "subject", text: under, match: "under" };
  return (
    <>
      {under && (
        <>
          <nav aria-label={t("browse.path")}>
            <ol class="breadcrumbs">
              {path.map(([value, label]) => (
                <li key={value}>
                  {value === under ? (
                    <bdi aria-current="true">{label}</bdi>
                  ) : (
                    <a href={href({ under: value || undefined }, place)}>{label}</a>
                  )}
                </li>
              ))}
            </ol>
          </nav>
          <p>
            <a class="button compact" href={queryLink(whole, scope)}>
              {t("browse.allUnder")}
            </a>
          </p>
        </>
      )}
      {branches.length === 0 && <p class="muted">{t(under ? "browse.undivided" : "browse.empty")}</p>}
      <ul class="ruled entries">
        {branches.map(({ value, label, caption, count, leaf, query }) => (
          <li key={value}>
            <a
              class={`${tree}-class${leaf ? "" : " branch"}`}
              href={leaf ? queryLink(query, scope) : href({ under: value }, place)}
              dir="auto"
            >
              {tree === "dewey"
                ? [<b key="number">{label}</b>, " ", deweyCaption(value, language()) ?? caption]
                : label}
            </a>
            <a class="count" href={queryLink(query, scope)} aria-label={`${label}: ${t("app.records", { count })}`}>
              {formatNumber(count)}
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}
