import type { VNode } from "preact";
import { libraryPath } from "../../../model/directory/library.ts";
import type { UnionHolding, UnionRecord } from "../../../model/union-record.ts";
import { t } from "../../i18n/text.ts";
import { pageUrl } from "../../runtime/site.ts";
import { AwayLink } from "./away-link.tsx";
import { type Holder, holdersOf, type Libraries, mailLink, resolverLink } from "./holders.ts";

/** Up to this many libraries make one list. More are folded by region. */
const UNFOLDED = 6;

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
        {opacs.map(({ url, through }) => (
          <AwayLink key={url} url={url} class="button compact">
            {through ? t("holdings.through", { name: through }) : t("holdings.opac")}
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
  /** The region to which the reader's search was limited. */
  region?: string;
}

export function Holdings({ record, libraries, myLibrary, region }: Props): VNode {
  const holders = holdersOf(record, libraries);
  const mine = holders.filter(({ library }) => library.id === myLibrary);
  const others = holders.filter(({ library }) => library.id !== myLibrary);
  const regions = [...new Set(others.map(({ library }) => library.region))];
  const list = (some: Holder[]): VNode => (
    <ul class="holders">
      {some.map((holder) => (
        <HolderItem key={holder.library.id} holder={holder} record={record} mine={mine.includes(holder)} />
      ))}
    </ul>
  );
  const folded = (title: string, some: Holder[], open: boolean): VNode => (
    <details key={title} class="fold" open={open}>
      <summary>
        {title} <span class="count">{t("app.libraries", { count: some.length })}</span>
      </summary>
      {list(some)}
    </details>
  );

  function body(): VNode | (VNode | false)[] {
    if (holders.length <= UNFOLDED) return list([...mine, ...others]);
    if (regions.length === 1) {
      const all = [...mine, ...others];
      return [list(all.slice(0, UNFOLDED - 1)), folded(t("holdings.more"), all.slice(UNFOLDED - 1), false)];
    }
    const inRegion = (name?: string): Holder[] => others.filter(({ library }) => library.region === name);
    return [
      mine.length > 0 && list(mine),
      ...regions.map((name) =>
        folded(name ?? t("holdings.elsewhere"), inRegion(name), name !== undefined && name === region),
      ),
    ];
  }

  return (
    <section class="holdings" aria-labelledby="holdings">
      <h2 id="holdings">
        {t("holdings.title")} <span class="count">{t("app.libraries", { count: holders.length })}</span>
      </h2>
      {body()}
    </section>
  );
}
