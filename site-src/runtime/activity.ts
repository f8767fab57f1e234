import { t } from "../i18n/text.ts";
import { setNotice } from "./notice.ts";
import { isPortable } from "./site.ts";

/** A reader who has waited this long is told why. */
const SLOW_MS = 3000;

let slow: number | undefined;
let waiting = 0;
let lastActive = performance.now();

export function noteActivity(): void {
  lastActive = performance.now();
}

/** Marks `work` as something that the reader is waiting for. */
export function awaited<Value>(work: Promise<Value>): Promise<Value> {
  if (waiting++ === 0 && !isPortable()) {
    slow = window.setTimeout(() => setNotice("waiting", { text: t("build.slow") }), SLOW_MS);
  }
  return work.finally(() => {
    noteActivity();
    if (--waiting > 0) return;
    clearTimeout(slow);
    setNotice("waiting", undefined);
  });
}

/** For how many milliseconds the reader has neither typed nor waited for anything. */
export const quietFor = (): number => (waiting > 0 ? 0 : performance.now() - lastActive);
