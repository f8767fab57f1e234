import { open } from "node:fs/promises";
import { parseUrl } from "../../io/net/address.ts";
import { HEAD_BYTES, refuseWebPage } from "../../io/net/body.ts";
import { HttpClient } from "../../io/net/http.ts";
import { deliverExports, type Fetched, lastSize } from "./exports.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

/** Once an export's size is known, an endless answer is told from it long before the disk fills. In megabytes. */
const GROWTH = { times: 20, leastLimit: 256 };

export async function harvestUrl(visit: Visit): Promise<Delivery> {
  const url = parseUrl(visit.source.url as string, ["https", "http", "ftp", "ftps", "sftp"]);
  if (!url.protocol.startsWith("http")) return (await import("./file-server.ts")).harvestFileServer(visit, url);
  const before = lastSize(visit) / 1e6;
  const maxSize =
    visit.source.maxSize ?? (before ? Math.max(GROWTH.leastLimit, Math.ceil(GROWTH.times * before)) : undefined);
  const client = new HttpClient(visit.project, url.href, { ...requestOptions(visit), maxSize });
  return deliverExports(visit, [
    { name: visit.state.label, fetch: (stamp) => download(client, visit.scratchFile(), stamp) },
  ]);
}

/** The stamp is the headers of the next conditional request. */
async function download(client: HttpClient, path: string, stamp: string | undefined): Promise<Fetched | undefined> {
  const { status, headers } = await client.download(client.base, path, JSON.parse(stamp ?? "{}"), async () => {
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
