import type { VNode } from "preact";
import { metasearchPath } from "../../../model/directory/library.ts";
import type { OpacField, OpacQuery } from "../../../model/opac/query.ts";
import type { WayOut } from "../../../search/api.ts";
import { childrenOf, type Query } from "../../../search/query/tree.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { pageUrl } from "../../runtime/site.ts";
import { type Place, refined, scopeOf, selectionChanges, selectionOf } from "../address.ts";
import { announce } from "../parts/announce.ts";
import { Failure } from "../parts/failure.tsx";
import type { Members } from "../parts/labels.ts";
import { Tips } from "../parts/tips.tsx";
import { useAnswer } from "../parts/use-answer.ts";
import { searchHistory } from "../saved/history.ts";
import { useStored } from "../saved/stored.ts";
import { Advice, PATIENCE } from "./advice.tsx";
import { filterText } from "./limits.ts";

function wording(way: WayOut, members: Members): string {
  if (way.kind === "index")
    return way.index === "all" ? t("ways.everywhere") : t("ways.index", { index: t(`index.${way.index}`) });
  if (way.kind !== "without-filter") return t(`ways.${way.kind}`, { text: "text" in way ? way.text : "" });
  const { facet, values, exclude } = way.filter;
  return t("ways.without-filter", {
    text: values.map((value) => filterText(facet, value, exclude, members)).join(", "),
  });
}

const OPAC_INDEXES = ["title", "author", "subject", "publisher", "series", "isbn", "dewey"];

/** The words that a query wants, by MAI's nine indexes. An OPAC's form cannot say "or" and "not". */
function opacQuery(query: Query, fields: OpacQuery = {}): OpacQuery {
  function add(index: string, text: string): void {
    const field = (OPAC_INDEXES.includes(index) || index === "date" ? index : "all") as OpacField;
    fields[field] = [fields[field], text].filter(Boolean).join(" ");
  }
  if (query.op === "words" || query.op === "heading") add(query.index, query.text.replaceAll(" -- ", " "));
  if (query.op === "code" && OPAC_INDEXES.includes(query.index)) add(query.index, query.values[0] ?? "");
  if (query.op === "year" && query.from && query.to) add("date", [...new Set([query.from, query.to])].join("-"));
  const wanted = query.op === "not" ? [] : childrenOf(query).slice(0, query.op === "or" ? 1 : undefined);
  for (const child of wanted) opacQuery(child, fields);
  return fields;
}

/** What an empty result offers. */
export function WaysOut({ place, query, members }: { place: Place; query: Query; members: Members }): VNode {
  const {
    value: ways,
    error,
    pending,
  } = useAnswer([place], async () => {
    const found = await engine.waysOut(selectionOf(place));
    if (found.length > 0) announce(`${t("results.none")}. ${t("ways.count", { count: found.length })}`);
    return found;
  });
  const recent = useStored(searchHistory).sets.slice(-PATIENCE);
  const elsewhere = opacQuery(query);
  const scope = scopeOf(place.get("in"));
  const group = scope && "group" in scope ? scope.group : undefined;

  return (
    <div class="with-aside" aria-busy={pending}>
      <div>
        {error ? <Failure error={error} /> : null}
        {pending && <p class="loading">{t("ways.looking")}</p>}
        {!pending && ways?.length === 0 && <p>{t("ways.none")}</p>}
        {!pending && ways?.length ? (
          <section class="ways-out" aria-labelledby="ways">
            <h2 id="ways">{t("ways.title")}</h2>
            <ul class="ruled">
              {ways.map((way) => (
                <li key={wording(way, members)}>
                  <a href={refined({ ...selectionChanges(way.selection), edit: undefined }, place)}>
                    {wording(way, members)}
                  </a>
                  <span class="count">{t("results.count", { count: way.total })}</span>
                </li>
              ))}
            </ul>
          </section>
        ) : null}
        {Object.keys(elsewhere).length > 0 && (
          <p>
            <a class="button" href={pageUrl(metasearchPath(elsewhere, group))}>
              {t("ways.elsewhere")}
            </a>
          </p>
        )}
        {recent.length === PATIENCE && recent.every(({ total }) => total === 0) && (
          <Advice word={Object.values(elsewhere)[0]?.split(" ")[0]} />
        )}
      </div>
      <Tips topic={place.has("ccl") ? "command" : "box"} />
    </div>
  );
}
