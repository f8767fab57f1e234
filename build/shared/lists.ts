/** Many lists of numbers in two arrays that threads share: list `n` runs from `starts[n]` to `starts[n + 1]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

export function countOf(lists: Lists): number {
  return lists.starts.length - 1;
}

export function listAt({ starts, items }: Lists, n: number): Int32Array {
  return items.subarray(starts[n], starts[n + 1]);
}

/** List `n` holds, in order, every position at which `labels` has `n`. A negative label is in no list. */
export function listsByLabel(labels: ArrayLike<number>, count: number): Lists {
  const starts = sharedIntegers(count + 1);
  for (let at = 0; at < labels.length; at++) if (labels[at] >= 0) starts[labels[at] + 1]++;
  for (let n = 0; n < count; n++) starts[n + 1] += starts[n];
  const items = sharedIntegers(starts[count]);
  const next = starts.slice();
  for (let at = 0; at < labels.length; at++) if (labels[at] >= 0) items[next[labels[at]]++] = at;
  return { starts, items };
}

/** Consecutive lists, copied into batches of about `size` items that are each worth a worker's while. */
export function* batchesOf(lists: Iterable<ArrayLike<number>>, size: number): Generator<Lists> {
  let starts = [0];
  let items: number[] = [];
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) items.push(list[at]);
    starts.push(items.length);
    if (items.length < size) continue;
    yield { starts: Int32Array.from(starts), items: Int32Array.from(items) };
    starts = [0];
    items = [];
  }
  if (items.length > 0) yield { starts: Int32Array.from(starts), items: Int32Array.from(items) };
}
