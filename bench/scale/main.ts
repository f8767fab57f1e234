// npm run bench [-- --sizes 100000,1000000 --only runs,cold --limit 600 --write]
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "../../build/shared/package.ts";
import { measureCold, measureSession } from "./browser.ts";
import { chart } from "./chart.ts";
import { type Corpus, prepareCorpus, REAL_RECORDS } from "./corpus.ts";
import { measure, sizeOf } from "./measure.ts";
import { zebraIndexing } from "./peers/zebra.ts";
import { drawQueries } from "./queries.ts";
import { type Results, report } from "./report.ts";
import { measureRuns } from "./runs.ts";
import { measureWarm } from "./warm.ts";

const { values: flags } = parseArgs({
  options: {
    sizes: { type: "string", default: "100000,1000000" },
    only: { type: "string" },
    /** Seconds that a peer may take. */
    limit: { type: "string", default: "600" },
    /** Also redraw the chart of docs/dev/performance.md. */
    write: { type: "boolean" },
  },
});
const limits = { seconds: Number(flags.limit), megabytes: (0.75 * totalmem()) / 1e6 };
const script = (name: string, ...args: string[]): string[] => [
  process.execPath,
  ...["--max-old-space-size=16000", "--import", import.meta.resolve("tsx"), join(import.meta.dirname, name), ...args],
];
const warmQueries = ({ documents, size }: Corpus) => drawQueries(documents, size, 50);
const coldQueries = ({ documents, size }: Corpus) => drawQueries(documents, size, 3);

type Parts = {
  [Name in keyof Results]-?: (corpus: Corpus, inside: (name: string) => string) => Promise<Results[Name]>;
};

const PARTS: Parts = {
  runs: measureRuns,
  async reading(corpus, inside) {
    if (corpus.size > REAL_RECORDS) return undefined;
    execSync("cat first/*.mrc > all.mrc && yaz-marcdump -o marcxml all.mrc > all.xml", { cwd: corpus.folder });
    const read = async (reader: string, file: string) =>
      JSON.parse((await measure(script("reading.ts", reader, inside(file)), corpus.folder)).stdout);
    const both = async (file: string) => ({ ours: await read("schedario", file), marcjs: await read("marcjs", file) });
    return { iso2709: await both("all.mrc"), marcxml: await both("all.xml") };
  },
  async zebra(corpus, inside) {
    const measured = await measure(zebraIndexing(inside("zebra"), corpus.first), inside("zebra"), limits);
    return { ...measured, output: sizeOf(inside("zebra")) };
  },
  async pagefind(corpus, inside) {
    rmSync(inside("pagefind"), { recursive: true, force: true });
    const measured = await measure(
      script("peers/pagefind.ts", corpus.documents, inside("pagefind")),
      corpus.folder,
      limits,
    );
    return { ...measured, output: measured.failure ? undefined : sizeOf(inside("pagefind")) };
  },
  async minisearch(corpus, inside) {
    writeFileSync(inside("queries.json"), JSON.stringify(await warmQueries(corpus)));
    const measured = await measure(
      script("peers/minisearch.ts", corpus.documents, inside("queries.json")),
      corpus.folder,
      limits,
    );
    return { ...measured, ...(!measured.failure && JSON.parse(measured.stdout)), stdout: "" };
  },
  warm: async (corpus, inside) => measureWarm(inside("dist"), await warmQueries(corpus)),
  cold: async (corpus, inside) => measureCold(inside("dist"), await coldQueries(corpus), 5),
  session: async (corpus, inside) =>
    measureSession(inside("dist"), await drawQueries(corpus.documents, corpus.size, 10)),
  pagefindCold: async (corpus, inside) =>
    existsSync(inside("pagefind/index.html"))
      ? measureCold(inside("pagefind"), await coldQueries(corpus), 1)
      : undefined,
};

execFileSync(process.execPath, ["scripts/compile.js"], { cwd: packagePath(), stdio: "inherit" });
const all = new Map<number, Results>();
for (const size of flags.sizes.split(",").map(Number)) {
  const corpus = await prepareCorpus(packagePath("bench/work"), size);
  const inside = (name: string): string => join(corpus.folder, name);
  // With --only, the other parts keep the figures of the run before.
  const results =
    flags.only && existsSync(inside("results.json")) ? JSON.parse(readFileSync(inside("results.json"), "utf8")) : {};
  for (const [name, part] of Object.entries(PARTS)) {
    if (flags.only && !flags.only.split(",").includes(name)) continue;
    console.error(`${size}: ${name}`);
    results[name] = await part(corpus, inside);
    writeFileSync(inside("results.json"), JSON.stringify(results));
  }
  all.set(size, results);
}
console.log(report(all));
if (flags.write) writeFileSync(packagePath("docs/images/cost.svg"), chart(all));
