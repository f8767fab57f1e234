import type { Entry } from "../runtime/history-entry.ts";

const FOCUSABLE = "h1, a[href], button, input, select, summary";

/** How long a restored position is defended against parts of the view that load late. */
const HOLD_MS = 3000;

let release = (): void => {};
for (const type of ["wheel", "pointerdown", "keydown", "popstate"]) addEventListener(type, () => release(), true);

const focusHeading = (): void => document.querySelector<HTMLElement>("main h1")?.focus({ preventScroll: true });

/** Scrolls to where an entry was left, or to the top of a new one. `moved`: the view has changed under the focus. */
export function restorePosition({ anchor, scroll = 0 }: Entry, moved: boolean): void {
  release();
  const link = anchor && document.querySelector<HTMLElement>(anchor.selector);
  if (link) link.focus({ preventScroll: true });
  else if (moved) focusHeading();
  if (!link && !scroll) {
    if (moved) scrollTo(0, 0);
    return;
  }
  const apply = (): void => scrollTo(0, link ? scrollY + link.getBoundingClientRect().top - anchor.top : scroll);
  apply();
  let height = document.body.scrollHeight;
  const growth = new ResizeObserver(() => {
    if (document.body.scrollHeight !== height) apply();
    height = document.body.scrollHeight;
  });
  growth.observe(document.body);
  const timer = setTimeout(() => release(), HOLD_MS);
  release = () => {
    growth.disconnect();
    clearTimeout(timer);
  };
}

/**
 * Notes where the focus is before a view is redrawn. The function that it returns keeps that part of the page where it
 * was on the screen, and gives the focus to a neighbour if the control that had it has gone.
 */
export function holdFocus(): () => void {
  release();
  const around: [part: Element, top: number][] = [];
  for (let part = document.activeElement; part?.closest("main"); part = part.parentElement) {
    around.push([part, part.getBoundingClientRect().top]);
  }
  const firstControl = (part: Element): HTMLElement | undefined =>
    [...part.querySelectorAll<HTMLElement>(FOCUSABLE)].find((control) => control.offsetParent);
  return () => {
    const isLost = document.activeElement === document.body;
    const [part, top = 0] = around.find(([each]) => each.isConnected && (!isLost || firstControl(each))) ?? [];
    if (!part) return void (isLost && focusHeading());
    scrollBy(0, part.getBoundingClientRect().top - top);
    if (isLost) firstControl(part)?.focus({ preventScroll: true });
    document.activeElement?.scrollIntoView({ block: "nearest" });
  };
}
