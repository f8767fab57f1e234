import { open } from "node:fs/promises";
import { SourceFailure } from "../../io/failure.ts";
import { parseUrl, unescaped } from "../../io/net/address.ts";
import { HEAD_BYTES, refuseWebPage } from "../../io/net/body.ts";
import { HttpClient, HttpFailure } from "../../io/net/http.ts";
import type { ExportFile, Fetched } from "./export-file.ts";
import { deliverExports, lastSize } from "./exports.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

/** Once an export's size is known, an endless answer is told from it long before the disk fills. In megabytes. */
const GROWTH = { times: 20, leastLimit: 256 };

export async function harvestUrl(visit: Visit): Promise<Delivery> {
  const url = parseUrl(visit.source.url as string, ["https", "http", "ftp", "ftps", "sftp"]);
  const lists = [visit.source.deletions ?? []].flat().map((each) => listAddress(each, url));
  if (!url.protocol.startsWith("http")) return (await import("./file-server.ts")).harvestFileServer(visit, url, lists);
  const before = lastSize(visit) / 1e6;
  const maxSize =
    visit.source.maxSize ?? (before ? Math.max(GROWTH.leastLimit, Math.ceil(GROWTH.times * before)) : undefined);
  const client = new HttpClient(visit.project, url.href, { ...requestOptions(visit), maxSize });
  const files: ExportFile[] = [
    { name: visit.state.label, fetch: (stamp) => download(client, client.base, visit.scratchFile(), stamp) },
  ];
  for (const list of lists) {
    const name = unescaped(list.pathname.slice(list.pathname.lastIndexOf("/") + 1)) || "deletions";
    try {
      // It is fetched now to learn whether it is there.
      const fetched = await download(client, list, visit.scratchFile(), undefined);
      files.push({ name, isDeletions: true, fetch: async () => fetched });
    } catch (error) {
      if (!(error instanceof HttpFailure) || error.kind !== "bad-address") throw error;
      visit.reporter.warn(`the list of deletions ${name} is not on the server (HTTP ${error.status}).`);
    }
  }
  return deliverExports(visit, files);
}

/** The source's credentials are for its own server alone. */
function listAddress(setting: string, base: URL): URL {
  const url = URL.canParse(setting, base.href) ? new URL(setting, base) : undefined;
  if (url?.protocol !== base.protocol || url.host !== base.host) {
    throw new SourceFailure("bad-address", '"deletions" must be on the same server as "url". Give a path there.');
  }
  if (url.protocol.startsWith("http") && url.pathname.includes("*")) {
    throw new SourceFailure(
      "bad-address",
      'a web server lists no files, so "deletions" must name each one, without *.',
    );
  }
  url.username = url.password = "";
  return url;
}

/** The stamp is the headers of the next conditional request. */
async function download(
  client: HttpClient,
  url: URL,
  path: string,
  stamp: string | undefined,
): Promise<Fetched | undefined> {
  const { status, headers } = await client.download(url, path, JSON.parse(stamp ?? "{}"), async () => {
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
    refuseWebPage(buffer.subarray(0, bytesRead));
  });
  if (status === 304) return undefined;
  const conditions = {
    "if-none-match": headers.get("etag") ?? undefined,
    "if-modified-since": headers.get("last-modified") ?? undefined,
  };
  return { path, stamp: JSON.stringify(conditions), downloaded: true };
}
