import { formatNumber } from "../i18n/text.ts";
import { storageKey } from "./site.ts";

function storedCount(): number {
  try {
    return JSON.parse(localStorage.getItem(storageKey("basket")) ?? "").records.length;
  } catch {
    return 0;
  }
}

/** Beside the menu's link to the basket, on every page. */
export function showBasketCount(count = storedCount()): void {
  document
    .querySelector('.site-nav a[href$="?view=basket"]')
    ?.setAttribute("data-count", count ? formatNumber(count) : "");
}
