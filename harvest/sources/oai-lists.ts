import { isOaiError, isRefusal, type OaiPage } from "../../io/protocols/oai.ts";
import type { Task } from "../../model/progress.ts";
import { BrokenList, keepPage, type OaiProgress } from "./oai-pages.ts";
import type { Repository } from "./oai-repository.ts";
import { MAX_RECORDS } from "./result-sets.ts";
import { fingerprint } from "./spool.ts";
import type { Visit } from "./visit.ts";

/** One token may rightly come many times, so a loop is told by this many pages in a row with no new identifier. */
const IDLE_PAGES = { repeated: 3, empty: 100 };

/** Reads each set's list to its end, from where `start` stands. `base` are the parts that changes will lie over. */
export async function readLists(
  visit: Visit,
  repository: Repository,
  start: OaiProgress,
  base: number[],
): Promise<OaiProgress> {
  const { source, state, writer } = visit;
  const sets = [source.set ?? [undefined]].flat();
  const progress = structuredClone(start);
  let seen = new Set<number>();
  let idle = 0;
  let task: Task | undefined;
  try {
    while (progress.set < sets.length) {
      const page = await nextPage(visit, repository, progress, sets[progress.set]);
      const [known, length] = [seen.size, page?.identifiers.length ?? 0];
      for (const identifier of page?.identifiers ?? []) seen.add(fingerprint(identifier));
      if (page && length > 0) {
        const total = page.listSize && page.listSize - progress.received;
        task ??= visit.reporter.task(`Harvesting ${visit.member}`, { total });
        task.advance(length);
      }
      const kept = page && length > 0 ? await keepPage(visit, page, progress, progress.from ? base : []) : 0;
      const mostIdle = IDLE_PAGES[length > 0 || page?.token === progress.token ? "repeated" : "empty"];
      idle = seen.size > known ? 0 : idle + 1 / mostIdle;
      // A list that ends by repeating a page has lost its place, unless its stated size shows otherwise.
      const isLost = page?.token ? idle >= 1 : idle > 0 && length > 0 && kept === 0 && !progress.listSize;
      if (isLost) throw new BrokenList("the repository's resumption tokens loop, or bring no new records");
      if (seen.size > known) progress.received += length;
      Object.assign(progress, { token: page?.token, listSize: page?.listSize ?? progress.listSize });
      await checkSize(visit, repository, progress);
      if (!progress.token) {
        Object.assign(progress, { set: progress.set + 1, received: 0, listSize: undefined });
        seen = new Set();
        idle = 0;
      }
      if (progress.set < sets.length) writer.saveProgress(state.identity, state.label, progress);
    }
    return progress;
  } finally {
    task?.done();
  }
}

/** Undefined if the list is empty. */
async function nextPage(
  { source }: Visit,
  repository: Repository,
  progress: OaiProgress,
  set: string | undefined,
): Promise<OaiPage | undefined> {
  const { client } = repository;
  const { token, from, plainTokens } = progress;
  const prefix = `metadataPrefix=${encodeURIComponent(progress.prefix)}`;
  try {
    if (!token) {
      return await client.listRecords(
        prefix + (set ? `&set=${encodeURIComponent(set)}` : "") + (from ? `&from=${from}` : ""),
      );
    }
    const escaped = plainTokens ? token.replace(/[%&+#\s]/g, encodeURIComponent) : encodeURIComponent(token);
    const ask = (withPrefix?: boolean): Promise<OaiPage> =>
      client.listRecords(`resumptionToken=${escaped}${withPrefix ? `&${prefix}` : ""}`);
    return await ask(progress.repeatsPrefix).catch(async (error) => {
      if (progress.repeatsPrefix || !isRefusal(error)) throw error;
      const page = await ask(true).catch(() => Promise.reject(error));
      progress.repeatsPrefix = true;
      return page;
    });
  } catch (error) {
    if (!isOaiError(error, "noRecordsMatch")) throw error;
    // In answer to a token it is the end only if the stated size bears that out, or cannot be trusted.
    if (!token || progress.received >= (progress.listSize ?? Number.POSITIVE_INFINITY)) return undefined;
    if (source.checkListSize === false || (await repository.providerByFormats()).endsWithError) return undefined;
    const mend = '(if that is how it ends every list, set "checkListSize: false")';
    throw new BrokenList(`the repository said noRecordsMatch in answer to its own resumption token ${mend}`);
  }
}

async function checkSize({ source, reporter }: Visit, repository: Repository, progress: OaiProgress): Promise<void> {
  const { token, received, listSize } = progress;
  const { maxRecords = MAX_RECORDS, checkListSize = true } = source;
  if (received > maxRecords) throw new BrokenList(`the repository has sent over ${maxRecords} records ("maxRecords")`);
  if (!checkListSize || listSize === undefined) return;
  const count = `the repository sent ${received} records of the ${listSize} that it stated`;
  const mend = '(if its count is always wrong, set "checkListSize: false")';
  // Some repositories state what is left, or the size of a page, so only a gross excess counts.
  const isEndless = token && received > 100 * listSize + 1000;
  if (!isEndless && (token || received >= listSize)) return;
  const { name, overcounts } = await repository.providerByFormats();
  if (isEndless || !overcounts || source.checkListSize) throw new BrokenList(`${count} ${mend}`);
  reporter.warn(`${count}. ${name} counts records that it does not send, so the list is taken as complete.`);
}
