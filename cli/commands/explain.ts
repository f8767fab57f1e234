import type { Command } from "commander";
import type { ExplainedSource, Explanation, RecordExplanation } from "../../build/merge/explain.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { plain, print } from "../output.ts";
import { createReporter } from "../progress.ts";

export function register(program: Command): void {
  addCommand(program, "explain", "Say what a record is made of, or why two records were or were not merged", [
    "explain txgegrmq14",
    "explain teatro:1234 civica:LO10363088",
    "explain teatro:1234 teatro:1290 --json",
  ])
    .argument("<record>", "a record's address, the id in that address, or MEMBER:ID")
    .argument("[other]", "a record to compare it with")
    .option("--json", "print the explanation as JSON")
    .action(async (first: string, second: string | undefined, options: FolderOptions & { json?: boolean }) => {
      const { loadProject } = await import("../../project/project.ts");
      const { withStoreLock } = await import("../../project/with-lock.ts");
      const { withBuildContext } = await import("../../build/with-context.ts");
      const { explain, explainRecord } = await import("../../build/merge/explain.ts");
      const project = await loadProject({ ...options, orLastFiles: true });
      const explanation = await withStoreLock(project, () =>
        withBuildContext<Explanation | RecordExplanation>(project, { reporter: createReporter() }, (context) =>
          second === undefined ? explainRecord(context, first) : explain(context, first, second),
        ),
      );
      if (options.json) return print(JSON.stringify(explanation));
      await print(plain("merged" in explanation ? describe(explanation) : describeRecord(explanation)));
    });
}

function decisions({ hidden, corrections = [] }: ExplainedSource): string[] {
  return [
    ...(hidden ? [`   Hidden (${hidden})`] : []),
    ...corrections.map(({ field, from, to, place }) => `   Corrected (${place}): ${field} "${from}" to "${to}"`),
  ];
}

function describeRecord({ record, sources }: RecordExplanation): string {
  return [
    `Record ${record} is made from ${sources.length === 1 ? "one source record" : `${sources.length} source records`}:`,
    "",
    ...sources.flatMap((source) => [
      `${source.member}:${source.id}  ${source.title}`,
      ...(source.reason ? [`   Merged with the first. ${source.reason}`] : []),
      ...decisions(source),
    ]),
  ].join("\n");
}

function describe({ merged, reason, work, sources, findings, ignored }: Explanation): string {
  const evidence = findings.flatMap(({ weight, says, values: [a, b] }) => {
    const line = `${(Number(weight) > 0 ? `+${weight}` : String(weight)).padStart(6)}  ${says}`;
    return a === b
      ? [a ? `${line}: ${a}` : line]
      : [line, `          A: ${a || "(none)"}`, `          B: ${b || "(none)"}`];
  });
  return [
    ...sources.flatMap((source, index) => [
      `${"AB"[index]}  ${source.member}:${source.id}, in record ${source.record}: ${source.title}`,
      ...decisions(source),
    ]),
    "",
    `${merged ? "Merged" : "Not merged"}. ${reason}`,
    ...(merged ? [] : [`${work.same ? "One work" : "Not one work"}. ${work.reason}`]),
    "",
    ...evidence,
    ...ignored.map(({ identifier, place }) => `        ${identifier} is ignored (${place})`),
  ].join("\n");
}
