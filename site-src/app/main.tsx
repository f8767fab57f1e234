import { render } from "preact";
import { App } from "./app.tsx";

const root = document.getElementById("app") as HTMLElement;
const { scope, name = "" } = root.dataset;

// The page comes with a plain search box, which a quick reader may already be using.
const box = root.querySelector("input");
const wasTyping = document.activeElement === box;
root.replaceChildren();
render(<App group={scope ? { scope, name } : undefined} early={box?.value} />, root);
if (wasTyping) document.getElementById("q")?.focus();
