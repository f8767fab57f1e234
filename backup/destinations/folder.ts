import { createReadStream, createWriteStream, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { rename } from "../../io/files/rename.ts";
import { codeOf } from "../../model/errors.ts";
import { type Destination, DRAFT } from "./destination.ts";

export function folderDestination(folder: string): Destination {
  return {
    async list() {
      try {
        return readdirSync(folder);
      } catch (error) {
        if (codeOf(error) === "ENOENT") return [];
        throw error;
      }
    },
    async upload(name, path) {
      mkdirSync(folder, { recursive: true });
      const draft = join(folder, DRAFT);
      try {
        await pipeline(createReadStream(path), createWriteStream(draft, { flush: true, mode: 0o600 }));
        rename(draft, join(folder, name));
      } finally {
        rmSync(draft, { force: true });
      }
    },
    async read(name, consume) {
      const file = createReadStream(join(folder, name));
      return consume(file).finally(() => file.destroy());
    },
    remove: async (name) => rmSync(join(folder, name), { force: true }),
  };
}
