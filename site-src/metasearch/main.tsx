import { render } from "preact";
import type { Metasearch } from "../../model/directory/catalogue.ts";
import { Failure } from "../app/parts/failure.tsx";
import { lightTogether } from "../directory/light-together.ts";
import { loadJson } from "../runtime/load.ts";
import { MetasearchPage } from "./page.tsx";

const place = document.getElementById("metasearch") as HTMLElement;
loadJson<Metasearch>("metasearch.json").then(
  (data) => {
    place.replaceChildren();
    render(<MetasearchPage data={data} />, place);
    lightTogether();
  },
  (error) => render(<Failure error={error} />, place.appendChild(document.createElement("div"))),
);
