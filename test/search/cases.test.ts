import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { indexed } from "../support/search.ts";

const FIXTURES = join(import.meta.dirname, "fixtures");
const read = (name) => readFileSync(join(FIXTURES, name), "utf8");
const rows = read("queries.tsv")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

describe.each(readdirSync(FIXTURES).filter((name) => name.endsWith(".mrk")))("%s", (file) => {
  test("each query finds its record high enough", async () => {
    const { ranked } = await indexed({ a: { sources: [{ file }] } }, { files: { [file]: read(file) } });
    const own = rows.filter(([name]) => name === file);
    expect(own.length).toBeGreaterThan(0);
    for (const [, query, record, rank, below] of own) {
      const ids = await ranked(query, { best: true, works: true });
      expect.soft(ids.slice(0, Number(rank)), query).toContain(record);
      for (const other of below ? below.split(" ") : [])
        expect.soft(ids.slice(0, ids.indexOf(record)), query).not.toContain(other);
    }
  });
});
