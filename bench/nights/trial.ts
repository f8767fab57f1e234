// A consortium's nights as the GitHub workflow lives them: each in a new folder that gets only the saved caches, and
// each through the workflow's own shell step.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateIdentity } from "age-encryption";
import { parse } from "yaml";
import { packagePath } from "../../build/shared/package.ts";
import { workflowFiles } from "../../cli/workflows/files.ts";
import { diskUse, ON_SMALL_DISK } from "../crash-trials.ts";
import { type Events, harmStore } from "./faults.ts";
import { configOf, Judge } from "./judge.ts";
import { Libraries, MEMBERS } from "./libraries.ts";

const DAY = 86_400_000;
const STEP: string = parse(Object.values(workflowFiles())[0]).jobs.publish.steps.find(
  ({ id }: { id?: string }) => id === "run",
).run;

/** Stands for the installed command. With KILL_AFTER it is killed by a signal that it cannot catch. */
const COMMAND = `#!/bin/sh
exec \${KILL_AFTER:+timeout --foreground -s KILL $KILL_AFTER} "${process.execPath}" \\
  --import "${packagePath("bench", "nights", "clock.js")}" "${packagePath("bin", "schedario.js")}" "$@"`;

export interface Outcome {
  status: number;
  deployed: boolean;
  /** The faults that did strike. */
  struck: string[];
  /** The promises that were broken. */
  broken: string[];
  summary: string;
}

export class Trial {
  readonly judge: Judge;
  readonly #folder: string;
  readonly #libraries: Libraries;
  /** For each member, the exports that the store may rightly have as the last whole one. */
  readonly #lastWhole = new Map(MEMBERS.map((member): [string, number[]] => [member, []]));
  #url = "";
  #config = "";
  #night = 0;
  /** The time and the room on the disk that the last undisturbed night took. */
  #usual = { seconds: 0, bytes: 0 };

