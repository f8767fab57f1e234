import type { VNode } from "preact";
import { libraryPath } from "../../../model/directory/library.ts";
import type { UnionHolding, UnionRecord } from "../../../model/record/union-record.ts";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { AwayLink } from "./away-link.tsx";
import { type Holder, holdersOf, type Libraries, mailLink, resolverLink } from "./holders.ts";

const FEW_LIBRARIES = 6;

/** Its holders are then listed by region, and after the description, which they would push out of sight. */
export const isWidelyHeld = ({ holdings }: UnionRecord): boolean =>
  new Set(holdings.map(({ library }) => library)).size > FEW_LIBRARIES;

function Copy({ copy }: { copy: UnionHolding }): VNode {
  return (
    <li>
      {copy.shelfmark && (
        <span>
          <span class="visually-hidden">{t("holdings.shelfmark")} </span>
          <bdi class="shelfmark">{copy.shelfmark}</bdi>
        </span>
      )}{" "}
      <bdi>{[copy.location, copy.extent, copy.note].filter(Boolean).join(" · ")}</bdi>{" "}
      {copy.onOrder && <span class="badge">{t("holdings.onOrder")}</span>}
    </li>
  );
}

function HolderItem({ holder, record, mine }: { holder: Holder; record: UnionRecord; mine: boolean }): VNode {
  const { library, copies, opacs } = holder;
  const { email, openurl } = library.request ?? {};
  const described = copies.filter(
    (copy) => copy.shelfmark || copy.location || copy.extent || copy.note || copy.onOrder,
  );
  const place = [...new Set([library.city, library.province, library.region])].filter(Boolean).join(", ");
  const whose = <span class="visually-hidden"> ({library.name})</span>;
  return (
    <li class="holder">
      <div>
        <p>
          <a class="holder-name" href={pageUrl(libraryPath(library.id))}>
            <bdi>{library.name}</bdi>
          </a>{" "}
          {mine && <span class="badge good">{t("mine.title")}</span>}
        </p>
        {place && <p class="hint">{place}</p>}
        {described.length > 0 && (
          <ul class="copies">
            {described.map((copy, n) => (
              <Copy key={n} copy={copy} />
            ))}
          </ul>
        )}
      </div>
      <div class="holder-links">
        {opacs.map(({ url, collective }) => (
          <AwayLink key={url} url={url} class="button compact">
            {t(collective ? "holdings.collective" : "holdings.opac")}
            {whose}
          </AwayLink>
        ))}
        {openurl && (
          <AwayLink url={resolverLink(openurl, record)} class="button compact">
            {t("holdings.request")}
            {whose}
          </AwayLink>
        )}
        {email && (
          <a class="button compact" href={mailLink(email, record, copies)}>
            {t("holdings.mail")}
            {whose}
          </a>
        )}
      </div>
    </li>
  );
}

interface Props {
  record: UnionRecord;
  libraries: Libraries;
  myLibrary?: string;
  /** The region to which the reader's search was limited. The others are folded away. */
  region?: string;
}

export function Holdings({ record, libraries, myLibrary, region }: Props): VNode {
  const holders = holdersOf(record, libraries);
  const mine = holders.filter(({ library }) => library.id === myLibrary);
  const others = holders.filter(({ library }) => library.id !== myLibrary);
  const regions = [...new Set(others.map(({ library }) => library.region))];
  const byRegion = isWidelyHeld(record) && regions.length > 1;
  const list = (some: Holder[]): VNode => (
    <ul class="holders">
      {some.map((holder) => (
        <HolderItem key={holder.library.id} holder={holder} record={record} mine={mine.includes(holder)} />
      ))}
    </ul>
  );

  return (
    <section class="holdings" aria-labelledby="holdings">
      <h2 id="holdings" tabIndex={-1}>
        {t("holdings.title")} <span class="count">{t("app.libraries", { count: holders.length })}</span>
      </h2>
      {byRegion ? mine.length > 0 && list(mine) : list([...mine, ...others])}
      {byRegion &&
        regions.map((name) => {
          const there = others.filter(({ library }) => library.region === name);
          return (
            <details key={name} class="fold" open={!region || name === region}>
              <summary>
                {name ?? t("holdings.elsewhere")}{" "}
                <span class="count">{t("app.libraries", { count: there.length })}</span>
              </summary>
              {list(there)}
            </details>
          );
        })}
    </section>
  );
}
