import type { Library } from "../../../search/api.ts";
import { engine } from "../../runtime/engine.ts";
import type { Members } from "./labels.ts";
import type { Option } from "./select.tsx";

let loaded: Members | undefined;

/** Many towns have a "Biblioteca civica", so a name that several libraries share gets its city. */
function toldApart(libraries: Library[]): Library[] {
  const uses = new Map<string, number>();
  for (const { name } of libraries) uses.set(name, (uses.get(name) ?? 0) + 1);
  return libraries.map((library) => {
    const { name, city } = library;
    return city && uses.get(name) !== 1 ? { ...library, name: `${name}, ${city}` } : library;
  });
}

export async function loadMembers(): Promise<Members> {
  if (!loaded) {
    const { libraries, groups } = await engine.libraries();
    loaded = { libraries: new Map(toldApart(libraries).map((library) => [library.id, library])), groups };
  }
  return loaded;
}

/** The libraries that hold anything, to choose from. */
export function holderOptions({ libraries }: Members): Option[] {
  return [...libraries.values()].filter(({ records }) => records > 0).map(({ id, name }) => [id, name]);
}
