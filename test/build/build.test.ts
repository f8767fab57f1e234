import { cpSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { build, harvest, openCatalogue, UsageError } from "../../index.ts";
import { folder, writeFiles } from "../support/folder.ts";
import { book, iso2709 } from "../support/marc.ts";
import { snapshot } from "../support/snapshot.ts";

const CONFIG =
  "site: { languages: [en], pages: about.md }\nmembers:\n  - { id: a, name: A, sources: [{ file: a.mrc }] }\n";

async function built() {
  const root = folder({
    "schedario.yaml": CONFIG,
    "about.md": "# About",
    "a.mrc": iso2709([book({ id: "1", title: "Emma" })]),
  });
  const config = join(root, "schedario.yaml");
  await harvest(config);
  await build(config);
  return { root, config, dist: join(root, "dist") };
}

test("the same store gives the same bytes, in any folder, with any workers, with or without the cache", async () => {
  const [one, two] = [folder(), folder()];
  const config = resolve(import.meta.dirname, "../../demo/schedario.yaml");
  await harvest({ config, store: join(one, "store") });
  cpSync(join(one, "store"), join(two, "store"), { recursive: true });
  const site = async (root, out, workers) => {
    const { members } = await build({ config, store: join(root, "store"), out: join(root, out), workers });
    expect(members.map(({ published }) => published)).toEqual(members.map(({ read }) => read));
    return snapshot(join(root, out));
  };
  const first = await site(one, "dist", 0);
  expect(Object.keys(first)).toContain("data/manifest.json");
  expect(await site(two, "dist", 3)).toEqual(first);
  expect(await site(one, "again", 0)).toEqual(first);
});

test("nothing is rewritten until something that the site is made from changes", async () => {
  const { root, config, dist } = await built();
  const written = statSync(join(dist, "index.html")).ctimeMs;
  await harvest(config);
  expect(await build(config)).toMatchObject({ unchanged: true, records: 1 });
  expect(statSync(join(dist, "index.html")).ctimeMs).toBe(written);

  const catalogue = await openCatalogue(dist);
  for (const change of [
    () => writeFiles(root, { "a.mrc": iso2709([book({ id: "1", title: "Persuasion" })]) }),
    () => writeFiles(root, { "schedario.yaml": CONFIG.replace("name: A", "name: B") }),
    () => writeFiles(root, { "about.md": "# About us" }),
    () => rmSync(join(dist, "index.html")),
  ]) {
    change();
    await harvest(config);
    expect((await build(config)).unchanged).toBe(false);
  }
  expect((await catalogue.search("persuasion")).total).toBe(1);
});

test("a folder with a file that is not ours is refused and left as it is", async () => {
  const { root, config, dist } = await built();
  writeFiles(root, { "dist/data/mine.txt": "mine", "papers/thesis.doc": "mine too" });
  const before = snapshot(dist);
  await expect(build(config)).rejects.toThrow(/did not write \(data\/mine\.txt\)/);
  await expect(build({ config, out: join(root, "papers") })).rejects.toThrow(UsageError);
  await expect(build({ config, out: root })).rejects.toThrow("lies inside the output folder");
  expect(snapshot(dist)).toEqual(before);
  expect(readFileSync(join(root, "papers/thesis.doc"), "utf8")).toBe("mine too");
});

test("a build that fails leaves the site whole, and one killed in mid-swap is put right", async () => {
  const { root, config, dist } = await built();
  const before = snapshot(dist);
  renameSync(dist, join(root, ".dist.schedario-old"));
  writeFiles(root, { ".dist.schedario-new/index.html": "half" });
  writeFileSync(join(root, "store/ids.ledger"), "damaged");
  await expect(build(config)).rejects.toThrow("ids.ledger");
  expect(snapshot(dist)).toEqual(before);
  expect(existsSync(join(root, ".dist.schedario-new"))).toBe(false);
});
