// The one strip, at the foot of the window, that tells the reader about the connection and the age of the answers.
import { t } from "../i18n/text.ts";
import { storageKey } from "./site.ts";

export interface Notice {
  text: string;
  /** Once closed, a notice with this key does not return in this tab. Without a key it cannot be closed. */
  key?: string;
  closeLabel?: string;
  action?: [label: string, act: () => void];
}

/** Of the notices that stand at once, the first in this order has the strip. */
const SOURCES = ["waiting", "copy", "build"] as const;

const standing = new Map<string, Notice | undefined>();
const closed = new Set<string>();
let area: HTMLElement | undefined;
let shown: string | undefined;

function isClosed(key: string, close = false): boolean {
  if (close) closed.add(key);
  try {
    if (close) sessionStorage.setItem(storageKey(`closed-${key}`), "yes");
    if (sessionStorage.getItem(storageKey(`closed-${key}`))) return true;
  } catch {
    // Storage is switched off, so it stays closed only on this page.
  }
  return closed.has(key);
}

function button(label: string, className: string, act: () => void): HTMLButtonElement {
  const made = Object.assign(document.createElement("button"), { type: "button", className, textContent: label });
  made.addEventListener("click", () => {
    // The button is about to go, and the focus would go with it.
    document.querySelector("main")?.focus({ preventScroll: true });
    act();
  });
  return made;
}

function draw(): void {
  let notice = SOURCES.map((source) => standing.get(source)).find(Boolean);
  if (notice?.key && isClosed(notice.key)) notice = undefined;
  const look = notice && JSON.stringify(notice);
  if (look === shown) return;
  shown = look;
  area?.replaceChildren();
  if (!notice) return;
  const { text, key, action, closeLabel = t("offline.dismiss") } = notice;
  const box = Object.assign(document.createElement("div"), { className: "notice actions" });
  box.append(Object.assign(document.createElement("span"), { textContent: text }));
  if (action) box.append(button(action[0], "compact primary", action[1]));
  if (key) box.append(button(closeLabel, "compact", () => isClosed(key, true) && draw()));
  area ??= Object.assign(document.createElement("div"), { className: "offline-notice screen-only" });
  area.setAttribute("role", "status");
  if (!area.isConnected) document.querySelector("main")?.append(area);
  // A screen reader announces only what changes in a region that was there before.
  setTimeout(() => look === shown && area?.replaceChildren(box), 100);
}

export function setNotice(source: (typeof SOURCES)[number], notice: Notice | undefined): void {
  standing.set(source, notice);
  draw();
}
