// How much of a site a night rewrites. It counts bytes, so a busy machine does not change its figures.
// Each night runs the compiled command with only what the nightly job restores: the store and its cache.
import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "../build/shared/package.ts";
import { listFiles } from "../build/shared/site-folder.ts";
import { isDataField, type MarcRecord } from "../model/record/marc.ts";
import { isImmutable } from "../model/site/layout.ts";
import { toIso2709 } from "../records/formats/write/iso2709.ts";
import { seededRandom } from "./random.ts";
import { realRecords } from "./scale/real-records.ts";

const { values } = parseArgs({
  options: {
    size: { type: "string", default: "40000" },
    nights: { type: "string", default: Array.from({ length: 30 }, (_, night) => night + 1).join() },
    work: { type: "string", default: packagePath("bench/work/rewritten") },
  },
});
const [size, nights, work] = [Number(values.size), values.nights.split(",").map(Number), resolve(values.work)];
const MEMBERS = 10;
const RESTORED = ["store", "store-cache"];

interface Held {
  member: number;
  marc: MarcRecord;
  bytes: Uint8Array;
}
let serial = 0;
const held = (member: number, marc: MarcRecord): Held => ({ member, marc, bytes: toIso2709(marc) });
const numbered = ({ leader, fields }: MarcRecord): MarcRecord => ({
  leader,
  fields: [{ tag: "001", value: `r${serial++}` }, ...fields.filter(({ tag }) => tag !== "001")],
});
const corrected = ({ leader, fields }: MarcRecord): MarcRecord => ({
  leader,
  fields: fields.map((each) =>
    each.tag === "245" && isDataField(each)
      ? { ...each, subfields: [...each.subfields, { code: "b", value: "revised" }] }
      : each,
  ),
});

const spare: MarcRecord[] = [];
for await (const record of realRecords(Math.ceil(size * 1.02))) spare.push(record);
const first = spare.splice(0, size).map((marc, n) => held(Math.floor((n * MEMBERS) / size), numbered(marc)));

/** Of ten changes, five are corrections, three new titles, one a removal and one a copy that merges with another's. */
function changed(records: Held[], share: number, random: () => number): Held[] {
  const next = [...records];
  for (let count = 0; count < size * share; count++) {
    const [kind, at] = [random(), Math.floor(random() * next.length)];
    const { member, marc } = next[at];
    if (kind < 0.5) next[at] = held(member, corrected(marc));
    else if (kind < 0.8) next.push(held(member, numbered(spare.pop() as MarcRecord)));
    else if (kind < 0.9) next.splice(at, 1);
    else next.push(held((member + 1) % MEMBERS, numbered(marc)));
  }
  return next;
}

type Site = Map<string, { bytes: number; digest: string }>;

function run(records: Held[]): Site {
  for (let member = 0; member < MEMBERS; member++) {
    const own = records.filter((each) => each.member === member).map(({ bytes }) => bytes);
    writeFileSync(join(work, `m${member}.mrc`), Buffer.concat(own));
  }
  rmSync(join(work, "dist"), { recursive: true, force: true });
  const { status, stderr } = spawnSync(process.execPath, [packagePath("lib/cli/main.js"), "run"], { cwd: work });
  if (status !== 0) throw new Error(String(stderr));
  const files = listFiles(join(work, "dist")).map((file) => {
    const content = readFileSync(join(work, "dist", file));
    return [file, { bytes: content.length, digest: hash("sha1", content) }] as const;
  });
  return new Map(files);
}

const bytesOf = (site: Site, counts: (file: string) => boolean): number =>
  [...site].reduce((sum, [file, { bytes }]) => sum + (counts(file) ? bytes : 0), 0);
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
const partOf = (file: string): string => /^(data\/\w+|[^/]+(?=\/)|)/.exec(file)?.[0] || "top";

/** An offline copy is the files that never change their content: the index, the app and the archives of pages. */
function report(label: string, before: Site, after: Site): void {
  const isNew = (file: string): boolean => after.get(file)?.digest !== before.get(file)?.digest;
  const [site, copy] = [bytesOf(after, () => true), bytesOf(after, isImmutable)];
  const parts = [...new Set([...after.keys()].map(partOf))]
    .map((part) => [part, bytesOf(after, (file) => partOf(file) === part && isNew(file))] as const)
    .filter(([, bytes]) => bytes > site / 5000)
    .sort((a, b) => b[1] - a[1]);
  const download = bytesOf(after, (file) => isImmutable(file) && isNew(file));
  console.log(
    `${label}: ${percent(bytesOf(after, isNew), site)} of the site's ${(site / 1e6).toFixed(1)} MB, ` +
      `${percent(download, copy)} of an offline copy's ${(copy / 1e6).toFixed(1)} MB\n  ` +
      parts.map(([part, bytes]) => `${part} ${percent(bytes, site)}`).join(", "),
  );
}

rmSync(work, { recursive: true, force: true });
mkdirSync(work, { recursive: true });
const members = Array.from({ length: MEMBERS }, (_, n) => {
  const opac = { product: "koha", url: `https://m${n}.example.org` };
  return { id: `m${n}`, name: `Library ${n}`, opac, sources: [{ file: `m${n}.mrc` }] };
});
writeFileSync(join(work, "schedario.yaml"), JSON.stringify({ site: { title: "Benchmark" }, members }));
const base = run(first);
report("The first run", new Map(), base);
const copy = (from: string, to: string): void => {
  rmSync(join(work, to), { recursive: true, force: true });
  cpSync(join(work, from), join(work, to), { recursive: true });
};
for (const name of RESTORED) copy(name, `first-${name}`);
report("A night of 1%", base, run(changed(first, 0.01, seededRandom(1))));

// The delta is cumulative, so a night can be measured by building only it and the night before.
for (const name of RESTORED) copy(`first-${name}`, name);
const random = seededRandom(2);
for (let night = 1, records = first, site = base; night <= Math.max(...nights); night++) {
  records = changed(records, 0.001, random);
  if (!nights.includes(night) && !nights.includes(night + 1)) continue;
  const before = site;
  site = run(records);
  if (nights.includes(night)) report(`Night ${night} of 0.1%`, before, site);
}
