import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../build/shared/site-folder.ts";

export interface Measured {
  seconds: number;
  /** The sum of each process's peak resident memory. */
  megabytes: number;
  /** Set if it did not finish. */
  failure?: string;
  stdout: string;
  stderr: string;
}

function descendants(pid: number): number[] {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return [pid, ...children.flatMap((child) => descendants(Number(child)))];
  } catch {
    return [pid];
  }
}

function peakOf(pid: number): number {
  try {
    return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) * 1024) / 1e6;
  } catch {
    return 0;
  }
}

/** Runs a program to its end, or until it passes a limit. Memory is read from /proc, so this needs Linux. */
export async function measure(
  command: string[],
  cwd: string,
  limits = { seconds: 7200, megabytes: 1e9 },
): Promise<Measured> {
  const started = performance.now();
  const child = spawn(command[0], command.slice(1), { cwd, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const result: Measured = { seconds: 0, megabytes: 0, stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk) => {
      result[stream] += chunk;
    });
  }
  const peaks = new Map<number, number>();
  const watch = setInterval(() => {
    for (const pid of descendants(child.pid as number)) peaks.set(pid, Math.max(peaks.get(pid) ?? 0, peakOf(pid)));
    result.megabytes = [...peaks.values()].reduce((sum, peak) => sum + peak);
    if (result.failure || child.exitCode !== null) return;
    if (performance.now() - started > limits.seconds * 1000) result.failure = `timed out at ${limits.seconds} s`;
    if (result.megabytes > limits.megabytes)
      result.failure = `stopped at ${Math.round(limits.megabytes / 1000)} GB of memory`;
    if (result.failure) process.kill(-(child.pid as number), "SIGKILL");
  }, 100);
  const [status] = await once(child, "close").finally(() => clearInterval(watch));
  result.seconds = (performance.now() - started) / 1000;
  if (status !== 0) result.failure ??= `failed: ${result.stderr.trim().split("\n").at(-1)}`;
  return result;
}

export interface FolderSize {
  files: number;
  bytes: number;
  largest: number;
}

export function sizeOf(folder: string): FolderSize {
  const sizes = listFiles(folder).map((file) => statSync(join(folder, file)).size);
  return {
    files: sizes.length,
    bytes: sizes.reduce((a, b) => a + b, 0),
    largest: sizes.reduce((a, b) => Math.max(a, b), 0),
  };
}
