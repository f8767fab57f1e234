import { fromBase64, PORTABLE_CALLBACK, portableName } from "../../model/portable.ts";
import { fileUrl, isPortable, pageSettings } from "./site.ts";
import { type Bytes, unzipJson } from "./unzip.ts";

export class LoadError extends Error {
  override name = "LoadError";
  /** `offline`: nothing answered. `missing`: the host answered, but not with the file. */
  readonly reason: "offline" | "missing";

  constructor(path: string, reason: LoadError["reason"]) {
    super(`Could not load ${path} (${reason})`);
    this.reason = reason;
  }
}

function loadFromDisk(path: string): Promise<Bytes> {
  Object.assign(window, {
    [PORTABLE_CALLBACK]: (base64: string) => Object.assign(document.currentScript ?? {}, { base64 }),
  });
  const script: HTMLScriptElement & { base64?: string } = document.createElement("script");
  script.src = fileUrl(portableName(path));
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      script.remove();
      if (script.base64 === undefined) reject(new LoadError(path, "missing"));
      else resolve(fromBase64(script.base64));
    };
    script.addEventListener("load", settle);
    script.addEventListener("error", settle);
    document.head.append(script);
  });
}

async function loadFromHost(path: string): Promise<Bytes> {
  try {
    const response = await fetch(fileUrl(path));
    // Some hosts answer for a missing file with the front page.
    const isPage = response.headers.get("content-type")?.startsWith("text/html");
    if (response.ok && !isPage) return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new LoadError(path, "offline");
  }
  throw new LoadError(path, "missing");
}

/** A file as it was received, by its plain name or its path from the site's root. */
export function load(name: string): Promise<Bytes> {
  const path = pageSettings().files[name] ?? name;
  return isPortable() ? loadFromDisk(path) : loadFromHost(path);
}

export async function loadJson<Shape>(name: string): Promise<Shape> {
  const bytes = await load(name);
  return unzipJson<Shape>(bytes).catch(() => Promise.reject(new LoadError(name, "missing")));
}
