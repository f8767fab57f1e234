import { useLayoutEffect, useState } from "preact/hooks";
import { pageUrl } from "../runtime/site.ts";

/** What an entry in the browser's history remembers beside its address. */
interface Entry {
  scroll?: number;
  /** The link by which the reader left. */
  left?: string;
  /** The address of the results that led to this record, and the record's place among them. */
  results?: { address: string; position: number };
}

interface Move {
  /** The same view goes on, so the focus and the scroll position stay. */
  stay?: boolean;
  replace?: boolean;
  results?: Entry["results"];
}

let show: ((address: string) => void) | undefined;
/** The query of the address that the app last knew of. */
let shown = "";
let arrival: "first" | "forward" | "stay" | "back" | undefined = "first";

export const entry = (): Entry => history.state ?? {};

const withoutIndex = (path: string): string => path.replace(/index\.html$/, "");

function isThisApp(url: URL): boolean {
  const front = withoutIndex(new URL(pageUrl(""), location.href).pathname);
  return url.origin === location.origin && [url, location].every(({ pathname }) => withoutIndex(pathname) === front);
}

/** Moves to an address made by `pageUrl`, without loading the page again if it can. */
export function go(href: string, { stay, replace, results }: Move = {}): void {
  const url = new URL(href, location.href);
  try {
    if (!isThisApp(url)) throw new Error("Another page");
    const left = document.activeElement?.getAttribute("href") ?? undefined;
    history.replaceState({ ...entry(), scroll: scrollY, left }, "");
    const method = replace || url.search === location.search ? "replaceState" : "pushState";
    history[method]({ results: stay ? entry().results : results }, "", location.pathname + url.search);
  } catch {
    // Some browsers also refuse to change the address of a file on disk.
    location.assign(url);
    return;
  }
  arrival = stay ? "stay" : "forward";
  show?.(url.search);
}

/** Corrects the address of the present view, which needs no redrawing. */
export function rewrite(href: string): void {
  try {
    history.replaceState(entry(), "", location.pathname + new URL(href, location.href).search);
    shown = location.search;
  } catch {
    // Safari allows a hundred of these in ten seconds. The next one makes up for this.
  }
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || opensElsewhere || event.defaultPrevented || link.hash || link.hreflang) return;
  if (!isThisApp(new URL(link.href))) return;
  event.preventDefault();
  const { stay, position, results = location.search } = link.dataset;
  go(link.href, {
    stay: stay !== undefined,
    results: position === undefined ? undefined : { address: results, position: Number(position) },
  });
}

/** The query of the page's address. It is a new object after every move, even to the same address. */
export function usePlace(): URLSearchParams {
  const [place, setPlace] = useState(() => new URLSearchParams(location.search));
  useLayoutEffect(() => {
    shown = location.search;
    show = (address) => {
      shown = address;
      setPlace(new URLSearchParams(address));
    };
    addEventListener("click", followLink);
    addEventListener("popstate", () => {
      // A jump to a fragment is a popstate too.
      if (location.search === shown) return;
      arrival = "back";
      show?.(location.search);
    });
  }, []);
  return place;
}

/** Puts the focus and the scroll position where the reader expects them, once the view of a move is drawn. */
export function arrive(): void {
  const how = arrival;
  arrival = undefined;
  if (!how || (how === "stay" && document.activeElement !== document.body)) return;
  const { scroll = 0, left } = entry();
  if (how === "first") {
    if (scroll) scrollTo(0, scroll);
    return;
  }
  const link = how === "back" && left && document.querySelector<HTMLElement>(`main a[href="${CSS.escape(left)}"]`);
  (link || document.querySelector<HTMLElement>("main h1"))?.focus({ preventScroll: true });
  if (how !== "stay") scrollTo(0, how === "back" ? scroll : 0);
}
