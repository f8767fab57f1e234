import { existsSync } from "node:fs";
import type { Command } from "commander";
import { encodingName } from "../../model/encodings.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import { type FolderOptions, projectFolders } from "../../project/folders.ts";
import { csvLine } from "../../records/citations/csv.ts";
import { addCommand } from "../options.ts";
import { count, write } from "../output.ts";

export function register(program: Command): void {
  addCommand(program, "compare <file>", "Check a list of numbers, citations or records against the built site", [
    "compare isbns.txt > checked.csv",
    "compare discards.xlsx --library teatro",
    "compare gift.mrc",
  ])
    .option("--library <id>", "say whether this library has the last copy")
    .option("--encoding <name>", "the file's character set (default: detected)")
    .action(async (file: string, options: FolderOptions & { library?: string; encoding?: string }) => {
      const { library, encoding } = options;
      if (file !== "-" && !existsSync(file)) throw new UsageError(`There is no file ${file}. Check its path.`);
      if (encoding && !encodingName(encoding)) throw new UsageError(`${encoding} is no character set that is known.`);
      const { openSite } = await import("../../serve/site.ts");
      const { readList } = await import("../list-file.ts");
      const { compareList, RESULTS } = await import("../../search/compare/compare.ts");
      const { cellsOf, ROW_HEADER, rowOf } = await import("../../search/compare/row.ts");
      const engine = await openSite(projectFolders(options).out, 2 ** 30);
      const ids = (await engine.libraries()).libraries.map(({ id }) => id);
      if (library && !ids.includes(library)) {
        throw new UsageError(
          `The site has no library "${library}". Give an id, such as ${ids.slice(0, 5).join(", ")}.`,
        );
      }
      const entries = await readList(file, encoding);
      if (entries.length === 0) throw new SchedarioError(`${file} has no entries.`);

      const results: string[] = [];
      await write(csvLine(ROW_HEADER));
      for await (const batch of compareList(engine, entries)) {
        await write(
          batch.map((each) => csvLine(cellsOf(rowOf(each, library), results.push(each.result) - 1))).join(""),
        );
      }
      const totals = RESULTS.map((result) => `${count(results.filter((each) => each === result).length)} ${result}`);
      process.stderr.write(`${totals.join(", ")}\n`);
    });
}
