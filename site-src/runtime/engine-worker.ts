import { openEngine } from "../../search/engine.ts";
import { connect } from "./calls.ts";

let engine: object | undefined;
let opening: Promise<object> | undefined;

async function open(): Promise<object> {
  try {
    opening ??= openEngine((path) => page.call("load", [path]) as Promise<Uint8Array>);
    engine = await opening;
    return engine;
  } finally {
    // After a failure the next question tries again: the connection may be back.
    opening = undefined;
  }
}

const page = connect(self, async (method, args) => {
  const opened = engine ?? (await open());
  const member = Reflect.get(opened, method);
  return typeof member === "function" ? member.apply(opened, args) : member;
});
