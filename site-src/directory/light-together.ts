/** Pointing at a region on the map or in the list, or focusing it there, marks it in both. */
export function lightTogether(): void {
  for (const type of ["pointerover", "focusin"]) {
    addEventListener(type, ({ target }) => {
      const region = target instanceof Element && target.closest("[data-region]")?.getAttribute("data-region");
      for (const each of document.querySelectorAll("[data-region]")) {
        each.toggleAttribute("data-lit", each.getAttribute("data-region") === region);
      }
    });
  }
}
