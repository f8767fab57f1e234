import { existsSync, readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { isCompiled, packagePath } from "../build/shared/package.ts";
import { codeOf, UsageError } from "../model/errors.ts";
import { explainError } from "./errors.ts";

const COMMANDS = [
  "init",
  "run",
  "nightly",
  "harvest",
  "build",
  "serve",
  "search",
  "inspect",
  "export",
  "status",
  "changes",
  "compare",
  "forget",
  "restore",
  "explain",
  "link",
  "live",
  "check",
];

/** The flags that every command takes may stand before its name, where Commander does not look for them. */
function commandFirst(args: string[]): string[] {
  let at = 0;
  while (/^--(config|store|out)(=|$)/.test(args[at] ?? "")) at += args[at].includes("=") ? 1 : 2;
  return at < args.length ? [args[at], ...args.slice(0, at), ...args.slice(at + 1)] : args;
}

async function createProgram(wanted: string | undefined): Promise<Command> {
  const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("schedario")
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help to see the usage and some examples)")
    .addHelpText(
      "after",
      "\nExamples:\n  schedario run a.mrc b.xml && schedario serve\n  schedario init && schedario run\n" +
        "\nExit status: 0 done; 2 wrong usage or configuration; 3 done, but a source failed; 1 anything else.",
    );
  // Loading only the command that is asked for keeps the start quick.
  const asked = COMMANDS.filter((name) => name === wanted);
  for (const name of asked.length > 0 ? asked : COMMANDS) {
    const url = new URL(`./commands/${name}.${isCompiled ? "js" : "ts"}`, import.meta.url);
    if (!existsSync(url)) continue;
    const command: { register(program: Command): void } = await import(url.href);
    command.register(program);
  }
  return program;
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}Error: ${explainError(error)}\n`);
  if (process.env.SCHEDARIO_DEBUG) console.error(error);
  return error instanceof UsageError ? 2 : 1;
}

// `schedario export | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? 0 : report(error)));

try {
  const args = commandFirst(process.argv.slice(2));
  await (await createProgram(args[0])).parseAsync(args, { from: "user" });
} catch (error) {
  process.exitCode = report(error);
}
