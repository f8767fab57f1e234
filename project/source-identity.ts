import { hash } from "node:crypto";
import {
  type Source,
  type SourceKind,
  type SourceSettings,
  TRANSPORT_KEYS,
  type TransportKey,
} from "../model/config/source.ts";

/** These settings decide which records a source gives, so editing one makes it another source. */
const ADDRESS_KEYS: SourceKind[] = ["file", "url", "oai", "sru", "z3950", "site"];
const SELECTION_KEYS: TransportKey[] = ["prefix", "set", "query", "schema", "syntax", "elements", "members"];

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
    const kind = ADDRESS_KEYS.find((key) => source[key] !== undefined) as SourceKind;
    const address = source[kind] as string;
    const selection = SELECTION_KEYS.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]]));
    const text = JSON.stringify([kind === "file" ? address : withoutUser(address), selection.sort()]);
    const identity = `${kind}:${hash("sha256", text).slice(0, 16)}`;
    const repeats = seen.get(identity) ?? 0;
    seen.set(identity, repeats + 1);
    const label = kind === "file" ? address : publicAddress(address);
    return { identity: repeats ? `${identity}:${repeats}` : identity, kind, label, source };
  });
}

export function settingsOf(source: Source): SourceSettings {
  return Object.fromEntries(
    Object.entries(source).filter(([key]) => !TRANSPORT_KEYS.includes(key as TransportKey)),
  ) as SourceSettings;
}

/** An address fit for a message: with no user or password, and no query, which often holds a key. */
export function publicAddress(address: string): string {
  return withoutUser(address).replace(/[?#].*/s, "");
}

function withoutUser(address: string): string {
  return address.replace(/^([a-z][\w+.-]*:\/\/)?[^/]*@/i, "$1");
}
