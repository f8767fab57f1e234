import { noteActivity, quietFor } from "./activity.ts";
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
addEventListener("input", noteActivity);

// Neither of these is what the reader came for, so the page goes on without them.
const freshness = document.querySelectorAll<HTMLElement>("[data-freshness]");
if (freshness.length > 0) showFreshness(freshness).catch(() => {});
if (canWorkOffline()) addEventListener("load", () => prepareForOffline().catch(() => {}));
