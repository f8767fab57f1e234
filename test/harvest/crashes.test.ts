// A few of the trials that bench/crashes.ts runs by the dozen, and kills at moments that the test picks itself.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { beforeAll, describe, expect, test } from "vitest";
import { CrashTrials } from "../../bench/crash-trials.ts";
import { seededRandom } from "../../bench/random.ts";
import { memberStatuses } from "../../harvest/status.ts";
import { BIN } from "../support/cli.ts";
import { faultServer } from "../support/faults.ts";
import { folder } from "../support/folder.ts";
import { books, consortium, titlesOf } from "../support/harvest.ts";
import { needs } from "../support/needs.ts";

const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "none", folder()]).status === 0;

describe("a run leaves a whole store and site, and the next gives the undisturbed site", () => {
  const trials = new CrashTrials(folder(), 100);
  const random = seededRandom(4);
  beforeAll(() => trials.prepare());

  test.each([0, 1])("when it is killed on night %i", async (night) => {
    expect((await trials.kill(night, 0.3 + 0.6 * random())).faults).toEqual([]);
  });

  needs(
    "on a disk of its own",
    [canMount ? undefined : "unshare (util-linux), and leave to mount a tmpfs with it"],
    () => {
      test("when the disk fills", async () => {
        expect(await trials.fillDisk(1, 0.5)).toEqual({ struck: true, site: "old", faults: [] });
      });
    },
  );
});

test("an OAI-PMH harvest that is killed shows nothing of itself, and goes on from its last page", async () => {
  const server = await faultServer(books(3));
  const made = consortium([{ ...server.sources.oai, reconcile: 0 }]);
  await made.harvest();
  server.records = books(23, { title: "Revised" });
  const run = spawn(process.execPath, [BIN, "harvest"], { cwd: made.root, stdio: "ignore" });
  server.fault = ({ offset }) => (offset === 15 ? run.kill("SIGKILL") : undefined);
  expect(await once(run, "exit")).toEqual([null, "SIGKILL"]);
  expect(memberStatuses(await made.project(), true)).toMatchObject([{ records: 3, problems: [] }]);
  expect(await made.titles()).toEqual(titlesOf(books(3)));

  Object.assign(server, { fault: undefined, requests: [] });
  await made.harvest();
  expect(server.requests.flatMap(({ offset }) => offset ?? [])).toEqual([15, 20]);
  expect(await made.titles()).toEqual(titlesOf(server.records));
});
