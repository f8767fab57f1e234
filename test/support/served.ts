import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { build, harvest, openCatalogue } from "../../index.ts";
import { serve } from "../../serve/server.ts";
import { folder } from "./folder.ts";

/** The demo, built and served on loopback for the tests of one file. */
export function servedDemo() {
  const root = folder();
  const demo = { out: join(root, "dist"), warnings: [] };
  const options = {
    config: resolve(import.meta.dirname, "../../demo/schedario.yaml"),
    store: join(root, "store"),
    out: demo.out,
  };
  beforeAll(async () => {
    await harvest(options);
    await build(options);
    demo.catalogue = await openCatalogue(demo.out);
    Object.assign(demo, await serve(demo.out, { port: 0, z3950: 0, warn: (message) => demo.warnings.push(message) }));
  });
  afterAll(async () => {
    await demo.close?.();
    expect(demo.warnings).toEqual([]);
  });
  return demo;
}

function output(program, args, input = "") {
  return new Promise((done) => {
    const child = execFile(program, args, { cwd: folder() }, (_, stdout, stderr) => done(stdout + stderr));
    child.stdin.on("error", () => {}).end(input);
  });
}

export const yazClient = (commands, flags = []) => output("yaz-client", flags, `${commands.join("\n")}\nquit\n`);
export const zoomsh = (commands) => output("zoomsh", [...commands, "quit"]);
