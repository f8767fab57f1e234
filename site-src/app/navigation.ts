// Moves between the app's views, and puts the focus and the scroll position where the reader expects them.
import { useLayoutEffect, useState } from "preact/hooks";
import { forgetCheck } from "../runtime/build.ts";
import { type Anchor, type Entry, entry, note, startEntry } from "../runtime/history-entry.ts";
import { pageUrl } from "../runtime/site.ts";
import { type Place, placeOf } from "./address.ts";
import { holdFocus, restorePosition } from "./position.ts";

interface Move {
  /** The same view goes on, so the focus and the scroll position stay. */
  stay?: boolean;
  replace?: boolean;
  /** What the new entry starts with. With an anchor, the reader arrives at it as if by Back. */
  entry?: Entry;
}

const SCROLL_PAUSE_MS = 120;

let show: ((address: string) => void) | undefined;
/** The query of the address that the app last knew of. */
let shown = "";
/** What to do once the view of the last move is drawn. */
let onArrival: (() => void) | undefined = () => restorePosition(entry(), false);
let scrollTimer: number | undefined;

const withoutIndex = (path: string): string => path.replace(/index\.html$/, "");

function isThisApp(url: URL): boolean {
  const front = withoutIndex(new URL(pageUrl(""), location.href).pathname);
  return url.origin === location.origin && [url, location].every(({ pathname }) => withoutIndex(pathname) === front);
}

/** Addresses that agree in these show one view, whose panels stay as they are. */
function viewOf(address: string): string {
  const place = new URLSearchParams(address);
  return JSON.stringify(["view", "record", "work", "q", "ccl"].map((name) => place.get(name)));
}

function anchorOf(link: Element | null): Anchor | undefined {
  if (!link?.matches("main a[href]")) return undefined;
  const selector = `main a[href="${CSS.escape(link.getAttribute("href") ?? "")}"]`;
  return document.querySelector(selector) === link ? { selector, top: link.getBoundingClientRect().top } : undefined;
}

function forgetScrolling(): void {
  clearTimeout(scrollTimer);
  scrollTimer = undefined;
}

function notePosition(link: Element | null = null): void {
  forgetScrolling();
  // Until its view is drawn, an entry's position is still to be restored.
  if (!onArrival) note({ scroll: scrollY, anchor: anchorOf(link) });
}

function move(url: URL, { stay, replace, entry: given }: Move): void {
  const { controls, results } = entry();
  const next = {
    ...(viewOf(url.search) === viewOf(location.search) && { controls, results }),
    ...(stay && { scroll: scrollY }),
    ...given,
  };
  try {
    if (!isThisApp(url)) throw new Error("Another page");
    startEntry(next, location.pathname + url.search, replace || url.search === location.search);
  } catch {
    location.assign(url);
    return;
  }
  const settle = stay ? holdFocus() : () => restorePosition(next, true);
  onArrival = () => {
    settle();
    note({ scroll: scrollY });
  };
  show?.(url.search);
}

/** Moves to an address made by `pageUrl`, without loading the page again if it can. */
export function go(href: string, how: Move = {}): void {
  notePosition(document.activeElement);
  move(new URL(href, location.href), how);
}

/** Corrects the address of the present view, which needs no redrawing. */
export function rewrite(href: string): void {
  note({}, location.pathname + new URL(href, location.href).search);
  shown = location.search;
}

/** `data-position` marks a hit, `data-step` another hit of the same results, and `data-return` the way back to them. */
function entryAfter(link: HTMLAnchorElement): Entry | undefined {
  const { position, step } = link.dataset;
  const { results, controls } = entry();
  if (position) {
    const { top } = link.getBoundingClientRect();
    return { results: { address: location.search, position: Number(position), top, controls } };
  }
  if (results && step) return { results: { ...results, position: Number(step) } };
  if (!results || !("return" in link.dataset)) return undefined;
  const anchor = { selector: `[data-position="${Number(results.position)}"]`, top: results.top ?? innerHeight / 3 };
  return { controls: results.controls, anchor };
}

function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest<HTMLAnchorElement>("a[href]") : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || opensElsewhere || event.defaultPrevented) return;
  notePosition(link);
  const url = new URL(link.href);
  if (link.hash || link.hreflang || !isThisApp(url)) return;
  event.preventDefault();
  move(url, { stay: "stay" in link.dataset, entry: entryAfter(link) });
}

/** The query of the page's address. It is a new object after every move, even to the same address. */
export function usePlace(): Place {
  const [place, setPlace] = useState(() => placeOf(location.search));
  useLayoutEffect(() => {
    shown = location.search;
    show = (address) => {
      shown = address;
      forgetCheck();
      setPlace(placeOf(address));
    };
    // The browser would restore the position before the view has its content.
    history.scrollRestoration = "manual";
    addEventListener("click", followLink);
    addEventListener("scroll", () => {
      forgetScrolling();
      scrollTimer = window.setTimeout(() => notePosition(), SCROLL_PAUSE_MS);
    });
    addEventListener("pagehide", () => scrollTimer && notePosition());
    addEventListener("pageshow", ({ persisted }) => persisted && restorePosition(entry(), false));
    addEventListener("popstate", () => {
      forgetScrolling();
      const left = entry();
      // A jump to a fragment is a popstate too.
      if (location.search === shown) return void (location.hash || restorePosition(left, false));
      onArrival = () => restorePosition(left, true);
      show?.(location.search);
    });
  }, []);
  return place;
}

/** To be called whenever a view is drawn with its content. */
export function arrive(): void {
  const settle = onArrival;
  onArrival = undefined;
  settle?.();
}

/** Like `useState`, but the value belongs to the history entry, and so comes back with Back or a reload. */
export function useRemembered<Value extends string | boolean>(
  name: string,
  initial: Value,
): [Value extends boolean ? boolean : string, (value: Value extends boolean ? boolean : string) => void] {
  const [, redraw] = useState({});
  const kept = entry().controls?.[name];
  return [
    (typeof kept === typeof initial ? kept : initial) as never,
    (value) => {
      note({ controls: { ...entry().controls, [name]: value } });
      redraw({});
    },
  ];
}
