// The short form of bench/nights: one night for each kind of fault, or for several at once.
import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { Trial } from "../../bench/nights/trial.ts";
import { seededRandom } from "../../bench/random.ts";
import { folder } from "../support/folder.ts";
import { needs } from "../support/needs.ts";

const trial = new Trial(folder(), seededRandom(1));
await trial.start();
afterAll(() => trial.stop());
const changed = ["north", "south", "east"];

async function livesThrough(events, status) {
  const outcome = await trial.night({ changed, ...events });
  expect({ broken: outcome.broken, status: outcome.status }, outcome.summary).toEqual({ broken: [], status });
}

test.each([
  ["no fault", {}, 0],
  ["a lost cache, a server down and a short export", { lostCache: true, serverDown: "south", shortExport: "east" }, 3],
  ["kill -9", { killed: 0.1 }, 137],
  ["harmed files", { emptiedFile: "south", alteredRecord: "north", damagedLedger: true, serverDown: "south" }, 3],
  ["a lost file and a wrong clock", { lostFile: "east", wrongClock: 10 }, 0],
])("the promises hold on a night with %s", (_, events, status) => livesThrough(events, status));

const smallDisks =
  spawnSync("unshare", ["-rm", "true"]).status === 0 ? undefined : "Linux, and leave to run unshare -rm";

needs("on a full disk", [smallDisks], () => {
  test("the site and the backup stay whole", () => livesThrough({ fullDisk: 0.2 }, 1));
});
