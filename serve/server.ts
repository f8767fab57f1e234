import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, createServer as createTcpServer, type Server, type Socket } from "node:net";
import { codeOf, messageOf, SchedarioError, UsageError } from "../model/errors.ts";
import { serveFile } from "./files.ts";
import { SERVER_LIMITS, type ServerLimits } from "./limits.ts";
import { LiveSite, type Service } from "./site.ts";
import { serveSru } from "./sru/http.ts";
import { serveZ3950 } from "./z3950/connection.ts";

export interface ServeOptions {
  /** 127.0.0.1 unless given. */
  host?: string;
  /** 0 takes a free one. By default 8080, or a free one if that is in use. */
  port?: number;
  /** The port for Z39.50, which is otherwise off. */
  z3950?: number;
  limits?: Partial<ServerLimits>;
  /** Told of each fault that is the server's own, not a client's. */
  warn(message: string): void;
}

export interface RunningServer {
  url: string;
  /** `host:port`. */
  z3950?: string;
  close(): Promise<void>;
}

const USUAL_PORT = 8080;

/** Serves a built site, with SRU at `/sru` and, if asked, Z39.50. */
export async function serve(folder: string, options: ServeOptions): Promise<RunningServer> {
  const { host = "127.0.0.1", warn } = options;
  const service: Service = { site: new LiveSite(folder), limits: { ...SERVER_LIMITS, ...options.limits }, warn };
  await service.site.use(({ engine }) => engine.about());

  const requestTimeout = service.limits.requestSeconds * 1000;
  const timeouts = { requestTimeout, headersTimeout: requestTimeout, connectionsCheckingInterval: requestTimeout / 4 };
  // A client that is slow to send its next request should not find the connection closed under it.
  const http = createHttpServer({ ...timeouts, keepAliveTimeout: requestTimeout }, async (request, response) => {
    try {
      const url = new URL(`http://localhost/${request.url?.replace(/^(https?:\/\/[^/]*)?\/*/i, "")}`);
      if (/^\/sru(\/|$)/.test(url.pathname)) await serveSru(service, url, request, response);
      else await serveFile(folder, url, request, response);
    } catch (error) {
      if (!request.errored) warn(`${request.url}: ${messageOf(error)}`);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  });
  // Also ends a connection whose client has stopped reading.
  http.timeout = 4 * requestTimeout;
  const z3950 = createTcpServer({ noDelay: true }, (socket) => serveZ3950(service, socket));

  const sockets = new Set<Socket>();
  for (const server of [http, z3950]) {
    server.maxConnections = service.limits.connections;
    server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  }
  const close = async (): Promise<void> => {
    for (const socket of sockets) socket.destroy();
    await Promise.all([http, z3950].map((server) => new Promise((done) => server.close(done))));
  };
  try {
    const address = await listen(http, host, options.port ?? USUAL_PORT, "--port").catch((error) =>
      options.port === undefined ? listen(http, host, 0, "--port") : Promise.reject(error),
    );
    const target = options.z3950 === undefined ? undefined : await listen(z3950, host, options.z3950, "--z3950");
    return { url: `http://${address}/`, z3950: target, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function listen(server: Server, host: string, port: number, flag: string): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: 1024 }), "listening");
  } catch (error) {
    const code = codeOf(error);
    if (code === "EADDRINUSE") throw new SchedarioError(`Port ${port} is in use. Choose another with ${flag}.`);
    if (code === "EACCES")
      throw new SchedarioError(`Port ${port} needs privileges. Choose one above 1023 with ${flag}.`);
    throw new UsageError(`Cannot listen on ${host} (${code}). Give --host an address of this machine.`);
  }
  return `${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
