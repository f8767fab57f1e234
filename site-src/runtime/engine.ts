import { ENGINE_WORKER } from "../../model/site-layout.ts";
import type { openEngine } from "../../search/engine.ts";
import { connect, type Line } from "./calls.ts";
import { LoadError, load } from "./load.ts";
import { fileUrl, isPortable, pageSettings } from "./site.ts";

type Engine = Awaited<ReturnType<typeof openEngine>>;

/** The engine as a page sees it: every answer comes later, and a property is read by calling it. */
export type RemoteEngine = {
  [Name in keyof Engine]: Engine[Name] extends (...args: infer Args) => infer Answer
    ? (...args: Args) => Promise<Awaited<Answer>>
    : () => Promise<Engine[Name]>;
};

let line: Promise<Line> | undefined;

async function workerUrl(): Promise<string> {
  if (!isPortable()) return fileUrl(pageSettings().files[ENGINE_WORKER]);
  // Browsers refuse to start a worker from a file on disk, but not from memory.
  return URL.createObjectURL(new Blob([await load(ENGINE_WORKER)], { type: "text/javascript" }));
}

async function start(): Promise<Line> {
  const worker = new Worker(await workerUrl());
  // The page loads for the worker: only it has the preloaded files, and only it can read from disk.
  const started = connect(worker, (_, [path]) => load(path as string));
  worker.addEventListener("error", () => {
    line = undefined;
    worker.terminate();
    started.cut(new LoadError(ENGINE_WORKER, navigator.onLine ? "missing" : "offline"));
  });
  return started;
}

async function call(method: string, args: unknown[]): Promise<unknown> {
  line ??= start().catch((error) => {
    line = undefined;
    throw error;
  });
  return (await line).call(method, args);
}

/** The search engine, in a worker so that typing never waits for it. */
export const engine = new Proxy({} as RemoteEngine, {
  get:
    (_, method: string) =>
    (...args: unknown[]) =>
      call(method, args),
});
