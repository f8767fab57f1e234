let waiting = 0;
let lastActive = performance.now();

export function noteActivity(): void {
  lastActive = performance.now();
}

/** Marks `work` as something that the reader is waiting for. */
export function awaited<Value>(work: Promise<Value>): Promise<Value> {
  waiting++;
  return work.finally(() => {
    waiting--;
    noteActivity();
  });
}

/** For how many milliseconds the reader has neither typed nor waited for anything. */
export const quietFor = (): number => (waiting > 0 ? 0 : performance.now() - lastActive);
