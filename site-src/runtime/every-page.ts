/** The reader's place is in the query and the fragment, so a link to another language takes them along. */
function carryPlace(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[hreflang]")) {
    const page = (link.getAttribute("href") ?? "").replace(/[?#].*/s, "");
    link.setAttribute("href", page + location.search + location.hash);
  }
}

// The app moves without an event that we could hear, so the links are mended just before they can be used.
for (const type of ["pointerover", "focusin", "click"]) {
  addEventListener(
    type,
    ({ target }) => target instanceof Element && target.closest("a[hreflang]") && carryPlace(),
    true,
  );
}
carryPlace();
