// Tells each member, in its quality report, what the overrides file did to its records, and what it might do.
import type { Member } from "../../../model/config/member.ts";
import { recordLink } from "../../../model/opac/record-link.ts";
import type { Finding } from "../../../model/record/record.ts";
import { openMember } from "../../../project/store/open-member.ts";
import { rejected, warning } from "../../../records/findings.ts";
import type { Corpus, MemberSummary } from "../../normalize/corpus.ts";
import { type CorpusFiles, openCorpus } from "../../normalize/open-corpus.ts";
import { completeReport, type ReportLine, shortTitle } from "../../normalize/quality-report.ts";
import type { BuildContext } from "../../shared/context.ts";
import type { Clustering } from "../cluster.ts";
import { variantHeadings } from "./variant-headings.ts";

type Found = Finding & Pick<ReportLine, "correction">;

const quoted = (text: string): string => (text ? JSON.stringify(text) : "nothing");

function* corrections({ reporter }: BuildContext, clustering: Clustering, corpus: Corpus): Generator<[number, Found]> {
  const { corrections } = clustering.corpus;
  if (!corrections) return;
  for (let n = 0; n < corpus.size; n++) {
    if ((!corrections.withHeadings[n] && !corrections.records.has(n)) || clustering.hidden.has(n)) continue;
    for (const { by, from, to } of corpus.changes(n)) {
      const what = typeof by === "number" ? "heading" : by;
      yield [
        n,
        warning("corrected", `The union catalogue corrects the ${what}: ${quoted(from)} is shown as ${quoted(to)}.`),
      ];
    }
  }
  clustering.corrected.forEach(({ place, records }, line) => {
    const { fields } = clustering.overrides.correct[line];
    if (records.length > 0 && !records.some((n) => corpus.changes(n).some(({ by }) => by in fields)))
      reporter.warn(`${place}: the record already says this, so the line changes nothing. Remove it.`);
  });
}

/** Completes the reports, and gives the members' summaries in the order of the configuration. `shown` lacks the hidden records. */
export async function reportDecisions(
  context: BuildContext,
  clustering: Clustering,
  shown: CorpusFiles,
): Promise<MemberSummary[]> {
  const { project } = context;
  const variants = await variantHeadings(context, shown);
  const corpus = openCorpus(clustering.corpus);
  const found = new Map(clustering.corpus.members.map(({ id }): [string, [number, Found][]] => [id, []]));
  const add = (n: number, finding: Found): unknown => found.get(corpus.member(n))?.push([n, finding]);

  function linesOf(member: Member, findings: [number, Found][]): ReportLine[] {
    const store = findings.length > 0 ? openMember(project, member.id) : undefined;
    try {
      return findings.map(([n, finding]) => {
        const [header, document] = [store?.header(corpus.key(n)), corpus.sent(n)];
        const url = document.url ?? (header?.part.origin ? undefined : recordLink(member, document));
        return {
          ...finding,
          file: header?.part.name ?? "",
          position: header?.position,
          id: header?.id,
          title: shortTitle(document),
          url,
        };
      });
    } finally {
      store?.close();
    }
  }

  try {
    for (const n of clustering.hidden.keys())
      add(n, rejected("hidden", "The network has taken this record out of the union catalogue."));
    for (const [n, finding] of corrections(context, clustering, corpus)) add(n, finding);
    for (const { n, heading, to } of variants) {
      const correction = `- { heading: ${quoted(heading)}, to: ${quoted(to)} }`;
      const message = `A heading looks like a variant of another. If both are one person, add under correct: ${correction}`;
      add(shown.shown?.[n] ?? n, { ...warning("variant-heading", message), correction });
    }
    return project.config.members.flatMap((member) => {
      const findings = found.get(member.id);
      return findings ? completeReport(project, member.id, linesOf(member, findings)) : [];
    });
  } finally {
    corpus.close();
  }
}
