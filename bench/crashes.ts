// Kills `run` at seeded random moments, and runs it on disks that are too small.
// Usage: npx tsx bench/crashes.ts [KILLS] [DISKS] [RECORDS A MEMBER] [SEED]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CrashTrials } from "./crash-trials.ts";
import { seededRandom } from "./random.ts";

const [kills = 50, disks = 12, records = 5000, seed = 1] = process.argv.slice(2).map(Number);
const random = seededRandom(seed);
const folder = mkdtempSync(join(tmpdir(), "schedario-crashes-"));
const trials = new CrashTrials(folder, records);
let faults = 0;
try {
  await trials.prepare();
  for (const [fault, wanted] of [
    ["kill", kills],
    ["fillDisk", disks],
  ] as const) {
    // A run that ends before its fault comes proves nothing, so another is tried.
    for (let struck = 0, tried = 0; struck < wanted; tried++) {
      if (tried >= 3 * wanted) throw new Error(`Only ${struck} of ${tried} runs met their fault.`);
      const [night, share] = [tried % 2, random()];
      const trial = await trials[fault](night, share);
      struck += Number(trial.struck);
      faults += trial.faults.length;
      const outcome = trial.faults.join("; ") || "whole";
      console.log(
        `${fault}, night ${night + 1}, at ${share.toFixed(3)}: ${trial.struck ? "struck" : "missed"}, site ${trial.site}, ${outcome}`,
      );
    }
  }
  console.log(`${kills} kills and ${disks} full disks: ${faults} faults`);
  process.exitCode = faults > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
