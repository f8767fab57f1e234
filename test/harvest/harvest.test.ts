import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { memberStatuses } from "../../harvest/status.ts";
import { WorkerPool } from "../../io/workers/pool.ts";
import { UsageError } from "../../model/errors.ts";
import { lockStore } from "../../project/lock.ts";
import { faultServer } from "../support/faults.ts";
import { folder } from "../support/folder.ts";
import { books, consortium, deletion, titlesOf } from "../support/harvest.ts";
import { book, iso2709 } from "../support/marc.ts";

const at = (time) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
afterEach(() => vi.useRealTimers());

const one = (records, member = {}, harvest = {}) =>
  consortium(
    { harvest, members: [{ id: "m", sources: [{ file: "*.mrc" }], ...member }] },
    { "a.mrc": iso2709(records) },
  );

describe("a harvest that removes records", () => {
  test.each([
    [100, 80, {}, {}, "updated"],
    [100, 79, {}, {}, "held-back"],
    [50, 39, {}, {}, "held-back"],
    [49, 1, {}, {}, "updated"],
    [100, 60, {}, { maxRemoval: 40 }, "updated"],
    [100, 94, { maxRemoval: 5 }, { maxRemoval: 40 }, "held-back"],
    [10, 5, {}, { maxRemovalFrom: 10 }, "held-back"],
  ])("from %i to %i, with %j and %j, is %s", async (before, after, member, harvest, status) => {
    const made = one(books(before), member, harvest);
    await made.harvest();
    made.write({ "a.mrc": iso2709(books(after)) });
    expect(await made.harvest()).toMatchObject({ status, records: status === "updated" ? after : before });
  });

  test("is held back every night until it is accepted", async () => {
    const made = one(books(60));
    await made.harvest();
    made.write({ "a.mrc": iso2709(books(10, { title: "Revised" })) });
    for (let night = 0; night < 2; night++) {
      expect((await made.harvest()).failures[0].message).toMatch(/remove 50 of 60 .* harvest m --accept-removals/);
      expect(await made.titles()).toEqual(titlesOf(books(60)));
    }
    expect(await made.harvest({ acceptRemovals: true })).toMatchObject({ status: "updated", removed: 50, changed: 10 });
    expect((await made.harvest()).status).toBe("unchanged");
  });

  test.each([
    ["by deletions", { "b.mrc": iso2709(books(30).map(deletion)) }],
    ["by new ids", { "a.mrc": iso2709(books(60, { id: "new" })) }],
  ])("is held back when it does so %s", async (_, files) => {
    const made = one(books(60));
    await made.harvest();
    made.write(files);
    expect((await made.harvest()).status).toBe("held-back");
  });
});

describe("history", () => {
  test("gives the catalogue of any night within the time that it is kept", async () => {
    const made = one(books(3), {}, { keepVersions: 30 });
    const nights = { "2025-01-01": books(3), "2025-01-10": books(2, { title: "Revised" }), "2025-02-01": books(4) };
    for (const [day, records] of Object.entries(nights)) {
      at(`${day}T02:00Z`);
      made.write({ "a.mrc": iso2709(records) });
      await made.harvest();
    }
    for (const [day, records] of Object.entries(nights)) {
      expect(await made.titles("m", Date.parse(`${day}T12:00Z`))).toEqual(titlesOf(records));
    }
    const firstSeen = (key) =>
      made.withStore((store) => new Date(store.header(key).firstSeen).toISOString().slice(0, 10));
    expect([await firstSeen("r1"), await firstSeen("r3"), await firstSeen("r4")]).toEqual([
      "2025-01-01",
      "2025-01-01",
      "2025-02-01",
    ]);

    at("2025-02-15T02:00Z");
    await made.harvest();
    expect(await made.withStore((store) => store.span().earliest)).toBe(Date.parse("2025-01-10T02:00Z"));
    expect(await made.titles("m", Date.parse("2025-01-10T02:00Z"))).toEqual(["Revised 1", "Revised 2"]);
  });
});

describe("a member with a schedule", () => {
  test("waits its turn, allowing for a job that starts early", async () => {
    const made = one(books(1), { schedule: "weekly" });
    const statusOn = async (time, options) => at(time) && (await made.harvest(options)).status;
    expect(await statusOn("2025-01-01T03:10Z")).toBe("updated");
    expect(await statusOn("2025-01-07T03:10Z")).toBe("not-due");
    expect(await statusOn("2025-01-07T03:10Z", { members: ["m"], due: true })).toBe("not-due");
    expect(await statusOn("2025-01-08T02:20Z")).toBe("unchanged");
    expect(await statusOn("2025-01-09T02:20Z", { members: ["m"] })).toBe("unchanged");
    expect(await statusOn("2025-01-10T02:20Z", { full: true })).toBe("unchanged");
  });

  test("is due at once after a failure, or an edit to its sources", async () => {
    const made = one(books(1), { schedule: "3 days" });
    await made.harvest();
    made.configure({ members: [{ id: "m", schedule: "3 days", sources: [{ file: "b.mrc" }] }] });
    expect((await made.harvest()).status).toBe("failed");
    made.write({ "b.mrc": iso2709(books(2)) });
    expect((await made.harvest()).status).toBe("updated");
    expect((await made.harvest()).status).toBe("not-due");
  });
});

