// Firefox gives each file on disk a storage of its own, so each language would have its own basket. There, every page
// exchanges the reader's lists with one hidden page, and the later change of each list wins.
import { STORAGE_PAGE } from "../../model/site/portable.ts";
import { fileUrl, isPortable, storageKey } from "./site.ts";

type Lists = Record<string, [changed: number, text: string]>;

const NAMES = ["basket", "history", "preferences"];

function readLists(keyOf: (name: string) => string): Lists {
  return Object.fromEntries(
    NAMES.flatMap((name) => {
      const text = localStorage.getItem(keyOf(name));
      return text === null ? [] : [[name, [Number(localStorage.getItem(keyOf(`${name}-changed`))), text]]];
    }),
  );
}

function takeLater(lists: Lists, keyOf: (name: string) => string): void {
  const own = readLists(keyOf);
  for (const [name, [changed, text]] of Object.entries(lists)) {
    if (own[name] && own[name][0] >= changed) continue;
    localStorage.setItem(keyOf(name), text);
    localStorage.setItem(keyOf(`${name}-changed`), String(changed));
  }
}

/** The hidden page's side. A folder that is put on the web must not tell other sites what a reader keeps. */
export function keepLists(): void {
  addEventListener("message", ({ source, data }) => {
    if (location.protocol !== "file:" || source !== parent) return;
    takeLater(data, String);
    parent.postMessage(readLists(String), "*");
  });
}

let frame: HTMLIFrameElement | undefined;

/** Sends this page's lists to the hidden page, after a change to the one that is named. */
export function shareLists(changed?: string): void {
  if (!frame) return;
  try {
    if (changed) localStorage.setItem(storageKey(`${changed}-changed`), String(Date.now()));
    frame.contentWindow?.postMessage(readLists(storageKey), "*");
  } catch {
    // Storage is switched off, which the lists' own pages tell the reader.
  }
}

export function joinDiskStorage(): void {
  if (!isPortable() || location.protocol !== "file:" || !navigator.userAgent.includes("Gecko/")) return;
  frame = Object.assign(document.createElement("iframe"), { hidden: true, src: fileUrl(STORAGE_PAGE) });
  frame.addEventListener("load", () => shareLists());
  addEventListener("pageshow", ({ persisted }) => persisted && shareLists());
  addEventListener("focus", () => shareLists());
  addEventListener("message", ({ source, data }) => {
    if (source !== frame?.contentWindow) return;
    takeLater(data, storageKey);
    dispatchEvent(new StorageEvent("storage"));
  });
  document.body.append(frame);
}
