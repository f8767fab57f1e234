import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { Site } from "../../../search/site/site.ts";
import { folder } from "../../support/folder.ts";
import { indexed, tinySizes } from "../../support/search.ts";

/** Keeps a base however small it is, and however much has changed. */
export const deltaSizes = () => ({ ...tinySizes(), scanned: 3, smallestBase: 1, largestDelta: 100 });

export const manifestOf = async ({ load }) => JSON.parse(await load("data/manifest.json"));

/** Builds on the base that `root` has, and again from the same store with no cache. */
export async function nightAndFull(members, options) {
  const next = await indexed(members, { sizes: deltaSizes, ...options });
  const root = folder();
  cpSync(join(options.root, "store"), join(root, "store"), { recursive: true });
  const full = await indexed(members, { sizes: tinySizes, ...options, root, warn: undefined });
  rmSync(root, { recursive: true });
  return { next, full };
}

/** All that the engine can read of an index, wherever its files are cut. */
async function contentsOf({ load }) {
  const site = await Site.open(load, 2 ** 30);
  const [layout, columns] = [await site.layout(), await site.columns()];
  const { briefs, contents, attributes, works, ...tables } = layout;
  const all = { tables, variants: [...(await site.variants())], directory: await site.directory(), docs: [] };
  for (const name of ["words", ...Object.keys(site.manifest.lists)]) {
    const dictionary = name === "words" ? site.words : await site.list(name);
    all[name] = [];
    for (const index of dictionary.table.from.keys()) {
      const { keys, texts, starts, docs, masks, norms } = await dictionary.shard(index);
      const positions = name === "words" && (await dictionary.positions(index));
      if (dictionary.table.sizes) expect(dictionary.table.sizes[index], name).toBe(keys.length);
      for (const [k, key] of keys.entries()) {
        let line = `${key} = ${texts[k]}`;
        for (let p = starts[k]; p < starts[k + 1]; p++) {
          line += ` ${docs[p]}/${masks[p]}/${norms[p]}`;
          if (positions) for (positions.open(p); positions.next(); ) line += `@${positions.place}+${positions.span}`;
        }
        all[name].push(line);
        expect((await dictionary.find(key))?.k, key).toBe(k);
      }
    }
  }
  for (let doc = 0; doc < site.size; doc++) {
    const rows = [await site.record(doc)];
    for (const [block, row] of [await briefs.at(doc), await contents.at(doc)]) rows.push(block[row]);
    const [{ codes, codesOf, holders, holdersOf }, row] = await attributes.at(doc);
    rows.push(codes[codesOf[row]], holders[holdersOf[row]]);
    for (const column of [works, ...Object.values(columns.ranks), ...Object.values(columns.headings)]) {
      const [{ starts, values }, row] = await column.at(doc);
      rows.push([...values.subarray(starts[row], starts[row + 1])]);
    }
    all.docs.push(JSON.stringify(rows));
  }
  return all;
}

export async function expectSameIndex(one, other) {
  expect(await contentsOf(one)).toEqual(await contentsOf(other));
}
