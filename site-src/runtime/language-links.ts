import { handOver } from "./history-entry.ts";

/** The reader's place is in the query and the fragment, so a link to another language takes them along. */
function carryPlace(fragment: string): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[hreflang]:not([aria-current])")) {
    // A static record page has its translations in the app, and so its links have a query of their own.
    link.dataset.page ??= link.getAttribute("href") ?? "";
    const { page } = link.dataset;
    if (!page.includes("?")) link.setAttribute("href", page + location.search + fragment);
  }
  document.querySelector("a[hreflang][aria-current]")?.setAttribute("href", location.href);
}

export function keepPlaceAcrossLanguages(): void {
  // The app moves without an event that we could hear, so the links are mended just before they can be used.
  for (const type of ["pointerover", "focusin", "click"]) {
    const mend = ({ target }: Event): void => {
      if (!(target instanceof Element && target.closest("a[hreflang]"))) return;
      // A link that is only copied stays plain.
      carryPlace(location.hash || (type === "click" ? handOver() : ""));
    };
    addEventListener(type, mend, true);
  }
  carryPlace(location.hash);
}
