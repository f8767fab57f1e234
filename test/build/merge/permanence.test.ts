import fc from "fast-check";
import { expect, test } from "vitest";
import { edition } from "../../support/merge.ts";
import { network } from "../../support/network.ts";

const TITLES = ["The salt roads", "Gardens of the southern hills", "A winter at sea"];
const BOOKS = TITLES.flatMap((title) => [1980, 2010].map((year) => `${title}/${year}`));
const pick = fc.nat(11);
const change = (kind, weight) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), one: pick, other: pick }),
});
const upkeep = fc.oneof(change("add", 5), change("correct", 1), change("delete", 2), change("leave", 1));
const upheaval = fc.oneof(...["renumber", "rotate", "rename", "join", "hide", "show"].map((kind) => change(kind, 1)));

/** The members, each with its former ids and its records. A record is one object for all its life, whatever its id. */
class Consortium {
  members = [];
  hidden = [];
  #serial = 0;

  apply({ kind, one, other }, lastIds) {
    const fresh = () => String(++this.#serial);
    if (kind === "add" && this.members.length < 3)
      this.members.push({ id: `m${fresh()}`, formerly: [], records: [], added: 0 });
    const member = this.members[one % this.members.length];
    if (!member) return;
    const { records } = member;
    const record = records[other % records.length];
    const book = BOOKS[other % BOOKS.length];
    // Twins within a member could not be told apart in a renumbering.
    const isNew = !records.some((each) => each.book === book);
    const next = this.members[(one + 1) % this.members.length];
    if (kind === "add" && isNew) records.push({ id: String(++member.added), book });
    if (kind === "correct" && isNew && records.length > 0) records[0].book = book;
    if (kind === "delete") member.records = records.filter((each) => each !== record);
    if (kind === "leave") this.members = this.members.filter((each) => each !== member);
    if (kind === "renumber") for (const each of records) each.id = `n${fresh()}`;
    if (kind === "rotate") {
      const ids = records.map(({ id }) => id);
      for (const [at, each] of records.entries()) each.id = ids[(at + 1) % ids.length];
    }
    if (kind === "rename") Object.assign(member, { id: `m${fresh()}`, formerly: [...member.formerly, member.id] });
    if (kind === "join" && next !== member) {
      const twins = next.records.filter((each) => records.some(({ book }) => book === each.book));
      if (twins.length > 0) return;
      member.formerly.push(next.id, ...next.formerly);
      for (const each of next.records) records.push(Object.assign(each, { id: `n${fresh()}` }));
      this.members = this.members.filter((each) => each !== next);
    }
    if (kind === "hide" && lastIds.has(record))
      this.hidden.push({ record, name: one % 2 ? lastIds.get(record) : `${member.id}:${record.id}` });
    if (kind === "show") this.hidden = [];
  }

  tonight() {
    const marcOf = ({ id, book }) => edition(id, { 245: `10 $a${book.split("/")[0]}`, year: book.split("/")[1] });
    const sending = this.members.filter(({ records }) => records.length > 0);
    const members = sending.map(({ id, formerly, records }) => [id, { formerly, records: records.map(marcOf) }]);
    const hide = [...new Set(this.hidden.map(({ name }) => name))];
    return [
      { z: [marcOf({ id: "1", book: "A book that stays/1950" })], ...Object.fromEntries(members) },
      JSON.stringify({ hide }),
    ];
  }
}

test("while records change and members renumber, rename, join, hide and leave, every id ever published resolves to its book", async () => {
  const seen = new Set();
  const changes = fc.oneof(fc.array(upkeep, { minLength: 2, maxLength: 4 }), fc.tuple(upheaval));
  const first = fc.array(change("add", 1).arbitrary, { minLength: 8, maxLength: 8 });
  const permanent = fc.asyncProperty(
    first,
    fc.array(changes, { minLength: 12, maxLength: 12 }),
    async (start, history) => {
      const night = network({ indexed: true });
      const consortium = new Consortium();
      const published = new Set();
      let lastIds = new Map();
      for (const tonight of [start, ...history]) {
        for (const each of tonight) consortium.apply(each, lastIds);
        const { engine, holding, records } = await night(...consortium.tonight());
        const sent = consortium.members.flatMap((member) =>
          member.records.map((record) => [record, holding(`${member.id}:${record.id}`)?.id]),
        );
        const ids = new Map(sent.filter(([, id]) => id));
        const hiddenBooks = consortium.hidden
          .filter(({ record }) => sent.some(([each]) => each === record))
          .map(({ record }) => record.book);
        for (const [{ book }, id] of sent) {
          if (hiddenBooks.includes(book)) expect(id).toBeUndefined();
          else if (consortium.hidden.length === 0) expect(id).toBeDefined();
        }
        const isUpheaval = tonight.length === 1;
        if (isUpheaval) for (const [record, id] of ids) expect(id).toBe(lastIds.get(record) ?? id);
        if (isUpheaval && lastIds.size > 1) seen.add(tonight[0].kind);

        for (const { id } of records) published.add(id);
        for (const id of published) {
          const { status, record } = await engine.record(id);
          seen.add(record && record.id !== id ? "retired" : status);
          expect(["found", "withdrawn"]).toContain(status);
          const stayed = sent.filter(([each]) => lastIds.get(each) === id).map(([, now]) => now);
          if (stayed.length > 0) expect(stayed).toContain(record?.id);
        }
        lastIds = ids;
      }
    },
  );
  await fc.assert(permanent, {
    seed: 5,
    numRuns: 5,
    endOnFailure: true,
  });
  expect([...seen]).toEqual(
    expect.arrayContaining(["found", "retired", "withdrawn", "renumber", "rotate", "rename", "join", "hide"]),
  );
});
