import type { Command } from "commander";
import type { Explanation } from "../../build/merge/explain.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { plain, print } from "../output.ts";
import { createReporter } from "../progress.ts";

export function register(program: Command): void {
  addCommand(program, "explain", "Say why two records were or were not merged", [
    "explain teatro:1234 civica:LO10363088",
    "explain teatro:1234 teatro:1290 --json",
  ])
    .argument("<member:id>", "a member, and its own id for a record")
    .argument("<member:id>", "the other record")
    .option("--json", "print the explanation as JSON")
    .action(async (first: string, second: string, options: FolderOptions & { json?: boolean }) => {
      const { loadProject } = await import("../../project/project.ts");
      const { withStoreLock } = await import("../../project/with-lock.ts");
      const { withBuildContext } = await import("../../build/with-context.ts");
      const { explain } = await import("../../build/merge/explain.ts");
      const project = await loadProject({ ...options, orLastFiles: true });
      const explanation = await withStoreLock(project, () =>
        withBuildContext(project, { reporter: createReporter() }, (context) => explain(context, first, second)),
      );
      await print(options.json ? JSON.stringify(explanation) : plain(describe(explanation)));
    });
}

function describe({ merged, reason, sources, findings, ignored }: Explanation): string {
  const evidence = findings.flatMap(({ weight, says, values: [a, b] }) => {
    const line = `${(Number(weight) > 0 ? `+${weight}` : String(weight)).padStart(6)}  ${says}`;
    return a === b
      ? [a ? `${line}: ${a}` : line]
      : [line, `          A: ${a || "(none)"}`, `          B: ${b || "(none)"}`];
  });
  return [
    ...sources.map(
      ({ member, id, title, record }, index) => `${"AB"[index]}  ${member}:${id}, in record ${record}: ${title}`,
    ),
    "",
    `${merged ? "Merged" : "Not merged"}. ${reason}`,
    "",
    ...evidence,
    ...ignored.map(({ identifier, place }) => `        ${identifier} is ignored (${place})`),
  ].join("\n");
}
