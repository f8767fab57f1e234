import { useLayoutEffect, useState } from "preact/hooks";
import { shareLists } from "../../runtime/disk-storage.ts";
import { storageKey } from "../../runtime/site.ts";

export const VERSION = 1;

/** Why changes last only until the page closes. `newer`: a later release wrote what is there, so it is left alone. */
type StorageProblem = "unavailable" | "newer";

export interface Stored<Value> {
  get(): Value;
  update(change: (value: Value) => Value): void;
  problem(): StorageProblem | undefined;
  listeners: Set<() => void>;
}

/** Something that stays on the reader's device, as `{"version": 1, …}`. `read` keeps what is sound in it. */
export function stored<Value extends object>(
  name: string,
  read: (found: Record<string, unknown>) => Value,
): Stored<Value> {
  const listeners = new Set<() => void>();
  let value: Value | undefined;
  let text: string | null = null;
  let problem: StorageProblem | undefined;

  function parse(): Value {
    try {
      const found = JSON.parse(text ?? "{}");
      if (found.version > VERSION) problem = "newer";
      return read(problem ? {} : found);
    } catch {
      return read({});
    }
  }

  // It looks every time, because another tab may have written since.
  function get(): Value {
    try {
      const present = problem ? text : localStorage.getItem(storageKey(name));
      if (present !== text) value = undefined;
      text = present;
    } catch {
      problem = "unavailable";
    }
    value ??= parse();
    return value;
  }

  function update(change: (value: Value) => Value): void {
    value = change(get());
    try {
      if (!problem) {
        text = JSON.stringify({ version: VERSION, ...value });
        localStorage.setItem(storageKey(name), text);
        shareLists(name);
      }
    } catch {
      problem = "unavailable";
    }
    for (const listener of listeners) listener();
  }

  return { get, update, problem: () => problem, listeners };
}

export function useStored<Value>(store: Stored<Value>): Value {
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const listener = (): void => redraw({});
    store.listeners.add(listener);
    addEventListener("storage", listener);
    return () => {
      store.listeners.delete(listener);
      removeEventListener("storage", listener);
    };
  }, [store]);
  return store.get();
}

/** The entries of a stored list whose named keys have the named types. */
export function soundEntries<Entry>(list: unknown, types: Partial<Record<keyof Entry, "string" | "number">>): Entry[] {
  const isSound = (entry: Record<string, unknown> | null): boolean =>
    Object.entries(types).every(([key, type]) => typeof entry?.[key] === type);
  return Array.isArray(list) ? list.filter(isSound) : [];
}
