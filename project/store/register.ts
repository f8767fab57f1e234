// A small note for each member of how many records it had. Without it, a member whose file was removed would look
// like one that was never harvested. Each note is a file of its own, since members are harvested side by side.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DamagedStore, storeFile } from "./database.ts";

const notePath = (store: string, member: string): string => join(store, ".harvested", member);

/** 0 if nothing is known of the member. */
export function registeredRecords(store: string, member: string): number {
  const path = notePath(store, member);
  return (existsSync(path) && Number.parseInt(readFileSync(path, "utf8"), 10)) || 0;
}

export function registerRecords(store: string, member: string, records: number): void {
  const path = notePath(store, member);
  if (records === 0) rmSync(path, { force: true });
  else if (records !== registeredRecords(store, member)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${records}\n`);
  }
}

/** For a member of which the store has no catalogue. Throws `DamagedStore` if it once had. */
export function refuseIfLost(store: string, member: string): void {
  const records = registeredRecords(store, member);
  if (records === 0) return;
  const file = storeFile(store, member);
  throw new DamagedStore(file, `it had ${records} records, and ${existsSync(file) ? "has none" : "is gone"}`, true);
}
