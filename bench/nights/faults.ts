import { existsSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { ledgerPath } from "../../project/ledger/file.ts";
import { openSqlite } from "../../project/sqlite.ts";
import { storeFile } from "../../project/store/database.ts";
import { MEMBERS } from "./libraries.ts";

/** What a night brings. A text is the member that it befalls. */
export interface Events {
  changed?: string[];
  serverDown?: string;
  shortExport?: string;
  lostCache?: boolean;
  lostFile?: string;
  emptiedFile?: string;
  cutFile?: string;
  alteredRecord?: string;
  damagedLedger?: boolean;
  /** The share, from 0 to 1, that the disk has of the room which a night needs. */
  fullDisk?: number;
  /** How far into the run, from 0 to 1. */
  killed?: number;
  /** By how many years. */
  wrongClock?: number;
  /** These two are steps of the workflow, and fail in its own log. */
  cacheNotSaved?: boolean;
  notDeployed?: boolean;
}

export function randomEvents(random: () => number, night: number): Events {
  const sometimes = <T>(chance: number, value: T): T | undefined => (random() < chance ? value : undefined);
  const member = (): string => MEMBERS[Math.floor(random() * MEMBERS.length)];
  return {
    changed: MEMBERS.filter(() => random() < 0.6),
    serverDown: sometimes(0.25, member()),
    shortExport: sometimes(0.2, member()),
    lostCache: sometimes(0.15, true),
    lostFile: sometimes(0.1, member()),
    emptiedFile: sometimes(0.1, member()),
    cutFile: sometimes(0.08, member()),
    alteredRecord: sometimes(0.1, member()),
    damagedLedger: sometimes(0.08, true),
    fullDisk: sometimes(0.12, random()),
    killed: sometimes(0.15, random()),
    // Two nights on the same wrong clock would agree with each other.
    wrongClock: sometimes(0.1, (random() < 0.5 ? -2 : 2) * (1 + (night % 13))),
    cacheNotSaved: sometimes(0.06, true),
    notDeployed: sometimes(0.06, true),
  };
}

function flipByte(path: string): void {
  const bytes = readFileSync(path);
  bytes[bytes.length >> 1] ^= 0x55;
  writeFileSync(path, bytes);
}

function alterRecord(file: string): void {
  const db = openSqlite(file);
  const live = "SELECT id, bytes FROM versions WHERE id = (SELECT max(version) FROM catalogue)";
  try {
    const { id, bytes } = db.prepare(live).get() as { id: number; bytes: Uint8Array };
    db.prepare("UPDATE versions SET bytes = ? WHERE id = ?").run(
      bytes.fill(0x58, bytes.length - 9, bytes.length - 4),
      id,
    );
  } catch {
    // A night that was killed left this file damaged already.
  } finally {
    db.close();
  }
}

/** Harms the store, and gives what the summary must then say, by the name of the fault. */
export function harmStore(store: string, events: Events): Record<string, RegExp> {
  const named: Record<string, RegExp> = {};
  const harms = {
    alteredRecord: alterRecord,
    cutFile: (file: string) => truncateSync(file, statSync(file).size >> 1),
    emptiedFile: (file: string) => truncateSync(file, 0),
    lostFile: (file: string) => rmSync(file),
  };
  for (const [fault, harm] of Object.entries(harms)) {
    const member = events[fault as keyof typeof harms];
    if (!member || !existsSync(storeFile(store, member))) continue;
    harm(storeFile(store, member));
    named[fault] = new RegExp(`${member}\\.sqlite.*(damaged|empty|missing)|lost.*${member}`);
  }
  if (events.damagedLedger && existsSync(ledgerPath(store))) {
    flipByte(ledgerPath(store));
    named.damagedLedger = /ledger of record ids, is damaged/;
  }
  return named;
}
