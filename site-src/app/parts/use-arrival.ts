import { useLayoutEffect } from "preact/hooks";
import { arrive } from "../navigation.ts";

/** Every view calls this with its title once it has what it shows, and with `undefined` until then. */
export function useArrival(title: string | undefined): void {
  useLayoutEffect(() => {
    if (title === undefined) return;
    const site = document.querySelector(".brand")?.textContent?.trim();
    document.title = [title, site].filter(Boolean).join(" – ");
    arrive();
    // Zotero looks for COinS again only when it is told to.
    document.dispatchEvent(new Event("ZoteroItemUpdated", { bubbles: true }));
  });
}
