/** How a long job tells its caller what it is doing. Only `cli/` prints. */
export interface Reporter {
  /** `total`, when it is known, gives the time left. */
  task(label: string, options?: { total?: number; unit?: "records" | "bytes" | "files" }): Task;
  warn(message: string): void;
}

export interface Task {
  advance(count: number): void;
  done(): void;
}

export const silentReporter: Reporter = {
  task: () => ({ advance: () => {}, done: () => {} }),
  warn: () => {},
};
