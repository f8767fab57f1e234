import type { Source } from "../model/config/source.ts";
import { type Environment, withSecrets } from "../model/secrets.ts";

const ADDRESSES = new Set(["url", "oai", "sru", "site", "proxy"]);
const SHORTEST_HIDDEN = 3;

export interface ResolvedSource {
  source: Source;
  /** In each of their spellings, the longest first. */
  secrets: string[];
}

/** Blanks out the secrets in a message, since a server's own words may repeat them. */
export function hideSecrets(text: string, { secrets }: ResolvedSource): string {
  return secrets.reduce((rest, value) => rest.replaceAll(value, "***"), text);
}

/** Fills in a source's `${NAME}`s. `place` is for the error that names one which is not set. */
export function resolveSecrets(source: Source, environment: Environment, place: string): ResolvedSource {
  const secrets = new Set<string>();
  const fill = (key: string, text: string): string =>
    text.replace(/\$\{\w+\}/g, (name, at: number) => {
      const value = withSecrets(name, environment, place);
      if (key !== "file" && key !== "ca") secrets.add(value);
      return ADDRESSES.has(key) && needsEscaping(text.slice(0, at), text.slice(at)) ? encodeURIComponent(value) : value;
    });
  const resolved: Source = Object.fromEntries(
    Object.entries(source).map(([key, value]) => {
      const one = (each: unknown): unknown => (typeof each === "string" ? fill(key, each) : each);
      return [key, Array.isArray(value) ? value.map(one) : one(value)];
    }),
  );
  const { username = "", password, token } = resolved;
  for (const value of [password, token, password && Buffer.from(`${username}:${password}`).toString("base64")]) {
    if (value) secrets.add(value);
  }
  for (const key of ADDRESSES) {
    const inAddress = /^\w+:\/\/[^/:]*:([^/]+)@/.exec(String(resolved[key as keyof Source]))?.[1];
    if (inAddress) secrets.add(inAddress);
  }
  const spellings = [...secrets]
    .filter(({ length }) => length >= SHORTEST_HIDDEN)
    .flatMap((value) => [value, encodeURIComponent(value)])
    .sort((a, b) => b.length - a.length);
  return { source: resolved, secrets: spellings };
}

/** In an address's user part or query, a secret's `/`, `#` or `&` would be read as punctuation. */
function needsEscaping(before: string, after: string): boolean {
  return before.endsWith("=") || (/:\/\/[^/]*$/.test(before) && /^[^/]*@/.test(after));
}
