import { ENGINE_WORKER, MANIFEST } from "../../model/site/layout.ts";
import type { Engine } from "../../search/api.ts";
import type { SearchError } from "../../search/errors.ts";
import { awaited } from "./activity.ts";
import { checkBuild, ensureCurrent, recover } from "./build.ts";
import { connect, type Line } from "./calls.ts";
import { distrust, earlierManifests, load, loadError } from "./load.ts";
import { fileUrl, isPortable, pageSettings } from "./site.ts";

let line: Promise<Line> | undefined;

async function createWorker(): Promise<Worker> {
  if (!isPortable()) return new Worker(fileUrl(pageSettings().files[ENGINE_WORKER]), { type: "module" });
  // Browsers refuse to start a worker from a file on disk, but not from memory.
  return new Worker(URL.createObjectURL(new Blob([await load(ENGINE_WORKER)], { type: "text/javascript" })));
}

async function start(): Promise<Line> {
  const worker = await createWorker();
  // The page loads for the worker: only it has the preloaded files, and only it can read from disk.
  const started = connect(worker, (_, [path]) => load(path as string));
  worker.addEventListener("error", async () => {
    line = undefined;
    await recover();
    started.cut(loadError(ENGINE_WORKER));
  });
  return started;
}

async function call(method: string, args: unknown[]): Promise<unknown> {
  line ??= start().catch((error) => {
    line = undefined;
    throw error;
  });
  const started = await line;
  return started.call(method, [MANIFEST, ...args]).catch(async (error: Partial<SearchError>) => {
    if (error.problem?.code === "file-damaged") {
      distrust(error.problem.path);
      return started.call(method, [MANIFEST, ...args]);
    }
    // With no connection, a search made before a deployment is answered by the build that the device has files of.
    if (error.problem?.code === "file-unavailable" && (await checkBuild()) === "unreachable") {
      for (const manifest of await earlierManifests()) {
        const answer = await started.call(method, [manifest, ...args]).catch(() => undefined);
        if (answer) return answer;
      }
    }
    // This is how a part of the engine's own code fails to load, and a worker never asks twice for that part.
    if (error.name === "TypeError") {
      line = undefined;
      await recover();
    }
    throw error;
  });
}

/** These are asked while the reader types, or before any question, when the page must not reload. */
const UNCHECKED = ["about", "suggest", "libraries", "command"];

async function ask(method: string, args: unknown[]): Promise<unknown> {
  const [answer] = await Promise.all([awaited(call(method, args)), UNCHECKED.includes(method) || ensureCurrent()]);
  return answer;
}

/** The search engine, in a worker so that typing never waits for it. */
export const engine = new Proxy({} as Omit<Engine, "records">, {
  get:
    (_, method: string) =>
    (...args: unknown[]) =>
      ask(method, args),
});
