import { render } from "preact";
import { Finder } from "./finder.tsx";
import { lightTogether } from "./light-together.ts";

const place = document.getElementById("finder");
if (place) render(<Finder />, place);
lightTogether();
