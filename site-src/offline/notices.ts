import { t } from "../i18n/text.ts";
import { FILE_LACKING } from "../runtime/recover.ts";
import { pageUrl, storageKey } from "../runtime/site.ts";
import { keeper } from "./keeper.ts";
import { formatSize } from "./size.ts";
import type { CopyStatus } from "./status.ts";

interface Notice {
  kind: string;
  text: string;
  action?: [label: string, act: () => void];
}

/** A page that stays open for days, as an installed app does, looks for an update this often. */
const CHECK_EVERY_MS = 60 * 60 * 1000;

function noticeOf({ copy, offer, work, problem, outcome }: CopyStatus): Notice | undefined {
  if (problem === "evicted" || (problem === "quota" && offer)) {
    const action: Notice["action"] = [t("offline.manage"), () => location.assign(pageUrl("offline/"))];
    return { kind: problem, text: t(`offline.problem.${problem}`), action };
  }
  if (outcome === "kept") return { kind: outcome, text: t("offline.outcome.kept") };
  if (outcome === "updated") {
    return {
      kind: outcome,
      text: t("offline.outcome.updated"),
      action: [t("offline.reload"), () => location.reload()],
    };
  }
  if (copy && offer && !work && !problem) {
    const text = t("offline.updateOffer", { size: formatSize(offer.bytes) });
    return { kind: "offer", text, action: [t("offline.update"), () => keeper.download()] };
  }
  return undefined;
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

function showNotices(): void {
  const area = Object.assign(document.createElement("div"), { className: "offline-notice screen-only" });
  area.setAttribute("role", "status");
  let shown: string | undefined;

  const draw = (): void => {
    let notice = noticeOf(keeper.status);
    if (notice && sessionStorage.getItem(storageKey(`dismissed-${notice.kind}`))) notice = undefined;
    if (notice?.text === shown) return;
    shown = notice?.text;
    area.replaceChildren();
    if (!notice) return;
    const { kind, text, action } = notice;
    const dismiss = (): void => {
      sessionStorage.setItem(storageKey(`dismissed-${kind}`), "yes");
      draw();
    };
    const box = Object.assign(document.createElement("div"), { className: "notice actions" });
    box.append(Object.assign(document.createElement("span"), { textContent: text }));
    if (action) box.append(button(action[0], "compact primary", action[1]));
    box.append(button(t(kind === "offer" ? "offline.later" : "offline.dismiss"), "compact", dismiss));
    if (!area.isConnected) document.querySelector("main")?.prepend(area);
    // A screen reader announces only what changes in a region that was there before.
    setTimeout(() => text === shown && area.replaceChildren(box), 100);
  };
  keeper.subscribe(draw);
}

/** On every page but the copy's own: keeps the device's copy current, and says so when the reader has a part in it. */
export function lookAfterCopy(): void {
  if (keeper.watched) return;
  showNotices();
  let checked = Date.now();
  document.addEventListener("visibilitychange", () => {
    if (document.hidden || keeper.status.work || Date.now() - checked < CHECK_EVERY_MS) return;
    checked = Date.now();
    keeper.check();
  });
  addEventListener(FILE_LACKING, () => keeper.status.copy && keeper.check(true));
  keeper.check();
}
