// Indexes the documents with Pagefind: pagefind.ts DOCUMENTS FOLDER
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { close, createIndex } from "pagefind";
import { documentsOf } from "../queries.ts";

/** Shows what Schedario's first page shows: twenty hits and the filters' counts. Pagefind truncates without a `*`. */
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module">
const pagefind = await import("./pagefind/pagefind.js");
const query = new URLSearchParams(location.search).get("q").replace("*", "");
await Promise.all([pagefind.filters(), pagefind.preload(query)]);
const { results, filters } = await pagefind.search(query);
const hits = await Promise.all(results.slice(0, 20).map((result) => result.data()));
const shown = Object.assign(document.createElement("pre"), { className: "hit" });
shown.textContent = [...hits.map((hit) => hit.meta.title), JSON.stringify(filters)].join("\\n");
document.body.append(shown);
</script>`;

const [documents, folder] = process.argv.slice(2);
const { index, errors } = await createIndex();
if (!index) throw new Error(errors.join("\n"));
let adding: Promise<unknown>[] = [];
for await (const { id, title, authors, subjects, rest, library, language, year } of documentsOf(documents)) {
  const content = [title, authors, subjects, rest].join(". ");
  const filters = { library: [library], language: [language], year: [year] };
  adding.push(index.addCustomRecord({ url: `/${id}`, content, language: "en", meta: { title, authors }, filters }));
  if (adding.length < 200) continue;
  await Promise.all(adding);
  adding = [];
}
await Promise.all(adding);
await index.writeFiles({ outputPath: join(folder, "pagefind") });
await close();
writeFileSync(join(folder, "index.html"), PAGE);
