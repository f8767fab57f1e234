import { createWriteStream, existsSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Command, InvalidArgumentError, Option } from "commander";
import { rename } from "../../io/files/rename.ts";
import { UsageError } from "../../model/errors.ts";
import type { Chunks, ExportOptions } from "../export/export.ts";
import { addCommand } from "../options.ts";
import { write } from "../output.ts";
import { createReporter } from "../progress.ts";

const FORMATS = ["jsonl", "csv", "marcxml", "iso2709", "original", "backup"] satisfies ExportOptions["format"][];
/** Records are gathered into writes of about this size. */
const WRITE_BYTES = 256 * 1024;

export function register(program: Command): void {
  addCommand(program, "export", "Write the union catalogue, one member's catalogue, or a backup of the store", [
    "export --format jsonl > catalogue.jsonl",
    "export --member teatro --format original > teatro.mrc",
    "export --member teatro --as-of 2025-01-31 --format marcxml > teatro.xml",
    "export --format backup --output backup.tar.gz",
  ])
    .addOption(
      new Option("--format <format>", "original: a member's records, byte for byte")
        .choices(FORMATS)
        .makeOptionMandatory(),
    )
    .option(
      "--member <id>",
      "only this member; except in jsonl, its own records from the store, private fields included",
    )
    .option("--as-of <date>", "the member's catalogue at the end of that day (UTC), or at that date and time", (text) =>
      moment(text, "23:59:59.999"),
    )
    .addOption(
      new Option("--flavour <flavour>", "of MARC that is generated (default: marc21)").choices(["marc21", "unimarc"]),
    )
    .option("--output <file>", "write this file, whole or not at all, in place of standard output")
    .action(async (options: ExportOptions & { output?: string }) => {
      if (options.format === "backup" && !options.output && process.stdout.isTTY) {
        throw new UsageError("A backup is not text. Send it to a file: add --output backup.tar.gz.");
      }
      const { exportChunks } = await import("../export/export.ts");
      const chunks = gathered(exportChunks(options, createReporter()));
      if (options.output) return writeWhole(options.output, chunks);
      for await (const chunk of chunks) await write(chunk);
    });
}

/** A date alone stands for the given time of that day. */
export function moment(text: string, timeOfDay: string): number {
  const [, day, time, zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text) ?? [];
  const parsed = Date.parse(`${day}T${time ?? timeOfDay}${zone}`);
  // Date.parse takes the 30th of February for a day in March.
  if (Number.isNaN(parsed) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError("Write it as 2025-01-31, or as 2025-01-31T18:30:00Z.");
  }
  return parsed;
}

async function* gathered(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let waiting: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    waiting.push(bytes);
    size += bytes.length;
    if (size < WRITE_BYTES) continue;
    yield Buffer.concat(waiting);
    [waiting, size] = [[], 0];
  }
  yield Buffer.concat(waiting);
}

/** Last night's backup must outlive a failure of tonight's. */
async function writeWhole(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  if (!existsSync(dirname(path))) throw new UsageError(`There is no folder ${dirname(path)} to write ${path} in.`);
  if (existsSync(path) && statSync(path).isDirectory()) {
    throw new UsageError(`${path} is a folder. Give --output the name of a file.`);
  }
  // A device or a pipe cannot be replaced.
  if (existsSync(path) && !statSync(path).isFile()) return pipeline(chunks, createWriteStream(path));
  const draft = `${path}.part`;
  try {
    await pipeline(chunks, createWriteStream(draft, { flush: true }));
    rename(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
