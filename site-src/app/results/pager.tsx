import type { VNode } from "preact";
import { formatNumber, t } from "../../i18n/text.ts";
import { href, PAGE_SIZE, type Place, pageOf } from "../address.ts";
import { Icon } from "../parts/icon.tsx";

export function Pager({ place, total }: { place: Place; total: number }): VNode | null {
  const last = Math.ceil(total / PAGE_SIZE);
  const page = pageOf(place);
  if (last <= 1) return null;
  const to = (number: number): string => href({ page: number > 1 ? String(number) : undefined }, place);
  const numbers = [...new Set([1, page - 1, page, page + 1, last])].filter((number) => number >= 1 && number <= last);
  return (
    <nav class="pager" aria-label={t("results.pages")}>
      {page > 1 && (
        <a class="button" rel="prev" href={to(page - 1)}>
          <Icon name="previous" />
          {t("app.previous")}
        </a>
      )}
      <ol>
        {numbers.map((number, n) => (
          <li key={number} class={n > 0 && number > numbers[n - 1] + 1 ? "after-gap" : undefined}>
            <a
              href={to(number)}
              aria-label={t("results.page", { page: number })}
              aria-current={number === page ? "page" : undefined}
            >
              {formatNumber(number)}
            </a>
          </li>
        ))}
      </ol>
      {page < last && (
        <a class="button" rel="next" href={to(page + 1)}>
          {t("app.next")}
          <Icon name="next" />
        </a>
      )}
    </nav>
  );
}
