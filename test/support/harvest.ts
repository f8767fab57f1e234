import { utimesSync } from "node:fs";
import { join } from "node:path";
import { harvestMembers } from "../../harvest/harvest.ts";
import { loadProject } from "../../project/project.ts";
import { openMember } from "../../project/store/open-member.ts";
import { decodeRecord } from "../../records/decode.ts";
import { folder, writeFiles } from "./folder.ts";
import { book } from "./marc.ts";

/** Books with the ids `r1`, `r2`… and the titles `Title 1`, `Title 2`…, or others of your choosing. */
export function books(count, { from = 1, title = "Title", id = "r" } = {}) {
  return Array.from({ length: count }, (_, index) =>
    book({ id: `${id}${from + index}`, title: `${title} ${from + index}` }),
  );
}

export const deletion = (record) => ({ ...record, leader: `${record.leader.slice(0, 5)}d${record.leader.slice(6)}` });

const titleOf = (decoded) =>
  decoded.marc?.fields.find(({ tag }) => tag === "245" || tag === "200").subfields[0].value ??
  decoded.values.find(({ name }) => name === "title").value;

export const titlesOf = (records) => records.map((marc) => titleOf({ marc })).sort();

/** A folder with a configuration, to be harvested in this process. With a list of sources, it has one member, `m`. */
export function consortium(given, files = {}) {
  const root = folder(files);
  const config = join(root, "schedario.yaml");
  const reporter = { task: () => ({ advance() {}, done() {} }), warn: (message) => self.warnings.push(message) };
  const self = {
    root,
    config,
    store: join(root, "store"),
    out: join(root, "dist"),
    warnings: [],
    write: (more) => writeFiles(root, more),
    /** Writes files that were last modified at that time. */
    drop(more, time) {
      self.write(more);
      for (const name of Object.keys(more)) utimesSync(join(root, name), new Date(time), new Date(time));
    },
    project: () => loadProject({ config }),
    configure(next) {
      const whole = Array.isArray(next) ? { members: [{ id: "m", sources: next }] } : next;
      const members = whole.members.map((member) => ({ name: `Library ${member.id}`, ...member }));
      self.write({
        "schedario.yaml": JSON.stringify({ ...whole, site: { languages: ["en"], ...whole.site }, members }),
      });
    },
    harvestAll: async (options) => harvestMembers(await self.project(), { reporter, ...options }),
    async run(options) {
      const outcomes = await self.harvestAll(options);
      await self.build();
      return outcomes;
    },
    build: async () => (await import("../../index.ts")).build({ config }),
    /** The site's union records, as `export --format jsonl` gives them. */
    published: async () =>
      (await self.export({ format: "jsonl" }))
        .toString()
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    async export(options) {
      const { exportChunks } = await import("../../cli/export/export.ts");
      const chunks = [];
      for await (const chunk of exportChunks({ config, ...options }, reporter)) chunks.push(Buffer.from(chunk));
      return Buffer.concat(chunks);
    },
    async restore(from, options) {
      const { restoreStore } = await import("../../backup/restore.ts");
      const { decodeLedger, ledgerPath } = await import("../../project/ledger/file.ts");
      const ledger = { path: ledgerPath(self.store), check: decodeLedger };
      return restoreStore(await self.project(), from, { ledger, reporter, ...options });
    },
    harvest: async (options) => (await self.harvestAll(options))[0],
    async withStore(work, member = "m") {
      const store = openMember(await self.project(), member);
      try {
        return work(store);
      } finally {
        store?.close();
      }
    },
    /** The member's records, decoded, in the order in which they were sent. */
    records: (member, time) =>
      self.withStore(
        (store) =>
          [...(store?.asSent(time) ?? [])].map((record) => ({
            key: record.key,
            ...decodeRecord(store.pieces(record), record.part.context, record.part.settings),
          })),
        member,
      ),
    titles: async (member, time) => (await self.records(member, time)).map(titleOf).sort(),
    fields: async (member) => (await self.records(member)).map(({ marc }) => marc.fields),
    /** The day on which each of the member's records first came, by its title. */
    async arrivals(member) {
      const records = await self.records(member);
      const day = (store, { key }) => new Date(store.header(key).firstSeen).toISOString().slice(0, 10);
      return self.withStore(
        (store) => Object.fromEntries(records.map((each) => [titleOf(each), day(store, each)])),
        member,
      );
    },
    counts: (member) => self.withStore((store) => store.counts, member),
    revision: (member) => self.withStore((store) => store.revision, member),
  };
  self.configure(given);
  return self;
}
