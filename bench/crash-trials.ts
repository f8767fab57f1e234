import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../build/shared/package.ts";
import { FRESHNESS } from "../model/site/offline.ts";
import { readLedger } from "../project/ledger/file.ts";
import { storedMembers, storeFile } from "../project/store/database.ts";
import { readLog } from "../project/store/log.ts";
import { verifyStoreFile } from "../project/store/verify.ts";
import { toIso2709 } from "../records/formats/write/iso2709.ts";
import { toMarc } from "../records/mappings/back/to-marc.ts";

const RUN = [process.execPath, packagePath("bin", "schedario.js"), "run"];
const MEMBERS = ["north", "south"];

/** In a mount namespace of its own, runs a command in a copy of $1 on a disk of $2 bytes, then copies that back. */
export const ON_SMALL_DISK = `
  project=$1; size=$2; shift 2; disk=$project.disk
  mkdir -p "$disk" && mount -t tmpfs -o "size=$size" none "$disk" && cp -a "$project/." "$disk" || exit 99
  (cd "$disk" && TMPDIR=$disk "$@"); status=$?
  rm -rf "$project" && cp -a "$disk" "$project" && exit $status`;

export interface Trial {
  /** Whether the run met its fault before it could end. */
  struck: boolean;
  /** Which site it left. */
  site: "none" | "old" | "new";
  faults: string[];
}

/** A consortium's first night (0) or second (1), and the means to disturb its `run` and judge what is left. */
export class CrashTrials {
  /** How long each night's run takes, in milliseconds, and how many bytes it finds and leaves on the disk. */
  readonly nights: { time: number; before: number; after: number }[] = [];
  readonly #folder: string;
  readonly #records: number;

  constructor(folder: string, records: number) {
    this.#folder = folder;
    this.#records = records;
  }

  /** Runs both nights undisturbed. */
  async prepare(): Promise<void> {
    for (const night of [0, 1]) {
      const project = this.#begin(night, `night-${night}`);
      const [before, started] = [diskUse(project), performance.now()];
      const { status, stderr } = await run(RUN, project);
      if (status !== 0) throw new Error(`The undisturbed run failed: ${stderr}`);
      this.nights.push({ time: performance.now() - started, before, after: diskUse(project) });
    }
  }

  /** `share` is how far into the run it is killed, from 0 to 1. */
  async kill(night: number, share: number): Promise<Trial> {
    const project = this.#begin(night, "trial");
    const { status } = await run(RUN, project, Math.ceil(share * this.nights[night].time));
    return { struck: status === "killed", ...(await this.#judge(night, project)) };
  }

  /** `share` is how much the disk has of the room that the run needs at least, from 0 to 1. */
  async fillDisk(night: number, share: number): Promise<Trial> {
    const project = this.#begin(night, "trial");
    const { before, after } = this.nights[night];
    // A second night's site is written beside the first before it takes its place.
    const room = after - before + night * diskUse(join(this.#folder, "night-0", "dist"));
    const size = String(before + Math.ceil(share * room));
    const { status, stderr } = await run(
      ["unshare", "-rm", "sh", "-c", ON_SMALL_DISK, "sh", project, size, ...RUN],
      this.#folder,
    );
    const trial = { struck: status !== 0, ...(await this.#judge(night, project)) };
    const isClear = status === 1 && /space|full/i.test(stderr) && !/\n\s+at |not foreseen/.test(stderr);
    if (trial.struck && !isClear) trial.faults.push(`exit status ${status}, with: ${stderr}`);
    if (trial.struck && trial.site === "new") trial.faults.push(`the run failed, yet replaced the site: ${stderr}`);
    return trial;
  }

  #begin(night: number, name: string): string {
    const project = join(this.#folder, name);
    rmSync(project, { recursive: true, force: true });
    mkdirSync(project, { recursive: true });
    if (night > 0) cpSync(join(this.#folder, "night-0"), project, { recursive: true });
    const members = MEMBERS.map((id) => ({ id, name: id, mirror: id === "north", sources: [{ file: `${id}.mrc` }] }));
    writeFileSync(join(project, "schedario.yaml"), JSON.stringify({ site: { languages: ["en"] }, members }));
    for (const [index, id] of MEMBERS.entries())
      writeFileSync(join(project, `${id}.mrc`), exportOf(index, night, this.#records));
    return project;
  }

  async #judge(night: number, project: string): Promise<Omit<Trial, "struck">> {
    const [store, dist] = [join(project, "store"), join(project, "dist")];
    const faults = storedMembers(store).flatMap((member) => {
      const { counts } = readLog(store, member);
      const whole = [0, 1].map((each) => readLog(join(this.#folder, `night-${each}`, "store"), member).counts?.live);
      const isPart = counts ? !whole.includes(counts.live) : night > 0;
      return [
        ...verifyStoreFile(storeFile(store, member)),
        ...(isPart ? [`${member} has ${counts?.live} records`] : []),
      ];
    });
    readLedger(store);
    const differences = (from: number): string[] => differingFiles(dist, join(this.#folder, `night-${from}`, "dist"));
    const site = !existsSync(dist) ? "none" : differences(night).length === 0 ? "new" : "old";
    if (site === "none" && night > 0) faults.push("the site is gone");
    if (site === "old" && differences(0).length > 0)
      faults.push(`the site is a mixture: ${differences(night).slice(0, 9)}`);
    const next = await run(RUN, project);
    if (next.status !== 0) faults.push(`the next run failed: ${next.stderr}`);
    else if (differences(night).length > 0)
      faults.push(`the next run's site differs: ${differences(night).slice(0, 9)}`);
    return { site, faults };
  }
}

/** The members overlap by half. On the second night some records are gone, some revised and some new. */
function exportOf(member: number, night: number, size: number): Buffer {
  const records = Array.from({ length: size + Math.ceil((night * size) / 10) }, (_, index) => {
    const n = index + Math.floor((member * size) / 2);
    if (night > 0 && index % 20 === 0) return new Uint8Array();
    const notes = [{ kind: "general" as const, text: `Edition of night ${n % 7 === 0 ? night : 0}` }];
    const names = [{ kind: "person" as const, text: `Author${n % 97}, Anna` }];
    const book = { title: `Annals of zone${n}`, names, notes, publishers: ["Aldine"], year: 1900 + (n % 120) };
    const { leader, fields } = toMarc({ ...book, type: "book", level: "monograph" }, "marc21");
    return toIso2709({ leader, fields: [{ tag: "001", value: `${member}-${n}` }, ...fields] });
  });
  return Buffer.concat(records);
}

function run([command, ...args]: string[], cwd: string, timeout = 0): Promise<{ status: unknown; stderr: string }> {
  return new Promise((done) => {
    execFile(command, args, { cwd, timeout, killSignal: "SIGKILL" }, (error, _, stderr) =>
      done({ status: error?.killed ? "killed" : (error?.code ?? error?.signal ?? 0), stderr }),
    );
  });
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
}

export function diskUse(folder: string): number {
  return filesIn(folder).reduce((sum, name) => sum + 4096 * Math.ceil(statSync(join(folder, name)).size / 4096), 0);
}

/** Times of day aside, in the two kinds of file that give them. */
function differingFiles(a: string, b: string): string[] {
  const content = (folder: string, name: string): string | undefined => {
    const text = existsSync(join(folder, name)) ? readFileSync(join(folder, name), "latin1") : undefined;
    return name === FRESHNESS || name.endsWith("feed.xml") ? text?.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "") : text;
  };
  return [...new Set([...filesIn(a), ...filesIn(b)])].filter((name) => content(a, name) !== content(b, name));
}
