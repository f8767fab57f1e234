import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { SchedarioError } from "../model/errors.ts";
import { MIRROR_FOLDER, MIRROR_MANIFEST } from "../model/site/mirror.ts";
import { portableName, unwrapPortable } from "../model/site/portable.ts";
import { type Mirror, openMirror } from "../records/mirror.ts";
import type { Engine, Load } from "../search/api.ts";
import { openEngine } from "../search/engine.ts";
import { SearchError } from "../search/errors.ts";
import type { ServerLimits } from "./limits.ts";

const MANIFEST = "data/manifest.json";
/** For decoded files. A server meets far more different words than one reader does. */
const SERVER_MEMORY = 400 * 2 ** 20;

function pathIn(folder: string, name: string): string {
  if (name.split(/[\\/]/).includes("..")) throw new SchedarioError(`${name} lies outside the site.`);
  return join(folder, name);
}

/** Reads a built site's files from disk, whether or not it is a portable one. */
function siteLoader(folder: string): Load {
  return async (name) => {
    const path = pathIn(folder, name);
    const bytes = existsSync(path) ? readFileSync(path) : unwrapPortable(readFileSync(portableName(path), "utf8"));
    // The engine can unzip for itself, but through streams that are slower than this.
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  };
}

export async function openSite(folder: string, memory?: number): Promise<Engine> {
  if (!existsSync(join(folder, MANIFEST))) {
    throw new SchedarioError(
      `There is no built site in ${folder}. Run "schedario run" first, or name the folder with --out.`,
    );
  }
  return openEngine(siteLoader(folder), { memory });
}

/** One build of a site. */
export interface Build {
  engine: Engine;
  /** If any member publishes one. */
  mirror?: Mirror;
}

/** What a request handler needs. */
export interface Service {
  site: LiveSite;
  limits: ServerLimits;
  warn(message: string): void;
}

async function openBuild(folder: string): Promise<Build> {
  const engine = await openSite(folder, SERVER_MEMORY);
  if (!existsSync(join(folder, MIRROR_FOLDER, MIRROR_MANIFEST))) return { engine };
  const whole = siteLoader(folder);
  const mirror = await openMirror(async (name, range) => {
    if (!range) return whole(name);
    const bytes = Buffer.alloc(range.size);
    const file = openSync(pathIn(folder, name), "r");
    try {
      readSync(file, bytes, 0, range.size, range.offset);
    } finally {
      closeSync(file);
    }
    return gunzipSync(bytes);
  });
  return { engine, mirror };
}

/** A site's folder that may be rebuilt while it is in use. */
export class LiveSite {
  readonly folder: string;
  #cacheKey?: string;
  #build?: Promise<Build>;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Runs `work` on the newest build, and again if that build is replaced under it. */
  async use<T>(work: (build: Build) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const cacheKey = this.#currentKey();
      try {
        return await work(await this.#open(cacheKey));
      } catch (error) {
        const replaced = cacheKey === undefined || cacheKey !== this.#currentKey();
        if (!replaced || attempt === 3 || (error instanceof SearchError && !("path" in error.problem))) throw error;
        // For an instant during a swap, the folder is not there.
        await pause(20);
      }
    }
  }

  #currentKey(): string | undefined {
    const stat = statSync(join(this.folder, MANIFEST), { throwIfNoEntry: false });
    return stat && `${stat.ino} ${stat.ctimeMs}`;
  }

  #open(cacheKey: string | undefined): Promise<Build> {
    if (!this.#build || cacheKey !== this.#cacheKey) {
      this.#cacheKey = cacheKey;
      this.#build = openBuild(this.folder);
    }
    return this.#build;
  }
}
