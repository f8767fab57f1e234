/** The reader's place is in the query and the fragment, so a link to another language takes them along. */
function carryPlace(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[hreflang]")) {
    // A static record page has its translations in the app, and so its links have a query of their own.
    link.dataset.page ??= link.getAttribute("href") ?? "";
    const { page } = link.dataset;
    if (!page.includes("?")) link.setAttribute("href", page + location.search + location.hash);
  }
}

export function keepPlaceAcrossLanguages(): void {
  // The app moves without an event that we could hear, so the links are mended just before they can be used.
  for (const type of ["pointerover", "focusin", "click"]) {
    addEventListener(
      type,
      ({ target }) => target instanceof Element && target.closest("a[hreflang]") && carryPlace(),
      true,
    );
  }
  carryPlace();
}
