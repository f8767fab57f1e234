import type { Library } from "../../model/directory/library.ts";
import { loadJson } from "../runtime/load.ts";

export async function loadLibraries(): Promise<Map<string, Library>> {
  const libraries = await loadJson<Library[]>("libraries.json");
  return new Map(libraries.map((library) => [library.id, library]));
}