  constructor(folder: string, random: () => number) {
    this.#folder = folder;
    this.#libraries = new Libraries(join(folder, "site"), random);
    this.judge = new Judge(join(folder, "judge"), this.#libraries);
  }

  async start(): Promise<void> {
    this.#url = await this.#libraries.start();
    const backup = { to: join(this.#folder, "backups"), passphrase: await generateIdentity(), keep: 3 };
    this.#config = configOf((member) => ({ url: `${this.#url}${member}.mrc` }), { backup });
  }

  stop(): void {
    this.#libraries.stop();
  }

  async night(events: Events): Promise<Outcome> {
    const [job, saved, site] = ["job", "saved", "site"].map((name) => join(this.#folder, name));
    rmSync(job, { recursive: true, force: true });
    mkdirSync(join(job, "node_modules", ".bin"), { recursive: true });
    writeFileSync(join(job, "node_modules", ".bin", "schedario"), COMMAND, { mode: 0o755 });
    writeFileSync(join(job, "schedario.yaml"), this.#config);
    if (events.lostCache) rmSync(saved, { recursive: true, force: true });
    if (existsSync(saved)) cpSync(saved, job, { recursive: true });
    const named = { ...harmStore(join(job, "store"), events), ...this.#troubleMembers(events) };
    if (events.lostCache) named.lostCache = /Recovered from the backup/;
    if (events.wrongClock) named.wrongClock = /clock/;

    const { status, summary } = await this.#runStep(job, events);
    const isKilled = events.killed !== undefined && status === 137;
    const isFull =
      events.fullDisk !== undefined && (status === 1 || /space|full\b/i.test(summary.replace(/--full/g, "")));
    // A run that is stopped says so, and need not have come to the other faults.
    const due = isKilled ? { killed: /ended with status 137/ } : isFull ? { fullDisk: /space|disk is full/ } : named;
    const broken = Object.entries(due).flatMap(([fault, words]) =>
      words.test(summary) ? [] : `${fault} was not named`,
    );
    if (/not foreseen/.test(summary)) broken.push("a fault was not foreseen");

    const isBuilt = status === 0 || status === 3;
    const isCutShort = isKilled || isFull;
    if (!isBuilt && !isCutShort && this.#libraries.trouble.size === 0) broken.push("nothing was published");
    const deployed = isBuilt && !events.notDeployed;
    this.#noteExports(isCutShort || !deployed);
    if (!events.cacheNotSaved) replace(join(job, "store"), join(saved, "store"));
    if (deployed) {
      replace(join(job, "dist"), site);
      replace(join(job, "store-cache"), join(saved, "store-cache"));
      broken.push(...(await this.judge.checkSite(site, (member) => this.#lastWhole.get(member) ?? [])));
      for (const member of MEMBERS) this.#lastWhole.set(member, [this.judge.shown(member) ?? 0]);
    }
    broken.push(...(await this.judge.checkBackup(join(job, "schedario.yaml"))));
    const extras = (["cacheNotSaved", "notDeployed"] as const).filter((fault) => events[fault]);
    return { status, deployed, struck: [...Object.keys({ ...named, ...due }), ...extras], broken, summary };
  }

  #troubleMembers({ changed = [], shortExport, serverDown }: Events): Record<string, RegExp> {
    const { trouble } = this.#libraries;
    for (const member of changed) this.#libraries.change(member);
    trouble.clear();
    if (shortExport) trouble.set(shortExport, "short");
    if (serverDown) trouble.set(serverDown, "down");
    const words = { short: ["shortExport", "held back"], down: ["serverDown", "unreachable"] };
    return Object.fromEntries(
      [...trouble].map(([id, kind]) => [words[kind][0], new RegExp(`${id}: ${words[kind][1]}`)]),
    );
  }

  /** An export that came on a night which never reached the readers may or may not have been kept. */
  #noteExports(isInDoubt: boolean): void {
    for (const member of MEMBERS.filter((each) => !this.#libraries.trouble.has(each))) {
      const earlier = isInDoubt ? (this.#lastWhole.get(member) ?? []) : [];
      this.#lastWhole.set(member, [...earlier, (this.#libraries.exports.get(member)?.length ?? 0) - 1]);
    }
  }

  async #runStep(job: string, events: Events): Promise<{ status: number; summary: string }> {
    const [summaryFile, outputFile] = ["summary", "output"].map((name) => join(this.#folder, name));
    for (const file of [summaryFile, outputFile]) writeFileSync(file, "");
    const env = {
      PATH: process.env.PATH,
      SITE: `${this.#url}site/`,
      GITHUB_STEP_SUMMARY: summaryFile,
      GITHUB_OUTPUT: outputFile,
      CLOCK_OFFSET: String((this.#night++ + 365.25 * (events.wrongClock ?? 0)) * DAY),
      KILL_AFTER: events.killed === undefined ? "" : (0.01 + events.killed * this.#usual.seconds).toFixed(2),
    };
    const step = ["bash", "-e", "-c", STEP];
    const before = diskUse(job);
    const size = 4096 + before + Math.ceil((events.fullDisk ?? 0) * Math.max(0, this.#usual.bytes - before));
    const onSmallDisk = ["unshare", "-rm", "sh", "-c", ON_SMALL_DISK, "sh", job, String(size), ...step];
    const [program, ...args] = events.fullDisk === undefined ? step : onSmallDisk;
    const started = performance.now();
    const log = await new Promise<string>((done) =>
      execFile(program, args, { cwd: events.fullDisk === undefined ? job : this.#folder, env }, (_, __, log) =>
        done(log),
      ),
    );
    const status = Number(/status=(\d+)/.exec(readFileSync(outputFile, "utf8"))?.[1]);
    if (Number.isNaN(status)) throw new Error(`The workflow's step did not come to its end: ${log}`);
    if (status === 0 && events.fullDisk === undefined) {
      this.#usual = { seconds: (performance.now() - started) / 1000, bytes: diskUse(job) };
    }
    return { status, summary: readFileSync(summaryFile, "utf8") };
  }
}

function replace(from: string, to: string): void {
  if (!existsSync(from)) return;
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true });
}
