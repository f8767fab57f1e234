import { cpSync, existsSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { generateIdentity } from "age-encryption";
import { beforeAll, expect, test } from "vitest";
import { runNight } from "../../cli/nightly/night.ts";
import { summaryOf } from "../../cli/nightly/summary.ts";
import { build, harvest, openCatalogue } from "../../index.ts";
import { silentReporter } from "../../model/progress.ts";
import { schedario } from "../support/cli.ts";
import { books, consortium } from "../support/harvest.ts";
import { deadPort, stalledServer, webServer } from "../support/live-targets.ts";
import { iso2709 } from "../support/marc.ts";

const MEMBERS = ["open", "closed"].map((id) => ({ id, mirror: id === "open", sources: [{ file: `${id}.mrc` }] }));
const CONFIG = { site: { recordPages: 0 }, harvest: { retries: 0, proxy: "none" }, members: MEMBERS };
const BACKUP = { to: "backups", passphrase: await generateIdentity() };
const exportOf = (title, count) => iso2709(books(count, { title }));

const first = consortium(
  { ...CONFIG, backup: BACKUP },
  { "open.mrc": exportOf("Open", 60), "closed.mrc": exportOf("Closed", 60) },
);
const night = async (made, options) => runNight(await made.project(), { harvest: true, ...options }, silentReporter);
let published;

beforeAll(async () => {
  expect(await night(first)).toMatchObject({ status: 0, faults: [], warnings: [], backup: { kept: 1 } });
  published = await first.published();
});

/** The consortium after its first night, less those files. */
function without(paths, config = CONFIG) {
  const made = consortium([]);
  cpSync(first.root, made.root, { recursive: true });
  made.configure(config);
  for (const path of paths) rmSync(join(made.root, path), { recursive: true });
  return made;
}
const manifestOf = ({ out }) => readFileSync(join(out, "mirror/mirror.json"), "utf8");

test("with no store, run recovers the ledger and a mirrored member from the last site", async () => {
  const made = without(["store", "open.mrc"]);
  expect((await schedario(made.root, ["run"])).status).toBe(3);
  expect(await made.published()).toEqual(published);
});

test.each([
  ["the store and its export are gone", ["store", "closed.mrc"], {}],
  ["the store is gone and its export is short", ["store"], { "closed.mrc": exportOf("Closed", 5) }],
  ["its file is empty and its export is gone", ["closed.mrc"], { "store/closed.sqlite": "" }],
])("a member does not leave the site when %s", async (_, lost, files) => {
  const made = without(lost);
  made.write(files);
  expect((await harvest(made.config))[1].failures).toHaveLength(1);
  await expect(build(made.config)).rejects.toThrow(/has records of closed.*site was left as it is/s);
  await expect(made.export({ format: "backup" })).rejects.toThrow(/closed.*No backup was made/);
  expect(manifestOf(made)).toBe(manifestOf(first));
});

test("a short export that was taken with no site in sight stops the build, until it is accepted", async () => {
  const made = without(["store"]);
  made.write({ "closed.mrc": exportOf("Closed", 5) });
  await made.harvestAll();
  await expect(build(made.config)).rejects.toThrow(/has 60 records of closed, and the store only 5/);
  await harvest({ config: made.config, members: ["closed"], acceptRemovals: true });
  expect((await build(made.config)).records).toBe(65);
});

test("a store that is older than the site neither loses ids nor publishes its older records", async () => {
  const made = without([]);
  made.write({ "closed.mrc": exportOf("Closed", 61) });
  await night(made);
  const newest = (await made.published()).find(({ title }) => title === "Closed 61");
  cpSync(first.store, made.store, { recursive: true });
  rmSync(join(made.root, "closed.mrc"));
  const held = await night(made);
  expect([held.status, held.faults.at(-1)]).toEqual([1, expect.stringMatching(/newer records of closed/)]);
  expect(held.warnings).toContainEqual(expect.stringMatching(/ledger.*out of date/));
  expect(await (await openCatalogue(made.out)).record(newest.id)).toEqual(newest);
});

test("a damaged backup gives way to the one before it", async () => {
  const made = without([], { ...CONFIG, backup: BACKUP });
  const { name } = (await night(made)).backup;
  truncateSync(join(made.root, "backups", name), 900);
  rmSync(made.store, { recursive: true });
  const summary = summaryOf(await night(made, { harvest: false }));
  expect(summary).toMatch(/no faults.*000002.* is not a whole.*Recovered from the backup schedario-000001/s);
});

test("records from the site's mirror give way to the backup, once that can be reached again", async () => {
  const made = without(["store", "open.mrc"], { ...CONFIG, backup: { ...BACKUP, to: "closed.mrc/away" } });
  expect((await night(made)).warnings.join()).toMatch(/Nothing could be recovered from the backup.*had lost open/);
  made.configure({ ...CONFIG, backup: BACKUP });
  expect((await night(made)).warnings.join()).toMatch(/Recovered from the backup.*: open\..*has history of closed/);
  expect(await made.export({ member: "open", format: "original" })).toEqual(exportOf("Open", 60));
});

test("with no ledger, a site that is down stops the night, and one behind a sign-in page does not", async () => {
  const made = without(["store", "dist"]);
  const down = await night(made, { site: `http://${await deadPort()}/` });
  expect([down.status, down.faults, existsSync(made.out)]).toEqual([
    1,
    [expect.stringMatching(/links would break/)],
    false,
  ]);
  const host = await webServer(({ url }, response) =>
    url === "/users/sign_in"
      ? response.end("<html>Sign in")
      : response.writeHead(302, { location: "/users/sign_in" }).end(),
  );
  expect(await made.restore(`http://${host}/`, { ifPublished: true })).toEqual({ members: [] });
  const { status, warnings } = await night(made, { site: `http://${host}/`, member: "open", handOver: made.out });
  expect([status, warnings]).toEqual([0, [expect.stringMatching(/asks readers to sign in/)]]);
});

test("one member's removals are accepted, and another's are still held back", async () => {
  const made = without([]);
  made.write({ "open.mrc": exportOf("Open", 5), "closed.mrc": exportOf("Closed", 5) });
  const { status, build } = await night(made, { acceptRemovals: ["open"] });
  expect([status, build.members.map((member) => member.published)]).toEqual([3, [5, 60]]);
  await expect(night(made, { acceptRemovals: ["opn"] })).rejects.toThrow(/opn/);
});

test("when the time budget is spent, the rest is published; a backup that fails is a fault", async () => {
  const slow = { id: "slow", sources: [{ url: `http://${await stalledServer()}/all.mrc`, timeout: 3600 }] };
  const made = without([], { ...CONFIG, members: [...MEMBERS, slow], backup: { ...BACKUP, to: "open.mrc/x" } });
  const { status, stdout } = await schedario(made.root, ["nightly", "--time-budget", "2s"]);
  expect(stdout).toMatch(/120 union records.*slow: timed out.*The backup failed: open.mrc\/x/s);
  expect(status).toBe(3);
});
