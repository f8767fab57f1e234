import { showFreshness } from "./freshness.ts";
import { keepPlaceAcrossLanguages } from "./language-links.ts";
import { quietFor } from "./load.ts";
import { canWorkOffline } from "./site.ts";

/** Preparing for offline use waits this long after the page's own files, so that it never slows a first search. */
const QUIET_MS = 1000;

async function prepareForOffline(): Promise<void> {
  // A device that is prepared already has only a few bytes to ask for.
  while (!navigator.serviceWorker.controller && quietFor() < QUIET_MS) {
    await new Promise((wake) => setTimeout(wake, QUIET_MS - quietFor()));
  }
  const { lookAfterCopy } = await import("../offline/notices.ts");
  lookAfterCopy();
}

keepPlaceAcrossLanguages();

// Neither of these is what the reader came for, so the page goes on without them.
const freshness = document.querySelectorAll<HTMLElement>("[data-freshness]");
if (freshness.length > 0) showFreshness(freshness).catch(() => {});
if (canWorkOffline()) addEventListener("load", () => prepareForOffline().catch(() => {}));
