import { formatDate, t } from "../i18n/text.ts";
import { COPY_BEHIND, FILE_LACKING } from "../runtime/build.ts";
import { type Notice, setNotice } from "../runtime/notice.ts";
import { pageUrl } from "../runtime/site.ts";
import { keeper } from "./keeper.ts";
import { formatSize } from "./size.ts";
import type { CopyStatus } from "./status.ts";

/** A page that stays open for days, as an installed app does, looks for an update this often. */
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** A notice about one build has that build in its key, so that closing it does not silence the next. */
function noticeOf({ copy, offer, work, problem, outcome }: CopyStatus): Notice | undefined {
  if (problem === "evicted" || (problem === "quota" && offer)) {
    const action: Notice["action"] = [t("offline.manage"), () => location.assign(pageUrl("offline/"))];
    return { key: `${problem}-${offer?.build}`, text: t(`offline.problem.${problem}`), action };
  }
  if (!copy) return undefined;
  if (outcome === "kept") return { key: `kept-${copy.build}`, text: t("offline.outcome.kept") };
  if (outcome === "updated") {
    const action: Notice["action"] = [t("offline.reload"), () => location.reload()];
    return { key: `updated-${copy.build}`, text: t("offline.outcome.updated"), action };
  }
  if (problem === "unreachable") {
    return { key: "unreachable", text: t("offline.answersOf", { date: formatDate(copy.saved) }) };
  }
  if (!offer || problem || (work && work.kind !== "checking")) return undefined;
  return {
    key: `offer-${offer.build}`,
    text: t("offline.updateOffer", { size: formatSize(offer.bytes) }),
    action: [t("offline.update"), () => keeper.download()],
    closeLabel: t("offline.later"),
  };
}

/** On every page but the copy's own: keeps the device's copy current, and says so when the reader has a part in it. */
export function lookAfterCopy(): void {
  if (keeper.watched) return;
  keeper.subscribe(() => setNotice("copy", noticeOf(keeper.status)));
  let checked = Date.now();
  document.addEventListener("visibilitychange", () => {
    if (document.hidden || keeper.status.work || Date.now() - checked < CHECK_EVERY_MS) return;
    checked = Date.now();
    keeper.check();
  });
  addEventListener(FILE_LACKING, () => keeper.status.copy && keeper.check(true));
  addEventListener(COPY_BEHIND, () => keeper.status.work || keeper.check());
  keeper.check();
}
