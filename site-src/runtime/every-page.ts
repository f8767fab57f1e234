import { noteActivity, quietFor } from "./activity.ts";
import { showBasketCount } from "./basket-count.ts";
import { joinDiskStorage } from "./disk-storage.ts";
import { showFreshness } from "./freshness.ts";
import { keepPlaceAcrossLanguages } from "./language-links.ts";
import { canWorkOffline } from "./site.ts";

/** Preparing for offline use waits for a lull, so that it never slows a first search: longer if one may yet come. */
const lull = (): number => (location.search === "" && document.querySelector("input") ? 3000 : 1000);

async function prepareForOffline(): Promise<void> {
  // A device that is prepared already has only a few bytes to ask for.
  while (!navigator.serviceWorker.controller && quietFor() < lull()) {
    await new Promise((wake) => setTimeout(wake, 250));
  }
  const { lookAfterCopy } = await import("../offline/notices.ts");
  lookAfterCopy();
}

keepPlaceAcrossLanguages();
joinDiskStorage();
showBasketCount();
addEventListener("storage", () => showBasketCount());
addEventListener("pageshow", ({ persisted }) => persisted && showBasketCount());
// What is folded on the screen is printed in full.
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll<HTMLDetailsElement>("details.printed:not([open])")];
  for (const fold of folded) fold.open = true;
  addEventListener("afterprint", () => folded.map((fold) => fold.removeAttribute("open")), { once: true });
});
addEventListener("input", noteActivity);

// Neither of these is what the reader came for, so the page goes on without them.
const freshness = document.querySelectorAll<HTMLElement>("[data-freshness]");
if (freshness.length > 0) showFreshness(freshness).catch(() => {});
if (canWorkOffline()) addEventListener("load", () => prepareForOffline().catch(() => {}));
