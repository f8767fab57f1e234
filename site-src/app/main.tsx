import { render } from "preact";
import { engine } from "../runtime/engine.ts";
import { App } from "./app.tsx";

// The engine starts while the reader types, or while a view's code loads. If it cannot, the first question says why.
engine.about().catch(() => undefined);

const root = document.getElementById("app") as HTMLElement;
const { scope, name = "" } = root.dataset;

// The page comes with a plain search box, which a quick reader may already be using.
const box = root.querySelector("input");
const wasTyping = document.activeElement === box;
root.replaceChildren();
render(<App group={scope ? { scope, name } : undefined} early={box?.value} />, root);
if (wasTyping) document.getElementById("q")?.focus();
