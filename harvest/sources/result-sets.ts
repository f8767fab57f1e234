import { hash } from "node:crypto";
import { SourceFailure } from "../../io/failure.ts";
import type { RejectedRecord } from "../../model/record/record.ts";
import { deliverExports } from "./exports.ts";
import { type FetchPage, isEmpty, isSameHit, pageAfter, Shifted } from "./result-pages.ts";
import { fingerprint, Spool } from "./spool.ts";
import type { Delivery, Visit } from "./visit.ts";

export const MAX_RECORDS = 10_000_000;
const PAGE_SIZE = 100;
/** How often a query is read before a result set that keeps shifting is given up. */
const READINGS = 3;
const COMMON_CAPS = new Set([500, 1000, 2000, 5000, 10_000, 20_000, 32_767, 50_000, 65_535, 100_000]);

/**
 * Harvests SRU or Z39.50. Neither tells of changes, so each harvest is a full one. The records of all queries are
 * gathered in one file and read like any export, which gives them the same keys and repairs.
 */
export async function harvestResultSets(
  visit: Visit,
  queries: readonly string[],
  fetchPage: FetchPage,
): Promise<Delivery> {
  const path = visit.scratchFile();
  const spool = new Spool(path);
  let withheld: RejectedRecord[] = [];
  try {
    for (const query of queries) withheld = withheld.concat(await readWhole(visit, query, fetchPage, spool));
  } finally {
    spool.close();
  }
  if (spool.isEmpty && withheld.length > 0) {
    throw new SourceFailure("protocol", `the server withheld every record: ${withheld[0].finding.message}.`);
  }
  const files = spool.isEmpty ? [] : [{ name: visit.state.label, fetch: async () => ({ path, downloaded: true }) }];
  const { parts, checkpoint } = await deliverExports(visit, files);
  const report = withheld.length > 0 ? keepWithheld(visit, withheld) : undefined;
  return {
    parts: report ? [...parts, report.part] : parts,
    checkpoint: { ...(checkpoint as object), withheld: report },
  };
}

async function readWhole(visit: Visit, query: string, fetchPage: FetchPage, spool: Spool): Promise<RejectedRecord[]> {
  for (let reading = 1; ; reading++) {
    try {
      const withheld = await readQuery(visit, query, fetchPage, spool);
      spool.keep();
      return withheld;
    } catch (error) {
      if (!(error instanceof Shifted) || reading === READINGS) throw error;
      visit.reporter.warn(`${error.message} The query starts again.`);
      spool.undo();
    }
  }
}

async function readQuery(visit: Visit, query: string, fetchPage: FetchPage, spool: Spool): Promise<RejectedRecord[]> {
  const { pageSize = PAGE_SIZE, maxRecords = MAX_RECORDS } = visit.source;
  const first = await fetchPage(query, 1, pageSize);
  if (first.total > maxRecords)
    throw new SourceFailure("protocol", `${query} finds over ${maxRecords} records ("maxRecords").`);
  if (COMMON_CAPS.has(first.total)) {
    visit.reporter.warn(
      `${query} finds exactly ${first.total} records. If that is a cap, split it into narrower queries.`,
    );
  }
  const stillAt = async (position: number, print: number): Promise<boolean> => {
    const [hit] = (await fetchPage(query, position, 1)).hits;
    return Boolean(hit) && "bytes" in hit && fingerprint(hit.bytes) === print;
  };
  const task = visit.reporter.task(`Harvesting ${visit.member}`, { total: first.total });
  const withheld: RejectedRecord[] = [];
  let { total, hits } = first;
  let [position, repeats] = [1, 0];
  try {
    while (position <= total || hits.length > 0) {
      if (hits.length === 0) {
        const mend = "If the server caps its results, split the query into narrower ones.";
        throw new SourceFailure(
          "protocol",
          `the server sent only ${position - 1} of the ${total} records of ${query}. ${mend}`,
        );
      }
      const [start, before] = [position, spool.seen];
      for (const hit of hits) {
        if ("bytes" in hit && !isEmpty(hit.bytes)) {
          const { print, earlier } = spool.add(hit.bytes, position);
          // A record met again was pushed along by a new one, or is in the database twice, or has taken another's place.
          const isExplained = !earlier || earlier >= start || ++repeats <= total - first.total;
          if (!isExplained && !((await stillAt(earlier, print)) && (await stillAt(position, print)))) {
            throw new Shifted("protocol", `the server sent record ${earlier} of ${query} again as record ${position}.`);
          }
        } else {
          const message = "message" in hit ? hit.message : "the server sent an empty record";
          withheld.push({ position: { record: position }, finding: { level: "rejected", code: "withheld", message } });
        }
        position++;
      }
      if (spool.seen === 1 && before === 1 && position > 3 && withheld.length === 0) {
        throw new SourceFailure("protocol", "the server sends the same record at every position.");
      }
      task.advance(hits.length);
      if (position > total) break;
      const page = await pageAfter(fetchPage, query, position - 1, Math.min(pageSize, total - position + 2));
      if (page.total < total || page.total > 1.1 * first.total + PAGE_SIZE) {
        throw new Shifted(
          "protocol",
          `the count of ${query} went from ${first.total} to ${page.total} during the harvest.`,
        );
      }
      // An addition alone pushes records forwards, to be met again. With a deletion too, one may slip back unread.
      const { last } = page;
      const earlier = hits.findLastIndex((hit) => last && isSameHit(hit, last));
      if (last && earlier < hits.length - 1 && (earlier < 0 || page.total === total)) {
        const words = earlier < 0 ? "another record" : `record ${start + earlier} again`;
        throw new Shifted("protocol", `${query} has shifted: the server sent ${words} as record ${position - 1}.`);
      }
      ({ total, hits } = page);
    }
  } finally {
    task.done();
  }
  return withheld;
}

/** Positions without a record go into a part of their own, for the quality report. */
function keepWithheld(
  { writer, state, settings, reporter }: Visit,
  withheld: RejectedRecord[],
): { hash: string; part: number } {
  reporter.warn(`the server withheld ${withheld.length} of its records: ${withheld[0].finding.message}.`);
  const digest = hash("sha256", JSON.stringify(withheld));
  const before = (state.checkpoint as { withheld?: { hash: string; part: number } } | undefined)?.withheld;
  if (before?.hash === digest) return before;
  const part = writer.newPart(state.identity, state.label, settings);
  part.describe({ format: "marcxml" }, []);
  part.add([], withheld);
  return { hash: digest, part: part.id };
}
