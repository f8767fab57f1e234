// Precision and recall of merging, from the exports to the union records:  npx tsx bench/matching.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { merge } from "../build/merge/merge.ts";
import { openUnionTable } from "../build/merge/open-union.ts";
import { normalize } from "../build/normalize/normalize.ts";
import { openCorpus } from "../build/normalize/open-corpus.ts";
import { withBuildContext } from "../build/with-context.ts";
import { print, table } from "../cli/output.ts";
import { harvest } from "../index.ts";
import { type Elements, elementsOf } from "../matching/elements/elements.ts";
import { judge } from "../matching/verdict.ts";
import { silentReporter } from "../model/progress.ts";
import { normalBid } from "../model/record/identifiers.ts";
import { loadProject } from "../project/project.ts";
import { causesOfMisses, isVetoed, type LabelledPair } from "./missed-pairs.ts";

const DATA = resolve(import.meta.dirname, "../../shared/data");
const WORK = resolve(import.meta.dirname, "work/matching");
const BIN = resolve(import.meta.dirname, "../bin/schedario.js");

interface Score {
  name: string;
  right: number;
  wrong: number;
  missed: number;
  /** Those of the missed pairs that a veto parts. */
  vetoed: number;
  /** The least precision and recall that will do. */
  targets: [number, number];
}

interface Source {
  member: string;
  id: string;
  elements: Elements;
}

/** Merges a consortium with a member for each file, and gives each union record as its sources. */
async function mergeFiles(name: string, files: Record<string, string>): Promise<Source[][]> {
  const config = join(WORK, name, "schedario.yaml");
  mkdirSync(join(WORK, name), { recursive: true });
  const members = Object.entries(files).map(([id, file]) => ({ id, name: id, sources: [{ file }] }));
  writeFileSync(config, JSON.stringify({ members }));
  await harvest(config);
  return withBuildContext(await loadProject({ config }), { reporter: silentReporter }, async (context) => {
    const { union } = await merge(context, (await normalize(context)).corpus);
    const [table, corpus] = [openUnionTable(union), openCorpus(union.corpus)];
    const source = (n: number): Source => {
      const [member, document] = [corpus.member(n), corpus.document(n)];
      return { member, id: document.id, elements: elementsOf(member, document, new Set()) };
    };
    const clusters = Array.from({ length: table.size }, (_, n) => Array.from(table.documents(n), source));
    table.close();
    corpus.close();
    return clusters;
  });
}

type Placed = Source & { cluster: number };

const placed = (clusters: Source[][]): Placed[] =>
  clusters.flatMap((sources, cluster) => sources.map((source) => ({ ...source, cluster })));

function labelled(a: Placed | undefined, b: Placed | undefined, same: boolean): LabelledPair {
  return {
    same,
    merged: a !== undefined && a.cluster === b?.cluster,
    verdict: a && b && judge(a.elements, b.elements, true),
  };
}

/** California Digital Library's labelled pairs: the odd lines, on which the rules were tuned, and the even ones. */
async function goldfinch(): Promise<LabelledPair[][]> {
  const clusters = await mergeFiles("goldfinch", { all: join(DATA, "matching/goldfinch-validation.jsonl.gz") });
  const byId = new Map(placed(clusters).map((source) => [source.id, source]));
  const [, ...lines] = readFileSync(join(DATA, "matching/goldfinch-validation-pairs.csv"), "utf8")
    .trim()
    .split(/\r?\n/);
  const pairs = lines.map((line): LabelledPair => {
    const [a, b, label] = line.split(",");
    return labelled(byId.get(a), byId.get(b), label === "1");
  });
  return [0, 1].map((half) => pairs.filter((_, index) => index % 2 === half));
}

const scoreOf = (name: string, pairs: LabelledPair[], targets: Score["targets"]): Score => ({
  name,
  right: pairs.filter(({ same, merged }) => same && merged).length,
  wrong: pairs.filter(({ same, merged }) => !same && merged).length,
  missed: pairs.filter(({ same, merged }) => same && !merged).length,
  vetoed: pairs.filter((pair) => pair.same && !pair.merged && isVetoed(pair)).length,
  targets,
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
async function sbn(): Promise<LabelledPair[]> {
  const folder = join(DATA, "unimarc/it-sbn-filodrammatici");
  const files = { index: join(WORK, "index.jsonl"), local: join(WORK, "local.jsonl") };
  const bids = new Map([
    ...hideIdentifiers(join(folder, "dump.xml.gz"), files.index, "index-"),
    ...hideIdentifiers(join(folder, "p6470870.LO14451.uni.gz"), files.local, "local-"),
  ]);
  const clusters = await mergeFiles("sbn", files);
  const [index, local] = Object.keys(files).map((side) => placed(clusters).filter(({ member }) => member === side));
  return local.flatMap((b) =>
    index.flatMap((a) => {
      const same = bids.get(a.id) === bids.get(b.id);
      return same || a.cluster === b.cluster ? labelled(a, b, same) : [];
    }),
  );
}

rmSync(WORK, { recursive: true, force: true });
mkdirSync(WORK, { recursive: true });
const [tuning, heldOut] = await goldfinch();
const scores = [
  scoreOf("Goldfinch, tuning half", tuning, [0.997, 0.93]),
  scoreOf("Goldfinch, held-out half", heldOut, [0.997, 0.93]),
  scoreOf("SBN, identifiers hidden", await sbn(), [0.99, 0.9]),
];
const rows = scores.map(({ name, right, wrong, missed, vetoed, targets }) => {
  const figures = [right / (right + wrong), right / (right + missed)];
  const met = figures.every((figure, index) => figure >= targets[index]);
  if (!met) process.exitCode = 1;
  return [
    name,
    right,
    wrong,
    missed,
    ...[...figures, right / (right + missed - vetoed)].map((figure) => figure.toFixed(4)),
    `${met ? "meets" : "misses"} ${targets.join(" and ")}`,
  ];
});
await print(
  table(["Pairs", "Right", "Wrong", "Missed", "Precision", "Recall", "Recall without vetoes", "Targets"], rows),
);
const causes = causesOfMisses([tuning, heldOut]);
await print(`\n${table(["Cause", "Tuning: missed", "rightly apart", "Held-out: missed", "rightly apart"], causes)}`);
