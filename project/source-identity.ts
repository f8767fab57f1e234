import { hash } from "node:crypto";
import type { Source, SourceKind, SourceSettings, TransportKey } from "../model/config/source.ts";

/**
 * `address` and `selection` decide which records a source gives, so that editing one makes it another source.
 * `access` only changes how they are fetched.
 */
const ROLES: Record<TransportKey, "address" | "selection" | "access"> = {
  file: "address",
  url: "address",
  oai: "address",
  sru: "address",
  z3950: "address",
  site: "address",
  prefix: "selection",
  set: "selection",
  query: "selection",
  schema: "selection",
  syntax: "selection",
  elements: "selection",
  members: "selection",
  reconcile: "access",
  checkListSize: "access",
  maxRecords: "access",
  version: "access",
  pageSize: "access",
  username: "access",
  password: "access",
  token: "access",
  privateKey: "access",
  hostKey: "access",
  timeout: "access",
  retries: "access",
  proxy: "access",
  ca: "access",
  maxSize: "access",
  maxTime: "access",
};

const keysWith = (role: string): TransportKey[] =>
  (Object.keys(ROLES) as TransportKey[]).filter((key) => ROLES[key] === role);

export interface NamedSource {
  /** What the store knows it by. It comes from the text of the configuration, so a checkout may move. */
  identity: string;
  kind: SourceKind;
  /** Its address, without credentials. */
  label: string;
  source: Source;
}

export function nameSources(sources: readonly Source[]): NamedSource[] {
  const seen = new Map<string, number>();
  return sources.map((source) => {
    const kind = keysWith("address").find((key) => source[key] !== undefined) as SourceKind;
    const address = source[kind] as string;
    const selection = keysWith("selection").flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]]));
    const text = JSON.stringify([kind === "file" ? address : withoutUser(address), selection.sort()]);
    const identity = `${kind}:${hash("sha256", text).slice(0, 16)}`;
    const repeats = seen.get(identity) ?? 0;
    seen.set(identity, repeats + 1);
    const label = kind === "file" ? address : publicAddress(address);
    return { identity: repeats ? `${identity}:${repeats}` : identity, kind, label, source };
  });
}

export function settingsOf(source: Source): SourceSettings {
  return Object.fromEntries(Object.entries(source).filter(([key]) => !(key in ROLES))) as SourceSettings;
}

/** An address fit for a message: with no user or password, and no query, which often holds a key. */
export function publicAddress(address: string): string {
  return withoutUser(address).replace(/[?#].*/s, "");
}

function withoutUser(address: string): string {
  return address.replace(/^([a-z][\w+.-]*:\/\/)?[^/]*@/i, "$1");
}
