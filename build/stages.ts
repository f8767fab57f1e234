import { SchedarioError } from "../model/errors.ts";
import { buildIndex } from "./index/build-index.ts";
import { merge } from "./merge/merge.ts";
import { openUnionTable } from "./merge/open-union.ts";
import type { MemberSummary } from "./normalize/corpus.ts";
import { normalize } from "./normalize/normalize.ts";
import { openCorpus } from "./normalize/open-corpus.ts";
import { readOwnParts } from "./publish/own-parts.ts";
import { publish, warmUp } from "./publish/publish.ts";
import type { BuildContext } from "./shared/context.ts";

/** The way of a record from the store to the staged site. */
export async function runStages(
  context: BuildContext,
): Promise<{ records: number; members: MemberSummary[]; saveLedger(): void }> {
  // A faulty logo or template should stop the build before its long stages. `publish` gives the warnings.
  await readOwnParts(context.project, () => {});
  warmUp();
  const normalized = await normalize(context);
  refuseEmptyCatalogue(context, normalized.members);
  const { union: unionFiles, members, saveLedger } = await merge(context, normalized.corpus);
  const { holdings } = await buildIndex(context, unionFiles);
  const corpus = openCorpus(unionFiles.corpus);
  const union = openUnionTable(unionFiles);
  try {
    await publish({ ...context, corpus, union, members, holdings });
    return { records: union.size, members, saveLedger };
  } finally {
    union.close();
    corpus.close();
  }
}

/** A directory with no sources is a site. An empty catalogue is a mishap, and must not replace a good one. */
function refuseEmptyCatalogue({ project }: BuildContext, members: readonly MemberSummary[]): void {
  if (project.config.members.every(({ sources }) => sources.length === 0)) return;
  if (members.some(({ published, deleted }) => published + deleted > 0)) return;
  throw new SchedarioError(
    members.some(({ read }) => read > 0)
      ? `There is nothing to publish: no record read is a usable bibliographic record. The reasons are in ${project.reports}.`
      : `There is nothing to publish: the store ${project.store} holds no records. Run "schedario harvest"; if it has run, the sources hold none.`,
  );
}