test("status tells the last success apart from the last attempt", async () => {
  const made = one(books(3));
  expect(memberStatuses(await made.project(), true)).toMatchObject([{ state: "never-harvested", lastSuccess: null }]);
  at("2025-01-01T02:00Z");
  await made.harvest();
  at("2025-01-02T02:00Z");
  made.write({ "a.mrc": "ruined" });
  await made.harvest();
  expect(memberStatuses(await made.project(), true)).toMatchObject([
    {
      id: "m",
      state: "failed",
      lastSuccess: "2025-01-01T02:00:00.000Z",
      lastAttempt: "2025-01-02T02:00:00.000Z",
      ageSeconds: 86_400,
      records: 3,
      lastError: { kind: "data", message: expect.stringContaining("a.mrc") },
      problems: [],
    },
  ]);
});

test.each([
  ["an unknown member", [{ file: "a.mrc" }], ["n"], /no member "n".*nearest is "m"/],
  [
    "an unset secret",
    [{ url: "http://127.0.0.1:1/", token: "$" + "{SCHEDARIO_UNSET}" }],
    [],
    /SCHEDARIO_UNSET is not set/,
  ],
  ["two addresses in a source", [{ file: "a.mrc", url: "http://127.0.0.1:1/" }], [], /start another source/],
  ["a setting of another protocol", [{ file: "a.mrc", prefix: "marc21" }], [], /means nothing to a "file" source/],
])("%s is a mistake of usage, and touches nothing", async (_, sources, members, message) => {
  const made = consortium(sources);
  const error = await made.harvest({ members }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
  expect(existsSync(made.store)).toBe(false);
});

test("the lock keeps a second run out, and ends with a killed one", async () => {
  const store = folder();
  const script = `const { lockStore } = await import(${JSON.stringify(new URL("../../project/lock.ts", import.meta.url).href)});
    globalThis.release = lockStore(process.argv[1]); console.log("held"); process.stdin.resume();`;
  const holder = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, store]);
  await once(holder.stdout, "data");
  expect(() => lockStore(store)).toThrow(/another run is using it/);
  holder.kill("SIGKILL");
  await once(holder, "exit");
  const release = lockStore(store);
  expect(() => lockStore(store)).toThrow(/another run/);
  release();
  lockStore(store)();
});

test("members with large files are read on other threads, with the same outcome and warnings", async () => {
  const record = (id) => book({ id, title: id, more: [`500 ## $a${"word ".repeat(1900)}`] });
  const large = iso2709(Array.from({ length: 450 }, (_, index) => record(`r${index}`)));
  const members = ["whole", "cut", "small"].map((id) => ({ id, sources: [{ file: `${id}.mrc` }] }));
  const made = consortium(
    { members },
    { "whole.mrc": large, "cut.mrc": large.subarray(0, -9600), "small.mrc": iso2709(books(2)) },
  );
  const threads = new WorkerPool(2);
  const run = vi.spyOn(threads, "run");
  try {
    const outcomes = await made.harvestAll({ threads });
    expect(outcomes.map(({ member, records }) => [member, records])).toEqual([
      ["whole", 450],
      ["cut", 449],
      ["small", 2],
    ]);
    expect(made.warnings).toEqual([expect.stringContaining("cut: cut.mrc is cut short")]);
    await made.harvestAll({ threads });
    expect(run.mock.calls.map(([, { member }]) => member.id)).toEqual(["whole", "cut"]);
  } finally {
    await threads.close();
  }
});

test("at the deadline a source that has not ended fails, and a member that had no turn goes first next time", async () => {
  const server = await faultServer(books(12));
  const members = [
    { id: "slow", sources: [server.sources.oai] },
    { id: "m", sources: [{ file: "a.mrc" }] },
  ];
  const made = consortium({ harvest: { concurrency: 1 }, members }, { "a.mrc": iso2709(books(2)) });
  const untilDeadline = () => {
    vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
    // The time runs out while the second page is being asked for.
    server.fault = ({ query }) => void (query.resumptionToken && vi.advanceTimersByTime(30_000));
    return made.harvestAll({ deadline: Date.now() + 30_000 });
  };
  const failure = (words) => ({ failures: [{ kind: "timed-out", message: expect.stringContaining(words) }] });
  expect(await untilDeadline()).toMatchObject([failure("read to its end"), failure("before this source's turn")]);
  expect(await untilDeadline()).toMatchObject([{ status: "failed" }, { status: "updated", records: 2 }]);
  vi.useRealTimers();
  server.fault = undefined;
  expect(await made.harvest()).toMatchObject({ status: "updated", records: 12 });
});
