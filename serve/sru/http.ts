import type { IncomingMessage, ServerResponse } from "node:http";
import { SaxesParser } from "saxes";
import type { Service } from "../site.ts";
import { answerSru } from "./operations.ts";

const SOAP = "http://schemas.xmlsoap.org/soap/envelope/";
/** The catalogue is public and read-only, so any page may query it: other Schedario sites do. */
const OPEN = { "access-control-allow-origin": "*", "access-control-allow-headers": "content-type" };

/** SRU by GET, by POST, and by SOAP, which is what YAZ's clients speak unless told otherwise. */
export async function serveSru(
  service: Service,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, why: string): void => {
    response.writeHead(status, { ...OPEN, connection: "close", "content-type": "text/plain" }).end(`${why}\n`);
  };
  if (request.method === "OPTIONS") return void response.writeHead(204, OPEN).end();
  if (!["GET", "HEAD", "POST"].includes(request.method ?? "")) return refuse(405, "SRU takes GET and POST.");

  // SLiMS adds its "?" even to an address that ends in one.
  let parameters = new URLSearchParams(url.search.replace(/^\?+/, ""));
  const soap = request.method === "POST" && /xml/.test(request.headers["content-type"] ?? "");
  if (request.method === "POST") {
    const body = await readBody(request, service.limits.requestBytes);
    if (body === undefined) return refuse(413, `A request may have ${service.limits.requestBytes} bytes at most.`);
    const posted = soap ? soapParameters(body) : new URLSearchParams(body);
    if (!posted) return refuse(400, "This is not an SRU request in a SOAP envelope.");
    parameters = new URLSearchParams([...posted, ...parameters]);
  }
  const host = `http://${request.headers.host}`;
  const database = url.pathname.slice("/sru/".length).replace(/\/$/, "");
  const answer = await answerSru(service, database, parameters, URL.canParse(host) ? new URL(host) : url);
  const root = soap ? `<s:Envelope xmlns:s="${SOAP}"><s:Body>${answer}</s:Body></s:Envelope>` : answer;
  const xml = Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`);
  response
    .writeHead(200, { ...OPEN, "content-type": "text/xml; charset=utf-8", "content-length": xml.length })
    .end(xml);
}

async function readBody(request: IncomingMessage, limit: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Envelope, Body, the request, then one element for each parameter. */
function soapParameters(xml: string): URLSearchParams | undefined {
  const parameters = new URLSearchParams();
  const parser = new SaxesParser();
  const path: string[] = [];
  const add = (text: string): void => {
    if (path.length === 4 && path[1] === "Body") parameters.set(path[3], (parameters.get(path[3]) ?? "") + text);
  };
  parser.on("opentag", ({ name }) => {
    path.push(name.replace(/^.*:/, ""));
    if (path.length === 3 && path[1] === "Body") parameters.set("operation", path[2].replace(/Request$/, ""));
  });
  parser.on("closetag", () => path.pop());
  parser.on("text", add);
  parser.on("cdata", add);
  try {
    parser.write(xml).close();
  } catch {
    return undefined;
  }
  return parameters.has("operation") ? parameters : undefined;
}
