import { afterEach, expect, test, vi } from "vitest";
import { createReporter } from "../../cli/progress.ts";

afterEach(() => vi.unstubAllEnvs());

function progress(ci) {
  vi.stubEnv("CI", ci).stubEnv("TERM", "xterm");
  let [written, time] = ["", 0];
  const reporter = createReporter({ isTTY: true, write: (text) => (written += text) }, () => time);
  const task = reporter.task("Indexing", { total: 100_000 });
  time = 20_000;
  task.advance(25_000);
  reporter.warn("a title with \x1b[31m in it");
  task.done();
  return written;
}

test("a terminal gets one line, redrawn with the rate and the time left", () => {
  expect(progress("")).toContain("\r\x1b[KIndexing: 25,000 records, 1,250 records/s, 25%, 1 min 0 s left\r");
});

test("a CI log gets plain lines, and no escape sequence from the data", () => {
  expect(progress("true").split("\n")).toEqual([
    "Indexing: 25,000 records, 1,250 records/s, 25%, 1 min 0 s left",
    "Warning: a title with  [31m in it",
    "Indexing: 25,000 records in 20 s",
    "",
  ]);
});
