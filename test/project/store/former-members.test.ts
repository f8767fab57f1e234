import { readdirSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { memberStatuses } from "../../../harvest/status.ts";
import { storedMembers } from "../../../project/store/database.ts";
import { adoptFormerMembers, forgetMember } from "../../../project/store/former-members.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { iso2709 } from "../../support/marc.ts";

afterEach(() => vi.useRealTimers());
const at = (day) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T02:00Z`) });
const [A, B] = [{ file: "a.mrc" }, { file: "b.mrc" }];
const OLD = [...books(1), ...books(3, { from: 2, title: "Volume" })];

/** `old` joined the network later than `m`, and has had one arrival since. Both have r1 and r2, and r1 is one book. */
async function twoMembers() {
  const made = consortium([A], { "a.mrc": iso2709(books(2)), "b.mrc": iso2709(OLD.slice(0, 3)) });
  at("2026-03-01");
  await made.harvest();
  made.configure({
    members: [
      { id: "m", sources: [A] },
      { id: "old", sources: [B] },
    ],
  });
  at("2026-03-02");
  await made.harvest();
  at("2026-03-03");
  made.write({ "b.mrc": iso2709(OLD) });
  await made.harvest();
  at("2026-03-04");
  const become = async (member) => {
    made.configure({ members: [member] });
    adoptFormerMembers(await made.project(), { warn() {} });
  };
  return { made, become };
}

test("a renamed member has its records and history with no harvest", async () => {
  const { made, become } = await twoMembers();
  const member = { id: "new", formerly: ["old"], sources: [B] };
  made.configure({ members: [member] });
  expect(memberStatuses(await made.project(), false)).toMatchObject([{ id: "new", records: 4 }, { id: "m" }]);
  expect(await made.export({ member: "new", format: "original" })).toEqual(iso2709(OLD));
  await become(member);
  expect(await made.export({ member: "old", format: "original" })).toEqual(iso2709(OLD));
  expect(await made.titles("new", Date.parse("2026-03-02T12:00Z"))).toEqual(titlesOf(OLD.slice(0, 3)));
  expect(await made.harvest()).toMatchObject({ status: "unchanged", records: 4 });
  expect([storedMembers(made.store), made.warnings]).toEqual([["m", "new"], []]);
});

test.each([
  ["one into the other", { id: "m", formerly: ["old"] }],
  ["under a third id", { id: "both", formerly: ["m", "old"] }],
])("two members that are joined, %s, lose no record and gain no arrival", async (_, member) => {
  const { made, become } = await twoMembers();
  await become({ ...member, sources: [A, B] });
  const check = async () => {
    expect((await made.records(member.id)).map(({ key }) => key)).toEqual(["r1", "r2", "r1#old", "r2#old", "r3", "r4"]);
    expect(Object.entries(await made.arrivals(member.id)).filter(([, day]) => day > "2026-03-01")).toEqual([
      ["Volume 4", "2026-03-03"],
    ]);
  };
  await check();
  expect(await made.harvest()).toMatchObject({ status: "unchanged", records: 6 });
  await check();
  expect(await made.withStore((store) => store.header("r1#old").findings, member.id)).toBeUndefined();
  expect(memberStatuses(await made.project(), true).flatMap(({ problems }) => problems)).toEqual([]);
});

test("the records of an absorbed member whose source is not listed stay until they come another way", async () => {
  const { made, become } = await twoMembers();
  await become({ id: "m", formerly: ["old"], sources: [A] });
  made.write({ "a.mrc": iso2709(books(2).concat(books(1, { from: 9 }))) });
  expect(await made.harvest()).toMatchObject({ added: 1, removed: 0, records: 7 });
  expect(made.warnings.splice(0)).toEqual([expect.stringMatching(/4 records of old came from b\.mrc/)]);

  made.write({
    "a.mrc": iso2709([
      ...books(2),
      ...books(1, { from: 9 }),
      ...books(1, { id: "n" }),
      ...books(3, { id: "n", from: 2, title: "Volume" }),
    ]),
  });
  expect(await made.harvest()).toMatchObject({ added: 4, removed: 4, records: 7 });
  expect((await made.arrivals())["Volume 2"]).toBe("2026-03-01");
});

test("a member that is forgotten leaves nothing in the store", async () => {
  const { made } = await twoMembers();
  expect(forgetMember(await made.project(), "old")).toBe(4);
  expect(readdirSync(made.store, { recursive: true }).filter((name) => name.includes("old"))).toEqual([]);
});

test("a mistyped member that never had a record leaves the status once it is corrected", async () => {
  const made = consortium({ members: [{ id: "typo", sources: [B] }] }, { "a.mrc": iso2709(books(1)) });
  await made.harvest();
  made.configure([A]);
  await made.harvest();
  expect(memberStatuses(await made.project(), false)).toMatchObject([{ id: "m", state: "ok" }]);
});
