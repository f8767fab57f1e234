import type { Reporter, Task } from "../model/progress.ts";
import { count, plain } from "./output.ts";

interface Running {
  label: string;
  total?: number;
  unit: "records" | "bytes" | "files";
  started: number;
  done: number;
}

/** Standard error, as far as progress needs it. */
interface Screen {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

const REDRAW_MS = 200;
/** Often enough that a CI system does not take a long stage for a hung one. */
const LOG_MS = 15_000;

/** On a terminal, one line that is redrawn with rate and time left. In a log, plain lines. */
export function createReporter(screen: Screen = process.stderr, now: () => number = Date.now): Reporter {
  const live = Boolean(screen.isTTY) && !process.env.CI && process.env.TERM !== "dumb";
  const running = new Set<Running>();
  let shown = now();
  const draw = (): void => {
    const [first] = running;
    const others = running.size > 1 ? ` (and ${running.size - 1} more)` : "";
    const line = first ? state(first, now()) + others : "";
    screen.write(`\r\x1b[K${line.slice(0, (screen.columns || 80) - 1)}`);
  };
  const say = (line: string): void => {
    screen.write(`${live ? "\r\x1b[K" : ""}${plain(line)}\n`);
    if (live) draw();
  };
  return {
    warn: (message) => say(`Warning: ${message}`),
    task(label, { total, unit = "records" } = {}): Task {
      const task: Running = { label, total, unit, started: now(), done: 0 };
      running.add(task);
      if (live) draw();
      return {
        advance(amount) {
          task.done += amount;
          if (now() - shown < (live ? REDRAW_MS : LOG_MS)) return;
          shown = now();
          if (live) draw();
          else say(state(task, shown));
        },
        done() {
          if (!running.delete(task)) return;
          const amount = task.done > 0 ? `${quantity(task.done, unit)} in ` : "";
          say(`${label}: ${amount}${duration((now() - task.started) / 1000)}`);
        },
      };
    },
  };
}

function state({ label, total, unit, started, done }: Running, now: number): string {
  if (done === 0 || now === started) return `${label}…`;
  const rate = done / ((now - started) / 1000);
  const left =
    total && total >= done ? `, ${Math.floor((100 * done) / total)}%, ${duration((total - done) / rate)} left` : "";
  return `${label}: ${quantity(done, unit)}, ${quantity(rate, unit)}/s${left}`;
}

function quantity(amount: number, unit: Running["unit"]): string {
  if (unit !== "bytes") return `${count(amount)} ${amount === 1 ? unit.slice(0, -1) : unit}`;
  return amount < 1e6 ? `${count(Math.ceil(amount / 1e3))} kB` : `${(amount / 1e6).toFixed(1)} MB`;
}

function duration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${seconds < 10 ? seconds.toFixed(1) : whole} s`;
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
