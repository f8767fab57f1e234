import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { rename } from "../../io/files/rename.ts";
import type { Member } from "../../model/config/member.ts";
import type { OpacInterface } from "../../model/config/opac.ts";
import { interfacesOf } from "../../model/directory/interfaces.ts";
import { SchedarioError } from "../../model/errors.ts";

const VERSION = 1;

const triedSchema = z.object({
  url: z.string(),
  /** `unknown` is a server that turns robots away, which says nothing of what a reader gets. */
  outcome: z.enum(["ok", "rotted", "unknown"]),
  reason: z.string().optional(),
});

const memberCheckSchema = z.object({
  checked: z.iso.datetime(),
  interfaces: z.array(triedSchema.extend({ key: z.string(), cors: z.boolean().optional() })),
  records: z.array(triedSchema.extend({ id: z.string() })),
});

export type Tried = z.output<typeof triedSchema>;
export type MemberCheck = z.output<typeof memberCheckSchema>;

/** The last result of `check --links` for each member, by its id. */
export type LinkCheck = Map<string, MemberCheck>;

export const linkCheckPath = (store: string): string => join(store, "link-check.json");

/** A result belongs to an address, and does not carry over when the editor changes that. */
export function interfaceKey(settings: OpacInterface): string {
  const { url, search, record, id, constants, product } = settings;
  return JSON.stringify([product, url, search, record, id, constants]);
}

/** Leaves out what was found of addresses that have since been changed, and the record links that went with them. */
export function stillApplying(check: LinkCheck, members: readonly Member[]): LinkCheck {
  const entries = members.flatMap((member): [string, MemberCheck][] => {
    const last = check.get(member.id);
    if (!last) return [];
    const keys = interfacesOf(member).map(interfaceKey);
    const interfaces = last.interfaces.filter(({ key }) => keys.includes(key));
    return [
      [member.id, { ...last, interfaces, records: interfaces.length === last.interfaces.length ? last.records : [] }],
    ];
  });
  return new Map(entries);
}

export function readLinkCheck(store: string): LinkCheck {
  const path = linkCheckPath(store);
  if (!existsSync(path)) return new Map();
  let saved: { version?: number; members?: unknown } | null = null;
  try {
    saved = JSON.parse(readFileSync(path, "utf8"));
  } catch {
    // Reported below, like any other damage.
  }
  if (Number(saved?.version) > VERSION) {
    throw new SchedarioError(`${path} was written by a newer Schedario. Upgrade, or delete the file.`);
  }
  const members = z.record(z.string(), memberCheckSchema).safeParse(saved?.members).data;
  if (!members) throw new SchedarioError(`${path} is damaged. Delete it; "schedario check --links" writes it anew.`);
  return new Map(Object.entries(members));
}

export function writeLinkCheck(store: string, check: LinkCheck): void {
  const path = linkCheckPath(store);
  mkdirSync(store, { recursive: true });
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${JSON.stringify({ version: VERSION, members: Object.fromEntries(check) }, null, 1)}\n`);
  rename(draft, path);
}
