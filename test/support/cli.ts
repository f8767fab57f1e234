import { execFile } from "node:child_process";
import { resolve } from "node:path";

export const BIN = resolve(import.meta.dirname, "../../bin/schedario.js");

/** Runs the real command. `output` is standard output as bytes. */
export function schedario(cwd, args, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "buffer", maxBuffer: 2 ** 30 };
  return new Promise((done) => {
    execFile(process.execPath, [BIN, ...args], options, (error, output, stderr) =>
      done({ status: error ? error.code : 0, stdout: output.toString(), stderr: stderr.toString(), output }),
    );
  });
}
