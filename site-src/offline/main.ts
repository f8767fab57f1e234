import { formatDate, t } from "../i18n/text.ts";
import { canWorkOffline } from "../runtime/site.ts";
import { keeper } from "./keeper.ts";
import { formatSize } from "./size.ts";
import type { CopyStatus } from "./status.ts";

const part = <Kind extends HTMLElement>(name: string): Kind => document.getElementById(`offline-${name}`) as Kind;

/** Shows a part with this text, or hides it. Unchanged text is left alone, or a screen reader would repeat it. */
function say(name: string, text: string | false | undefined): void {
  const element = part(name);
  element.hidden = !text;
  if (text && element.textContent !== text) element.textContent = text;
}

function summary({ copy, offer, work, outcome }: CopyStatus): string {
  if (work && work.kind !== "checking") return t(`offline.work.${work.kind}`);
  const done = outcome ? `${t(`offline.outcome.${outcome}`)} ` : "";
  if (copy && offer) return done + t("offline.updateOffer", { size: formatSize(offer.bytes) });
  if (copy) return done || t("offline.outcome.kept");
  if (!offer) return work ? t("offline.work.checking") : done + t("offline.none");
  const sizes = { size: formatSize(offer.total), left: formatSize(offer.bytes) };
  return done + t(offer.begun ? "offline.begun" : "offline.offer", sizes);
}

function draw(): void {
  const { copy, offer, work, problem } = keeper.status;
  const busy = work !== undefined && work.kind !== "checking";
  const focused = document.activeElement;

  say("summary", summary(keeper.status));
  // A whole copy has no need of the host.
  say("problem", problem && !(copy && problem === "unreachable") && t(`offline.problem.${problem}`));
  part("progress").hidden = !busy || work.total === 0;
  if (busy && work.total > 0) {
    Object.assign(part<HTMLProgressElement>("bar"), { max: work.total, value: work.done });
    say("amount", t("offline.amount", { done: formatSize(work.done), total: formatSize(work.total) }));
  }
  part("copy").hidden = !copy;
  if (copy) {
    say("date", formatDate(copy.saved));
    say("size", formatSize(copy.bytes));
    say("storage", t(copy.persistent ? "offline.persistent" : "offline.evictable"));
  }
  say("download", !busy && offer && t(copy ? "offline.update" : offer.begun ? "offline.resume" : "offline.keep"));
  part("pause").hidden = work?.kind !== "downloading";
  part("verify").hidden = busy || !copy;
  part("remove").hidden = busy || !(copy || problem === "evicted" || problem === "quota" || offer?.begun);

  // A button that has just been hidden would drop the focus to the top of the page.
  if (focused instanceof HTMLButtonElement && focused.hidden) part("summary").focus();
}

if (canWorkOffline()) {
  keeper.watched = true;
  keeper.subscribe(draw);
  for (const action of ["download", "pause", "verify"] as const) {
    part(action).addEventListener("click", () => keeper[action]());
  }
  part("remove").addEventListener("click", () => {
    const isCutOff = !navigator.onLine || keeper.status.problem === "unreachable";
    if (confirm(t(isCutOff ? "offline.confirmOffline" : "offline.confirm"))) keeper.remove();
  });
  keeper.check();
} else {
  say("summary", t(isSecureContext ? "offline.problem.storage" : "offline.insecure"));
}
