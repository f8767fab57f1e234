import type { Library } from "../../model/directory/library.ts";
import { loadJson } from "../runtime/load.ts";

let loaded: Map<string, Library> | undefined;

export async function loadLibraries(): Promise<Map<string, Library>> {
  loaded ??= new Map((await loadJson<Library[]>("libraries.json")).map((library) => [library.id, library]));
  return loaded;
}
