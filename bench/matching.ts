// Precision and recall of merging, through the whole pipeline:  npx tsx bench/matching.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { print, table } from "../cli/output.ts";
import { build, harvest, openCatalogue } from "../index.ts";
import { normalBid } from "../model/record/identifiers.ts";
import { causesOfMisses, type LabelledPair } from "./missed-pairs.ts";

const DATA = resolve(import.meta.dirname, "../../shared/data");
const WORK = resolve(import.meta.dirname, "work/matching");
const BIN = resolve(import.meta.dirname, "../bin/schedario.js");

interface Score {
  name: string;
  right: number;
  wrong: number;
  missed: number;
  /** The least precision and recall that will do. */
  targets: [number, number];
}

/** Builds a site with a member for each file, and gives each union record as its sources. */
async function mergeFiles(name: string, files: Record<string, string>): Promise<{ member: string; id: string }[][]> {
  const config = join(WORK, name, "schedario.yaml");
  mkdirSync(join(WORK, name), { recursive: true });
  const members = Object.entries(files).map(([id, file]) => ({ id, name: id, sources: [{ file }] }));
  writeFileSync(config, JSON.stringify({ members }));
  await harvest(config);
  await build(config);
  const clusters = [];
  for await (const { sources } of (await openCatalogue(join(WORK, name, "dist"))).records()) clusters.push(sources);
  return clusters;
}

/** California Digital Library's labelled pairs: the odd lines, on which the rules were tuned, and the even ones. */
async function goldfinch(): Promise<LabelledPair[][]> {
  const clusters = await mergeFiles("goldfinch", { all: join(DATA, "matching/goldfinch-validation.jsonl.gz") });
  const clusterOf = new Map(clusters.flatMap((sources, cluster) => sources.map(({ id }) => [id, cluster])));
  const [, ...lines] = readFileSync(join(DATA, "matching/goldfinch-validation-pairs.csv"), "utf8")
    .trim()
    .split(/\r?\n/);
  const pairs = lines.map((line): LabelledPair => {
    const [a, b, label] = line.split(",");
    return { ids: [a, b], same: label === "1", merged: clusterOf.has(a) && clusterOf.get(a) === clusterOf.get(b) };
  });
  return [0, 1].map((half) => pairs.filter((_, index) => index % 2 === half));
}

const scoreOf = (name: string, pairs: LabelledPair[]): Score => ({
  name: `Goldfinch, ${name}`,
  right: pairs.filter(({ same, merged }) => same && merged).length,
  wrong: pairs.filter(({ same, merged }) => !same && merged).length,
  missed: pairs.filter(({ same, merged }) => same && !merged).length,
  targets: [0.995, 0.96],
});

/** Copies an export without its 0XX fields, with numbers of its own for every BID. Gives the BID of each new id. */
function hideIdentifiers(file: string, copy: string, prefix: string): Map<string, string> {
  const decoded = execFileSync(process.execPath, [BIN, "inspect", file, "--marc"], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const aliases = new Map<string, string>();
  const alias = (bid: string): string => {
    const normal = normalBid(bid) ?? bid;
    if (!aliases.has(normal)) aliases.set(normal, `${prefix}${aliases.size}`);
    return aliases.get(normal) as string;
  };
  const lines = decoded
    .trim()
    .split("\n")
    .map((line) => {
      const { leader, fields } = JSON.parse(line) as { leader: string; fields: object[] };
      const kept = fields.filter((field) => /^(001|[1-9])/.test(Object.keys(field)[0]));
      return JSON.stringify({ leader, fields: kept }, (_, value) =>
        typeof value === "string" && value !== leader
          ? value.replace(/IT\\ICCU\\\w+\\\d+|(?<=^|^001 ?)[A-Z]\w{3}\d{6}$/g, alias)
          : value,
      );
    });
  writeFileSync(copy, lines.join("\n"));
  return new Map([...aliases].map(([bid, id]) => [id, bid]));
}

/** Two exports of the same SBN records, years apart. A merged pair is right if both had the same BID. */
async function sbn(): Promise<Score> {
  const folder = join(DATA, "unimarc/it-sbn-filodrammatici");
  const files = { index: join(WORK, "index.jsonl"), local: join(WORK, "local.jsonl") };
  const bids = new Map([
    ...hideIdentifiers(join(folder, "dump.xml.gz"), files.index, "index-"),
    ...hideIdentifiers(join(folder, "p6470870.LO14451.uni.gz"), files.local, "local-"),
  ]);
  const clusters = (await mergeFiles("sbn", files)).map((sources) =>
    Object.keys(files).map((side) => sources.filter(({ member }) => member === side).map(({ id }) => bids.get(id))),
  );
  const inIndex = new Set(clusters.flatMap(([index]) => index));
  const common = clusters.flatMap(([, local]) => local).filter((bid) => inIndex.has(bid)).length;
  const pairs = clusters.flatMap(([index, local]) => index.flatMap((a) => local.map((b) => a === b)));
  const right = pairs.filter(Boolean).length;
  return {
    name: "SBN, identifiers hidden",
    right,
    wrong: pairs.length - right,
    missed: common - right,
    targets: [0.99, 0.9],
  };
}

rmSync(WORK, { recursive: true, force: true });
mkdirSync(WORK, { recursive: true });
const [tuning, heldOut] = await goldfinch();
const scores = [
  scoreOf("tuning half", tuning),
  scoreOf("held-out half", heldOut),
  scoreOf("all pairs", [...tuning, ...heldOut]),
  await sbn(),
];
const rows = scores.map(({ name, right, wrong, missed, targets }) => {
  const figures = [right / (right + wrong), right / (right + missed)];
  const met = figures.every((figure, index) => figure >= targets[index]);
  if (!met) process.exitCode = 1;
  return [
    name,
    right,
    wrong,
    missed,
    ...figures.map((figure) => figure.toFixed(4)),
    `${met ? "meets" : "misses"} ${targets.join(" and ")}`,
  ];
});
await print(table(["Pairs", "Right", "Wrong", "Missed", "Precision", "Recall", "Targets"], rows));
const causes = await causesOfMisses(join(WORK, "goldfinch/schedario.yaml"), [tuning, heldOut]);
await print(`\n${table(["Cause", "Tuning: missed", "rightly apart", "Held-out: missed", "rightly apart"], causes)}`);
