import { storageKey } from "../runtime/site.ts";

export type Work = "checking" | "downloading" | "verifying" | "removing";

/** All that a page shows of the device's copy. */
export interface CopyStatus {
  /** The whole catalogue, if the device has it. */
  copy?: { build: string; saved: string; bytes: number; persistent: boolean };
  /** What a download would fetch, of a whole copy's `total`. It is `begun` if some of the catalogue is here. */
  offer?: { build: string; bytes: number; total: number; begun: boolean };
  work?: { kind: Work; done: number; total: number };
  problem?: "quota" | "evicted" | "interrupted" | "unreachable" | "storage";
  outcome?: "kept" | "updated" | "verified" | "removed";
}

/**
 * `downloading`: the reader agreed to a download, which any page carries on. `kept`: there should be a copy.
 * It is noted outside the copy, so that the copy's loss can be noticed.
 */
export type Wish = "downloading" | "kept";

export const wishKey = (): string => storageKey("copy");

export const readerWish = (): Wish | undefined => (localStorage.getItem(wishKey()) as Wish | null) ?? undefined;

export function noteWish(wish: Wish | undefined): void {
  if (wish) localStorage.setItem(wishKey(), wish);
  else localStorage.removeItem(wishKey());
}
