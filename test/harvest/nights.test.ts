// A library keeps a catalogue and sends it in one of the usual ways, while things go wrong. Whatever the sequence, the
// store must hold what the library last sent whole.
import { existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { verifyStoreFile } from "../../project/store/verify.ts";
import { faultServer, sruDiagnostic } from "../support/faults.ts";
import { consortium, deletion } from "../support/harvest.ts";
import { book, iso2709 } from "../support/marc.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 5);
const record = ([id, title]) => book({ id: `r${id}`, title });
const dayOf = (night) => new Date(Date.UTC(2026, 0, 25 + 9 * night));
const MONTHS = ["novembre", "dicembre", "gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno"];

/** What each fault does to a file. Record 0 is never deleted, so no export is rightly empty. */
const SPOILT = {
  cut: (bytes) => bytes.subarray(0, -9),
  page: () => "<html><body>Sign in</body></html>",
};

/**
 * Each way of sending gives its source, and a function that sends one night's work and says whether all of it arrived.
 * `unsent` has the ids that have changed since the last night on which all arrived.
 */
const HABITS = {
  "whole exports, each under a new name": async () => ({
    source: { file: "in", take: "newest" },
    send({ made, night, catalogue, fault }) {
      const bytes = iso2709([...catalogue].map(record));
      made.drop({ [`in/${MONTHS[night]}.mrc`]: SPOILT[fault]?.(bytes) ?? bytes }, dayOf(night));
      return !SPOILT[fault];
    },
  }),
  "updates, with lists of deletions": async () => ({
    source: { file: "in/*", deletions: "in/*.del" },
    send({ made, night, catalogue, unsent, fault }) {
      // A library that is told of a spoilt file sends its records again, and takes the file away.
      rmSync(join(made.root, "in/spoilt.mrc"), { force: true });
      const bytes = iso2709([...catalogue].filter(([id]) => id === 0 || unsent.has(id)).map(record));
      if (SPOILT[fault]) made.write({ "in/spoilt.mrc": SPOILT[fault](bytes) });
      else {
        const gone = [...unsent].filter((id) => !catalogue.has(id)).map((id) => `r${id}\n`);
        made.drop({ [`in/${night}.mrc`]: bytes, [`in/${night}.del`]: gone.join("") }, dayOf(night));
      }
      return !SPOILT[fault];
    },
  }),
  "one export, with a file of MARC deletions after it": async () => ({
    source: { file: "in/*" },
    send({ made, catalogue, fault }) {
      const gone = [1, 2, 3, 4, 5, 6].filter((id) => !catalogue.has(id)).map((id) => record([id, `Gone ${id}`]));
      const bytes = iso2709([...[...catalogue].map(record), ...gone]);
      made.write({
        "in/a.mrc": SPOILT[fault]?.(bytes) ?? bytes,
        "in/b.mrc": iso2709([...gone, record([9, "Never"])].map(deletion)),
      });
      return !SPOILT[fault];
    },
  }),
  async "an OAI-PMH repository"() {
    const server = await faultServer([]);
    return {
      source: { ...server.sources.oai, retries: 0 },
      send({ catalogue, unsent, fault }) {
        const stamp = (id) => (unsent.has(id) ? "2999" : "2000");
        server.records = [0, 1, 2, 3, 4, 5, 6].map((id) => ({
          ...record([id, catalogue.get(id)]),
          gone: !catalogue.has(id),
          stamp: stamp(id),
        }));
        server.fault = ({ query }) => (SPOILT[fault] && query.verb === "ListRecords" ? SPOILT.page() : undefined);
        return !SPOILT[fault];
      },
    };
  },
  async "an SRU server"() {
    const server = await faultServer([]);
    return {
      source: { ...server.sources.sru, retries: 0 },
      send({ catalogue, fault }) {
        server.records = [...catalogue].map(record);
        server.fault = fault === "page" ? SPOILT.page : undefined;
        if (fault === "cut") server.records = server.records.map(() => sruDiagnostic(64));
        return !SPOILT[fault];
      },
    };
  },
};

/** What may happen on our side between two nights. Each gives the options of the next harvest. */
const MISHAPS = {
  stray: (made) => made.write({ "in/LEGGIMI.txt": "Saluti, Maria", "in/export.log": "Done.\n" }),
  emptied: (_, file) => truncateSync(file),
  removed: (_, file) => rmSync(file),
  altered(_, file) {
    writeFileSync(file, readFileSync(file, "latin1").replaceAll("Book 0", "Xook 0"), "latin1");
    return { full: true };
  },
};

const nights = fc.array(
  fc.record({
    edits: fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom("first", "second", undefined)), {
      maxLength: 4,
    }),
    fault: fc.constantFrom("none", "none", ...Object.keys(SPOILT), ...Object.keys(MISHAPS)),
  }),
  { minLength: 4, maxLength: MONTHS.length - 1 },
);

test.each(Object.keys(HABITS))(
  "with %s, the store holds what was last sent whole",
  async (habit) => {
    const property = fc.asyncProperty(nights, async (later) => {
      const { source, send } = await HABITS[habit]();
      const made = consortium([source]);
      const file = join(made.store, "m.sqlite");
      const catalogue = new Map([0, 1, 2, 3].map((id) => [id, `Book ${id}`]));
      const unsent = new Set(catalogue.keys());
      let whole;
      for (const [night, { edits, fault }] of [{ edits: [], fault: "none" }, ...later].entries()) {
        for (const [id, edition] of edits) {
          if (edition) catalogue.set(id, `Book ${id}, ${edition} edition`);
          else catalogue.delete(id);
          unsent.add(id);
        }
        const hasArrived = send({ made, night, catalogue, unsent, fault });
        const { status } = await made.harvest(MISHAPS[fault]?.(made, file));
        if (hasArrived) {
          whole = [...catalogue.values()].sort();
          unsent.clear();
        }
        expect([status === "failed", await made.titles()]).toEqual([!hasArrived, whole]);
        expect(existsSync(file) && verifyStoreFile(file)).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 17, numRuns: RUNS });
  },
  RUNS * 15_000,
);
