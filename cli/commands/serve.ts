import type { Command } from "commander";
import { type FolderOptions, projectFolders } from "../../project/folders.ts";
import { addCommand, wholeNumber } from "../options.ts";
import { print, shortPath } from "../output.ts";
import { createReporter } from "../progress.ts";

export function register(program: Command): void {
  addCommand(program, "serve", "Serve the built site, with SRU at /sru", [
    "serve",
    "serve --port 8000 --z3950 2100",
    "serve --host 0.0.0.0    # to the whole network",
  ])
    .option("--port <number>", "for HTTP (default: 8080, or a free one)", wholeNumber(65_535))
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--z3950 <port>", "also answer Z39.50, on this port", wholeNumber(65_535))
    .action(async (options: FolderOptions & { port?: number; host: string; z3950?: number }) => {
      const { serve } = await import("../../serve/server.ts");
      const { out } = projectFolders(options);
      const server = await serve(out, { ...options, warn: createReporter().warn });
      await print(`Serving ${shortPath(out)} at ${server.url}\nSRU: ${server.url}sru`);
      if (server.z3950) await print(`Z39.50: ${server.z3950}/Default`);
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, server.close);
    });
}
