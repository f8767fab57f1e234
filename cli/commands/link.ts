import type { Command } from "commander";
import { UsageError } from "../../model/errors.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addQueryOptions, type QueryOptions, queryOf } from "../opac-query.ts";
import { addCommand } from "../options.ts";
import { print } from "../output.ts";
import { createReporter } from "../progress.ts";

type Options = FolderOptions & QueryOptions & { record?: string; section?: string; json?: boolean };

export function register(program: Command): void {
  const command = addCommand(program, "link <member> [words...]", "Print the URL of a search in a member's OPAC", [
    'link teatro --title "nome della rosa" --author eco',
    "link teatro --isbn 978-88-452-0705-1",
    "link teatro --record 1234",
  ]);
  addQueryOptions(command)
    .option("--record <id>", "print the URL of this record instead")
    .option("--section <name>", "the section of the catalogue, by its name or material")
    .option("--json", "print the URL, and the fields that were left out or sent as keywords, as JSON")
    .action(async (id: string, words: string[], options: Options) => {
      const query = queryOf(words, options);
      if (options.record === undefined && Object.keys(query).length === 0) {
        throw new UsageError("Say what to search for, with --title, --author or another field, or give --record ID.");
      }
      const { loadProject } = await import("../../project/project.ts");
      const { linkInto } = await import("../../project/directory/link.ts");
      const link = linkInto((await loadProject(options)).config, id, { ...options, query });
      if (options.json) return print(JSON.stringify(link));
      const reporter = createReporter();
      if (link.leftOut.length > 0)
        reporter.warn(`Left out, as this OPAC cannot search it: ${link.leftOut.join(", ")}.`);
      if (link.asKeywords.length > 0) {
        reporter.warn(`Sent as keywords, for want of a confirmed index or grammar: ${link.asKeywords.join(", ")}.`);
      }
      if (link.loosened) reporter.warn(`Sent without its asterisk or quotation marks: ${link.loosened.join(", ")}.`);
      await print(link.url);
    });
}
