import type { VNode } from "preact";
import type { ShelfItem } from "../../../model/directory/availability.ts";
import { plainWords } from "../../../model/directory/names.ts";
import type { Holding } from "../../../model/record/document.ts";
import { formatDate, language, t } from "../../i18n/text.ts";
import type { ShelfStatus } from "./shelf-status.ts";

type Copy = Omit<Holding, "library"> & { live?: ShelfItem };

/** A library may have a copy of each of a hundred volumes. */
const UNFOLDED = 3;

const BEST_FIRST = ["available", "reference", "on-loan", "unknown", "unavailable"];

/** The system's copies, each with what the catalogue says of its shelfmark, and then those that the system did not name. */
function withStatus(copies: Copy[], items: ShelfItem[]): Copy[] {
  const isSame = (one: Copy, other: Copy): boolean =>
    plainWords(one.shelfmark ?? "") === plainWords(other.shelfmark ?? "");
  const live = items
    .toSorted((a, b) => BEST_FIRST.indexOf(a.status) - BEST_FIRST.indexOf(b.status))
    .map((item) => {
      const alike = copies.filter((copy) => isSame(copy, item));
      // Among copies of one shelfmark, nothing says which is which.
      const { location = item.location, extent, note } = alike.length === 1 ? alike[0] : ({} as Copy);
      return { shelfmark: item.shelfmark, location, extent, note, live: item };
    });
  return [...live, ...copies.filter((copy) => !items.some((item) => isSame(copy, item)))];
}

function Status({ item: { status, due, copies } }: { item: ShelfItem }): VNode {
  const look =
    status === "available" || status === "reference" ? "badge good" : status === "unknown" ? "badge" : "badge bad";
  const text = copies
    ? t("shelf.some", copies)
    : due
      ? t("shelf.due", { date: formatDate(due) })
      : t(`shelf.${status}`);
  return <span class={look}>{text}</span>;
}

const listed = (copies: Copy[]): VNode => (
  <ul class="copies">
    {copies.map((copy, n) => (
      <li key={n}>
        {copy.shelfmark && (
          <span>
            <span class="visually-hidden">{t("holdings.shelfmark")} </span>
            <bdi class="shelfmark">{copy.shelfmark}</bdi>
          </span>
        )}{" "}
        <bdi>{[copy.location, copy.extent, copy.note].filter(Boolean).join(" · ")}</bdi>{" "}
        {copy.onOrder && <span class="badge">{t("holdings.onOrder")}</span>}
        {copy.notForLoan && <span class="badge">{t("holdings.notForLoan")}</span>}
        {copy.live && <Status item={copy.live} />}
      </li>
    ))}
  </ul>
);

export function Copies({ copies, status }: { copies: Copy[]; status?: ShelfStatus }): VNode {
  const described = copies.filter(
    (copy) => copy.shelfmark || copy.location || copy.extent || copy.note || copy.onOrder || copy.notForLoan,
  );
  const all = typeof status === "object" ? withStatus(described, status.items) : described;
  const shown = all.length > UNFOLDED + 1 ? UNFOLDED : all.length;
  const time = (at: number): string => new Date(at).toLocaleTimeString(language(), { timeStyle: "short" });
  return (
    <>
      {shown > 0 && listed(all.slice(0, shown))}
      {shown < all.length && (
        <details class="more printed">
          <summary>{t("holdings.moreCopies", { count: all.length - shown })}</summary>
          {listed(all.slice(shown))}
        </details>
      )}
      {status && (
        <p class="hint shelf-status">
          {typeof status === "object" ? t("shelf.at", { time: time(status.at) }) : t(`shelf.${status}`)}
        </p>
      )}
    </>
  );
}
