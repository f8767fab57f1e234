import { existsSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../../../model/site/layout.ts";
import { lastBuildPath } from "../../../project/folders.ts";
import { ledgerPath } from "../../../project/ledger/file.ts";
import type { BuildContext } from "../../shared/context.ts";

/** For a store without a ledger. That is right before the first build, and a loss after it. */
export function warnIfLedgerLost({ project, reporter }: BuildContext): void {
  const sign = [join(project.out, MANIFEST), lastBuildPath(project)].find((path) => existsSync(path));
  if (!sign) return;
  reporter.warn(
    `${ledgerPath(project.store)} was missing, although ${sign} showed an earlier build. Record ids were made afresh, ` +
      "so links to records that had been merged, renumbered or withdrawn may break. To keep them, put the ledger back " +
      'from a backup or with "schedario restore --force", and build again before you deploy.',
  );
}
