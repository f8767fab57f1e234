import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { COLUMNS } from "../../model/columns.ts";
import type { MappingSettings } from "../../model/config/mapping.ts";
import type { ReadingSettings } from "../../model/config/reading.ts";
import { ENCODING_EXAMPLES, encodingName } from "../../model/encodings.ts";
import { UsageError } from "../../model/errors.ts";
import { SYSTEM_NAMES } from "../../model/mapping.ts";
import { FORMATS } from "../../model/record/record.ts";
import { addCommand } from "../options.ts";

interface Flags extends Pick<ReadingSettings, "encoding" | "format" | "flavour" | "sheet" | "columns"> {
  json?: boolean;
  marc?: boolean;
  text?: boolean;
  system?: MappingSettings["system"];
}

function encoding(label: string): string {
  if (encodingName(label)) return label;
  throw new InvalidArgumentError(`Name a character set, such as ${ENCODING_EXAMPLES}.`);
}

function columns(pairs: string): ReadingSettings["columns"] {
  const named: Record<string, string[]> = {};
  for (const pair of pairs.split(",")) {
    const [meaning, column] = pair.split("=").map((part) => part.trim());
    if (!column || !COLUMNS.some((each) => each === meaning)) {
      throw new InvalidArgumentError(`Write MEANING=COLUMN, where the meaning is one of: ${COLUMNS.join(", ")}.`);
    }
    named[meaning] = [...(named[meaning] ?? []), column];
  }
  return named;
}

export function register(program: Command): void {
  addCommand(program, "inspect <file>", "Say what a file is, and what is wrong with it", [
    "inspect export.mrc",
    "inspect export.mrc --encoding cp850 --json",
    "inspect export.xml.gz --marc",
    "inspect books.csv --columns title=2,author=1",
  ])
    .option("--encoding <name>", "the character set (default: detected)", encoding)
    .addOption(new Option("--format <name>", "the file format (default: detected)").choices(FORMATS))
    .addOption(new Option("--flavour <name>", "the kind of MARC (default: detected)").choices(["marc21", "unimarc"]))
    .addOption(
      new Option("--system <name>", "the library system (default: recognised)").choices([...SYSTEM_NAMES, "none"]),
    )
    .option("--columns <pairs>", "a spreadsheet's columns, by header, letter or number", columns)
    .option("--sheet <name>", "the one sheet of a workbook to read")
    .addOption(new Option("--json", "print each record as it would be published, one a line").conflicts("marc"))
    .option("--marc", "print each record as decoded MARC-in-JSON, one a line")
    .addOption(new Option("--text", "print each record as decoded MARC, a field a line").conflicts(["json", "marc"]))
    .action(async (file: string, { json, marc, text, system, encoding, format, flavour, columns, sheet }: Flags) => {
      if (!existsSync(file)) throw new UsageError(`There is no file ${file}. Check its path.`);
      const { inspect } = await import("../inspection.ts");
      await inspect(
        file,
        { encoding, format, flavour, columns, sheet },
        json ? "json" : marc ? "marc" : text ? "text" : "summary",
        system,
      );
    });
}
