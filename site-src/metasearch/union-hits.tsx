import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Catalogue, Metasearch } from "../../model/directory/catalogue.ts";
import type { OpacQuery } from "../../model/opac/query.ts";
import type { Hit } from "../../search/api.ts";
import { toBox } from "../../search/query/to-box.ts";
import { and } from "../../search/query/tree.ts";
import { type Changes, href } from "../app/address.ts";
import { Failure } from "../app/parts/failure.tsx";
import { Marked } from "../app/parts/marked.tsx";
import { useAnswer } from "../app/parts/use-answer.ts";
import { t } from "../i18n/text.ts";
import { engine } from "../runtime/engine.ts";
import type { Choice } from "./choice.ts";
import { unionQuery } from "./union-query.ts";

const FIRST = 5;
const STEP = 20;
const NAMED_HOLDERS = 2;
/** More libraries than this make too long an address. */
const MOST_IN_ADDRESS = 100;

interface Props {
  query: OpacQuery;
  choice: Choice;
  harvested: Catalogue[];
  data: Metasearch;
}

/** The hits from those chosen libraries whose records are in the union catalogue. */
export function UnionHits(props: Props): VNode {
  const { query, choice, harvested } = props;
  const [limit, setLimit] = useState(FIRST);
  const words = unionQuery(query, choice.material);
  const ids = harvested.map(({ id }) => id);
  const scope = scopeOf(props);
  const isEverything = scope !== undefined && Object.keys(scope).length === 0;
  const tree = isEverything ? words : and(words, { op: "code", index: "member", values: ids });
  const { value, error } = useAnswer([limit], () => engine.search({ ask: { tree }, limit, facets: [] }));
  const names = new Map(harvested.map(({ id, name, cities }) => [id, cities[0] ? `${name} (${cities[0]})` : name]));

  return (
    <section aria-labelledby="union-hits">
      <h2 id="union-hits">{t("metasearch.union.title")}</h2>
      <p class="muted" role="status">
        {!error &&
          (value ? t(`metasearch.union.${value.total ? "found" : "none"}`, { count: value.total }) : t("app.loading"))}
      </p>
      {error !== undefined && <Failure error={error} />}
      <ol class="union-hits">
        {value?.hits.map((hit) => (
          <UnionHit key={hit.id} hit={hit} marks={value.marks} names={names} />
        ))}
      </ol>
      {value && value.total > 0 && (
        <p class="actions screen-only">
          {value.total > value.hits.length && (
            <button type="button" class="compact" onClick={() => setLimit(limit + STEP)}>
              {t("directory.more")}
            </button>
          )}
          {scope && <a href={href({ q: toBox(words), ...scope })}>{t("metasearch.union.refine")}</a>}
        </p>
      )}
    </section>
  );
}

/** The same libraries as the union catalogue's own address names them, if it can. */
function scopeOf({ choice: { group, chosen }, harvested, data }: Props): Changes | undefined {
  const all = data.catalogues.filter((catalogue) => catalogue.harvested);
  const isAll = (others: Catalogue[]) => others.length === harvested.length;
  if (isAll(all)) return {};
  if (harvested.length === 1) return { in: `member:${harvested[0].id}` };
  if (group && isAll(all.filter(({ id }) => group.members.includes(id)))) return { in: `group:${group.id}` };
  const [region] = chosen[0].regions;
  const isThere = ({ regions }: Catalogue) => regions[0] === region;
  if (region && harvested.every(isThere) && isAll(all.filter(isThere))) return { in: `region:${region}` };
  return harvested.length <= MOST_IN_ADDRESS ? { library: harvested.map(({ id }) => id) } : undefined;
}

function UnionHit({ hit, marks, names }: { hit: Hit; marks: string[]; names: Map<string, string> }): VNode {
  const holders = hit.libraries.flatMap((id) => names.get(id) ?? []);
  const named = holders.slice(0, NAMED_HOLDERS).join("; ");
  const others = holders.length - NAMED_HOLDERS;
  return (
    <li>
      <a href={href({ record: hit.id })} dir="auto">
        <Marked text={hit.title || t("record.untitled")} marks={marks} />
      </a>
      <p>
        <Marked text={[hit.authors.join("; "), hit.publisher, hit.year].filter(Boolean).join(" · ")} marks={marks} />
      </p>
      <p class="hint">{others > 0 ? t("results.andOthers", { named, count: others }) : named}</p>
    </li>
  );
}
