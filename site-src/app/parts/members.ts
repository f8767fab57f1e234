import { engine } from "../../runtime/engine.ts";
import type { Members } from "./labels.ts";

let loaded: Members | undefined;

export async function loadMembers(): Promise<Members> {
  if (!loaded) {
    const { libraries, groups } = await engine.libraries();
    loaded = { libraries: new Map(libraries.map((library) => [library.id, library])), groups };
  }
  return loaded;
}
