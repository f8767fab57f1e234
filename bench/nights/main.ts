// Lives through many nights of seeded faults, and checks the site, its record ids and the backup after each.
// Usage: npx tsx bench/nights/main.ts [NIGHTS] [SEED]. The full disks need Linux and unshare.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "../random.ts";
import { randomEvents } from "./faults.ts";
import { Trial } from "./trial.ts";

const [nights = 100, seed = 1] = process.argv.slice(2).map(Number);
const random = seededRandom(seed);
const folder = mkdtempSync(join(tmpdir(), "schedario-nights-"));
const trial = new Trial(folder, random);
const tally = new Map<string, number>();
let broken = 0;
try {
  await trial.start();
  for (let night = 0; night <= nights; night++) {
    // The site is first published on a night with no fault, which is not counted.
    const outcome = await trial.night(night === 0 ? {} : randomEvents(random, night));
    for (const what of night === 0 ? [] : [...outcome.struck, outcome.deployed ? "deployed" : "site left"]) {
      tally.set(what, (tally.get(what) ?? 0) + 1);
    }
    console.log(`night ${night}: status ${outcome.status}; ${outcome.struck.join(", ") || "no fault"}`);
    if (outcome.broken.length > 0) console.log(`BROKEN: ${outcome.broken.join("; ")}\n${outcome.summary}`);
    broken += outcome.broken.length;
  }
  console.log(
    [...tally]
      .sort()
      .map(([what, count]) => `${what}: ${count}`)
      .join("\n"),
  );
  console.log(`${nights} nights, ${trial.judge.ids.size} record ids: ${broken} promises broken`);
  process.exitCode = broken > 0 ? 1 : 0;
} finally {
  trial.stop();
  rmSync(folder, { recursive: true, force: true });
}
