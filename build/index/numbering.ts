import type { Layout } from "../../search/format/manifest.ts";
import type { UnionTable } from "../merge/union-table.ts";

/**
 * The union table's numbers in the order of the index's documents: the newest year first, then by language, type, other
 * codes and libraries, then as they stand in the corpus, where neighbours tend to be alike.
 */
export function numberDocuments(union: UnionTable): { order: Uint32Array } & Pick<Layout, "years" | "languages"> {
  const shelves = new Map<string, { year: number; language: string; name: string; records: number[] }>();
  for (let n = 0; n < union.size; n++) {
    const { year = Number.NEGATIVE_INFINITY, language = "", type } = union.summary(n);
    const name = `${year} ${language} ${type} ${union.likeness(n)}`;
    const shelf = shelves.get(name);
    if (shelf) shelf.records.push(n);
    else shelves.set(name, { year, language, name, records: [n] });
  }
  const firstSource = Uint32Array.from({ length: union.size }, (_, n) => union.documents(n)[0]);
  const order = new Uint32Array(union.size);
  const counts = new Map<number, number>();
  const languages = new Map<string, number>();
  let doc = 0;
  for (const { year, language, records } of [...shelves.values()].sort(
    (a, b) => b.year - a.year || (a.name < b.name ? -1 : 1),
  )) {
    records.sort((a, b) => firstSource[a] - firstSource[b]);
    order.set(records, doc);
    doc += records.length;
    if (Number.isFinite(year)) counts.set(year, (counts.get(year) ?? 0) + records.length);
    if (language) languages.set(language, (languages.get(language) ?? 0) + records.length);
  }
  return { order, years: [...counts], languages: [...languages].sort((a, b) => b[1] - a[1]).map(([code]) => code) };
}
