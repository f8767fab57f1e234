// Narrows the table of libraries to those whose name or town has what is typed.
import { filingForm } from "../../search/text/analyse.ts";

const box = document.querySelector<HTMLInputElement>("#library-filter");
const rows = [...document.querySelectorAll<HTMLTableRowElement>(".collections tbody tr")];
box?.closest("p")?.removeAttribute("hidden");
box?.addEventListener("input", () => {
  const words = filingForm(box.value).split(" ");
  for (const row of rows)
    row.hidden = !words.every((word) => filingForm(row.cells[0].textContent ?? "").includes(word));
});
