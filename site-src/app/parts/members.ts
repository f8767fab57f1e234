import { engine } from "../../runtime/engine.ts";
import type { Members } from "./labels.ts";
import type { Option } from "./select.tsx";

let loaded: Members | undefined;

/** The libraries that hold anything, to choose from. With a national directory their names need their cities. */
export function holderOptions({ libraries }: Members): Option[] {
  return [...libraries.values()]
    .filter(({ records }) => records > 0)
    .map(({ id, name, city }): Option => [id, city && !name.includes(city) ? `${name}, ${city}` : name]);
}

export async function loadMembers(): Promise<Members> {
  if (!loaded) {
    const { libraries, groups } = await engine.libraries();
    loaded = { libraries: new Map(libraries.map((library) => [library.id, library])), groups };
  }
  return loaded;
}
