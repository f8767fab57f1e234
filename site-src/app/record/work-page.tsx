import type { VNode } from "preact";
import type { Hit } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { engine } from "../../runtime/engine.ts";
import { href, type ViewProps } from "../address.ts";
import { HeldAt, loadSurroundings, type Surroundings } from "../holdings/held-at.tsx";
import { Cover } from "../parts/cover.tsx";
import { Waiting } from "../parts/failure.tsx";
import { groupBy } from "../parts/group-by.ts";
import { formsText, labelOf, titleLanguage } from "../parts/labels.ts";
import { useAnswer } from "../parts/use-answer.ts";
import { useArrival } from "../parts/use-arrival.ts";
import { BasketButton } from "../saved/basket-button.tsx";
import { preferences } from "../saved/preferences.ts";
import { useStored } from "../saved/stored.ts";
import { Missing } from "./missing.tsx";

const MOST_EDITIONS = 300;

/** The largest group first. Within a group the order is kept. */
const grouped = (hits: Hit[], nameOf: (hit: Hit) => string) =>
  groupBy(hits, nameOf).sort((a, b) => b[1].length - a[1].length);

const languageOf = ({ languages: [code] }: Hit): string => (code ? labelOf("language", code) : t("work.noLanguage"));
const formOf = ({ type, forms }: Hit): string => formsText(forms) || labelOf("type", type);

function Edition({ hit, around }: { hit: Hit; around: Surroundings }): VNode {
  return (
    <li class="hit">
      <Cover record={hit} />
      <div>
        <p class="edition-imprint" dir="auto">
          <a href={href({ record: hit.id })}>
            {[hit.year ?? hit.date ?? t("work.noYear"), hit.publisher ?? hit.place, hit.edition]
              .filter(Boolean)
              .join(" · ")}
          </a>
        </p>
        <p dir="auto" lang={titleLanguage(hit.languages)}>
          {hit.title || t("record.untitled")}
        </p>
        <p class="hit-facts">
          {hit.online && <span class="badge good">{t("codes.online.yes")}</span>}
          <HeldAt holders={hit.libraries} around={around} />
        </p>
      </div>
      <BasketButton record={hit} small />
    </li>
  );
}

/** The editions of one work, by language, form and year. `work` in the address is the id of any of them. */
export function WorkPage({ place }: ViewProps): VNode {
  const id = place.get("work") ?? "";
  const reader = useStored(preferences);
  const { value, error } = useAnswer([id, reader], async () => {
    const [lookup, around] = await Promise.all([engine.record(id), loadSurroundings(reader)]);
    if (lookup.status !== "found") return { status: lookup.status };
    const box = `work:${lookup.record.id}`;
    return {
      around,
      box,
      id: lookup.record.id,
      ...(await engine.search({ ask: { box }, sort: "newest", limit: MOST_EDITIONS })),
    };
  });
  const found = value && "hits" in value ? value : undefined;
  const named = found?.hits.find((hit) => hit.id === found.id) ?? found?.hits[0];
  const title = named?.title.split(" : ")[0];
  useArrival(title);
  if (value?.status) return <Missing status={value.status} />;
  if (!found || !named) return <Waiting error={error} />;

  const { hits, total, around, box } = found;
  // The language of the edition from which the reader came is first.
  const isNamed = ([, some]: [string, Hit[]]): number => Number(some.includes(named));
  const languages = grouped(hits, languageOf).sort((a, b) => isNamed(b) - isNamed(a));
  const holders = new Set(hits.flatMap(({ libraries }) => libraries));
  return (
    <article class="work prose">
      <p class="eyebrow">{t("work.title")}</p>
      <h1 tabIndex={-1} dir="auto" lang={titleLanguage(named.languages)}>
        {title}
      </h1>
      <p class="byline" dir="auto">
        {named.authors[0]}
      </p>
      <p class="muted">
        {t("work.editions", { count: total })} · {t("app.libraries", { count: holders.size })}
      </p>
      {languages.length > 1 && (
        <nav aria-label={t("work.title")} class="screen-only">
          <ul class="pills">
            {languages.map(([name, some], n) => (
              <li key={name}>
                <a href={`#language-${n + 1}`}>{`${name} (${some.length})`}</a>
              </li>
            ))}
          </ul>
        </nav>
      )}
      {languages.map(([language, some], n) => (
        <section key={language}>
          <h2 id={`language-${n + 1}`}>{language}</h2>
          {grouped(some, formOf).map(([form, editions]) => (
            <div key={form}>
              <h3 class="eyebrow">{form}</h3>
              <ul class="hits">
                {editions.map((hit) => (
                  <Edition key={hit.id} hit={hit} around={around} />
                ))}
              </ul>
            </div>
          ))}
        </section>
      ))}
      {total > hits.length && (
        <p>
          <a href={href({ q: box, editions: "all", sort: "oldest" })}>
            {t("work.older", { count: total - hits.length })}
          </a>
        </p>
      )}
    </article>
  );
}
