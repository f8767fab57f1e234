import iconv from "iconv-lite";
import fetch, { type Headers } from "node-fetch";
import { createAgents } from "../io/net/agents.ts";
import { userAgent } from "../io/net/user-agent.ts";
import type { Project } from "../model/project.ts";

export interface FetchedPage {
  status: number;
  headers: Headers;
  /** Where the redirects ended. */
  url: URL;
  text: string;
}

export type FetchPage = (url: string, signal: AbortSignal, headers?: Record<string, string>) => Promise<FetchedPage>;

const MOST_REDIRECTS = 10;
/** A hit count stands near the top of a page, so the rest of a larger one is not read. */
const MOST_BYTES = 2_000_000;

/**
 * Unlike a harvest, a live search neither retries nor waits its turn at a host, and it reads any status.
 * OPACs open a session by redirecting with a cookie, so cookies last for one chain of redirects.
 */
export function createFetchPage(project: Project): FetchPage {
  const agent = createAgents(undefined, undefined);
  const own = { "user-agent": userAgent(project) };
  return async (address, signal, extra = {}) => {
    const cookies = new Map<string, Map<string, string>>();
    let url = new URL(address);
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const jar = cookies.get(url.host) ?? new Map<string, string>();
      cookies.set(url.host, jar);
      const sent = { ...own, ...extra, ...(jar.size > 0 && { cookie: [...jar.values()].join("; ") }) };
      const { status, headers, body } = await fetch(url, {
        signal,
        headers: sent,
        agent: agent(url),
        redirect: "manual",
      });
      for (const cookie of headers.raw()["set-cookie"] ?? []) jar.set(cookie.split("=")[0], cookie.split(";")[0]);
      const bytes = await startOf(body as AsyncIterable<Buffer>);
      const location = headers.get("location");
      if (!location || status < 300 || status > 399) return { status, headers, url, text: decode(bytes, headers) };
      url = new URL(location, url);
      if (!/^https?:$/.test(url.protocol)) throw new Error("it redirects to something that is not a web address");
    }
    throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
  };
}

async function startOf(body: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function decode(bytes: Buffer, headers: Headers): string {
  const declarations = `${headers.get("content-type")} ${bytes.toString("latin1", 0, 2000)}`;
  const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(declarations)?.[1];
  if (declared && iconv.encodingExists(declared)) return iconv.decode(bytes, declared);
  const text = bytes.toString();
  return text.includes("\ufffd") ? iconv.decode(bytes, "windows-1252") : text;
}
