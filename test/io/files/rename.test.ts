import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { SiteFolder } from "../../../build/shared/site-folder.ts";
import { folder, writeFiles } from "../../support/folder.ts";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test("a finished site outlasts a virus scanner's hold on it, and macOS's files do not make it foreign", () => {
  const root = folder();
  const site = new SiteFolder({ out: join(root, "dist"), store: join(root, "store") });
  writeFiles(site.staging, { "index.html": "" });
  site.seal();
  const held = () => {
    throw Object.assign(new Error("operation not permitted"), { code: "EPERM" });
  };
  renameSync.mockImplementationOnce(held).mockImplementationOnce(held);
  site.swap();
  writeFiles(site.path, { "._index.html": "" });
  site.refuseForeignFiles();
  expect(site.files()).toEqual(["index.html", "schedario.json"]);
});
