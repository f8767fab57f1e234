// A catalogue served as a file, over OAI-PMH and over SRU, with the faults that real servers have and test peers lack.
import { gzipSync } from "node:zlib";
import { webServer } from "./live-targets.ts";
import { iso2709, marcxml } from "./marc.ts";

export const PAGE = 5;
const idOf = (record) => record.fields[0].value;
const recordXml = (record) => /<record>.*<\/record>/s.exec(marcxml([record]))[0];

export const oaiEnvelope = (body, now = new Date()) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>${now.toISOString().slice(0, 19)}Z</responseDate><request>test</request>${body}</OAI-PMH>`;

export const oaiError = (code, words = "") => oaiEnvelope(`<error code="${code}">${words}</error>`);

/** An item is a MARC record, perhaps with `identifier`, `stamp`, `sets`, `gone`, or its own `xml`. */
export function oaiList(items, token, size) {
  const records = items.map((item) => {
    const status = item.gone ? ' status="deleted"' : "";
    const xml = item.xml ?? recordXml(item).replace("<record>", '<record xmlns="http://www.loc.gov/MARC21/slim">');
    const header = `<header${status}><identifier>${item.identifier ?? `oai:test:${idOf(item)}`}</identifier></header>`;
    return `<record>${header}${item.gone ? "" : `<metadata>${xml}</metadata>`}</record>`;
  });
  const stated = size ? ` completeListSize="${size}"` : "";
  const escaped = (token ?? "").replaceAll("&", "&amp;");
  return oaiEnvelope(
    `<ListRecords>${records.join("\n")}<resumptionToken${stated}>${escaped}</resumptionToken></ListRecords>`,
  );
}

export const sruDiagnostic = (number, words = "") =>
  `<diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/"><uri>info:srw/diagnostic/1/${number}</uri><message>${words}</message></diagnostic>`;

/** An item is a MARC record, or the text of its `recordData`. */
export function sruPage(items, total, diagnostic = "") {
  const records = items.map(
    (item) => `<s:record><s:recordData>${item.fields ? recordXml(item) : item}</s:recordData></s:record>`,
  );
  return `<s:searchRetrieveResponse xmlns:s="http://www.loc.gov/zing/srw/"><s:numberOfRecords>${total}</s:numberOfRecords>
<s:records>${records.join("")}</s:records>${diagnostic && `<s:diagnostics>${diagnostic}</s:diagnostics>`}</s:searchRetrieveResponse>`;
}

function oai(server, query) {
  if (query.verb === "Identify") {
    return {
      body: oaiEnvelope(
        `<Identify><deletedRecord>${server.deletedRecord}</deletedRecord><granularity>${server.granularity}</granularity></Identify>`,
      ),
    };
  }
  const { offset = 0, set, from } = query.resumptionToken ? JSON.parse(query.resumptionToken.slice(3)) : query;
  const all = server.records.filter(
    ({ sets = [], stamp = "2000" }) => (!set || sets.includes(set)) && (!from || stamp >= from),
  );
  const token = offset + PAGE < all.length ? `+/&${JSON.stringify({ offset: offset + PAGE, set, from })}` : undefined;
  const items = all.slice(offset, offset + PAGE);
  const body = all.length > 0 ? oaiList(items, token, server.statesSize && all.length) : oaiError("noRecordsMatch");
  return { offset, items, token, body };
}

const ANSWERS = {
  "/oai": oai,
  "/sru"({ records }, { startRecord, maximumRecords }) {
    const items = records.slice(startRecord - 1).slice(0, Math.min(PAGE, maximumRecords));
    return { offset: startRecord - 1, items, body: sruPage(items, records.length) };
  },
  "/export": ({ records }) => ({ offset: PAGE, body: iso2709(records) }),
};

/**
 * `fault(exchange)` sees each request with the right answer. It returns a text to send in its place, or nothing to
 * let it go, or anything else once it has dealt with the response itself.
 */
export async function faultServer(records) {
  const server = { records, requests: [], granularity: "YYYY-MM-DDThh:mm:ssZ", deletedRecord: "persistent" };
  const address = await webServer(async (request, response) => {
    const url = new URL(request.url, "http://test");
    const query = Object.fromEntries(url.searchParams);
    const exchange = { query, request, response, time: performance.now(), ...ANSWERS[url.pathname](server, query) };
    server.requests.push(exchange);
    const instead = (await server.fault?.(exchange)) ?? exchange.body;
    if (typeof instead === "string" || Buffer.isBuffer(instead)) response.end(instead);
  });
  server.sources = {
    url: { url: `http://${address}/export` },
    oai: { oai: `http://${address}/oai`, prefix: "marc21" },
    sru: { sru: `http://${address}/sru` },
  };
  return server;
}

const half = (body) => Buffer.from(body).subarray(0, Math.floor(body.length / 2) + 7);
const destroyAfter = (response, bytes) => response.write(bytes, () => response.destroy()) || true;

function endless(response, chunk, pause) {
  const next = () => response.destroyed || response.write(chunk, () => setTimeout(next, pause));
  next();
  return true;
}

/** What can befall any answer: the fault, the class of its failure, words of its message, and whether it is retried. */
export const HTTP_FAULTS = {
  429: [
    ({ response }) => response.writeHead(429, { "retry-after": "0" }).end("Slow down"),
    "protocol",
    "429.*Slow down",
    true,
  ],
  503: [
    ({ response }) => response.writeHead(503, { "retry-after": "0" }).end("<h1>Reindexing</h1>"),
    "protocol",
    '503.*"Reindexing"',
    true,
  ],
  "503 for a day": [
    ({ response }) => response.writeHead(503, { "retry-after": "86400" }).end(),
    "protocol",
    "503",
    false,
  ],
  500: [({ response }) => response.writeHead(500).end("NullPointerException"), "protocol", "NullPointer", true],
  403: [({ response }) => response.writeHead(403).end("Go away"), "protocol", "403.*Go away", false],
  "a part, as 206": [({ response, body }) => response.writeHead(206).end(half(body)), "protocol", "206", false],
  "a reset": [({ request }) => request.socket.resetAndDestroy(), "unreachable", "broke", true],
  "a stall": [() => true, "timed-out", "silent", true],
  "a stall in the body": [({ response, body }) => response.write(half(body)) || true, "timed-out", "silent", true],
  "a body shorter than its length": [
    ({ response, body }) => destroyAfter(response.setHeader("content-length", Buffer.byteLength(body)), half(body)),
    "unreachable",
    "broke",
    true,
  ],
  "chunks that stop": [({ response, body }) => destroyAfter(response, half(body)), "unreachable", "broke", true],
  "a cut gzip": [({ body }) => gzipSync(body).subarray(0, -9), "unreachable", "broke", true],
  "a cut body, sent as if whole": [({ body }) => half(body), undefined, "cut short", undefined],
  "an empty body": [() => "", undefined, "", undefined],
  "an HTML page sent with 200": [
    () => "<!DOCTYPE html><html><style>p{}</style><body><p>Please sign in</p></body></html>",
    "protocol",
    'HTML page.*"Please sign in"',
    true,
  ],
  "an endless flood": [
    ({ response }) => endless(response, Buffer.alloc(1 << 16, " "), 0),
    "protocol",
    "endless",
    false,
  ],
  "an endless trickle": [({ response }) => endless(response, " ", 20), "timed-out", "had not ended", false],
  "a loop of redirects": [
    ({ request, response }) => response.writeHead(302, { location: request.url }).end(),
    "protocol",
    "redirected",
    undefined,
  ],
};
