import { MANIFEST } from "../../model/site/layout.ts";
import type { Engine } from "../../search/api.ts";
import { openEngine } from "../../search/engine.ts";
import { connect } from "./calls.ts";

/** By the path of their manifest. That of the page's own build is `MANIFEST`. */
const engines = new Map<string, Promise<Engine>>();

function open(manifest: string): Promise<Engine> {
  const load = (path: string) => page.call("load", [path === MANIFEST ? manifest : path]) as Promise<Uint8Array>;
  const opening = openEngine(load).catch((error) => {
    // The next question tries again: the connection may be back.
    engines.delete(manifest);
    throw error;
  });
  engines.set(manifest, opening);
  return opening;
}

const page = connect(self, async (method, [manifest, ...args]) => {
  const engine = await (engines.get(manifest as string) ?? open(manifest as string));
  return Reflect.apply(engine[method as keyof Engine], engine, args);
});
