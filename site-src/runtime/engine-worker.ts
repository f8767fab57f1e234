import type { Engine } from "../../search/api.ts";
import { openEngine } from "../../search/engine.ts";
import { connect } from "./calls.ts";

let opening: Promise<Engine> | undefined;

const page = connect(self, async (method, args) => {
  opening ??= openEngine((path) => page.call("load", [path]) as Promise<Uint8Array>).catch((error) => {
    // The next question tries again: the connection may be back.
    opening = undefined;
    throw error;
  });
  const engine = await opening;
  return Reflect.apply(engine[method as keyof Engine], engine, args);
});
