// Places to back up to, on loopback: a real S3 server, and an imitation of GitHub's releases.
import { buffer } from "node:stream/consumers";
import { AwsClient } from "aws4fetch";
import { expect } from "vitest";
import { folder } from "./folder.ts";
import { deadPort, started, webServer } from "./live-targets.ts";
import { findProgram } from "./needs.ts";

/** As `program`, for what Debian lacks. */
export const condaProgram = (name, condaPackage) =>
  findProgram(name) ? undefined : `${name} (micromamba install -c conda-forge ${condaPackage})`;

/** SeaweedFS, with those buckets. Strangers may read the one called `open`. */
export async function s3Server(buckets) {
  const [accessKey, secretKey] = ["tester", "not-a-real-secret"];
  const identities = [
    { name: "owner", credentials: [{ accessKey, secretKey }], actions: ["Admin", "Read", "Write", "List"] },
    { name: "anonymous", actions: ["Read:open"] },
  ];
  const root = folder({ "s3.json": JSON.stringify({ identities }) });
  const ports = {};
  for (const part of ["master", "volume", "filer", "s3"]) {
    for (const flag of [`${part}.port`, `${part}.port.grpc`]) ports[flag] = (await deadPort()).split(":")[1];
  }
  const flags = { ...ports, dir: root, ip: "127.0.0.1", "ip.bind": "127.0.0.1", "master.telemetry": false };
  Object.assign(flags, { s3: true, "s3.port.iceberg": 0, "s3.config": "s3.json" });
  Object.assign(flags, { "volume.max": 100, "master.volumeSizeLimitMB": 16, "volume.minFreeSpace": "10MiB" });
  const args = ["server", ...Object.entries(flags).map(([flag, value]) => `-${flag}=${value}`)];
  const endpoint = `http://${await started(`127.0.0.1:${ports["s3.port"]}`, findProgram("weed"), args, root)}`;
  const client = new AwsClient({
    accessKeyId: accessKey,
    secretAccessKey: secretKey,
    service: "s3",
    region: "us-east-1",
  });
  for (const bucket of buckets) expect((await client.fetch(`${endpoint}/${bucket}`, { method: "PUT" })).ok).toBe(true);
  return { endpoint, accessKey, secretKey };
}

/**
 * What GitHub's documents say of releases: lists come in pages, an asset's name is unique, a 502 may leave an empty
 * asset in the state "starter", and a download is redirected to another host. `failures` are answers for uploads.
 */
export async function githubReleases(token) {
  const self = {
    releases: [
      { id: 1, tag_name: "v1" },
      { id: 2, tag_name: "v2" },
    ],
    assets: [],
    failures: [],
    leaked: false,
  };
  let lastId = 100;
  const files = await webServer((request, response) => {
    self.leaked ||= "authorization" in request.headers;
    response.end(self.assets.find(({ id }) => `/${id}` === request.url).bytes);
  });
  const host = await webServer(async (request, response) => {
    const url = new URL(request.url, self.api);
    const [route, id] = [`${request.method} ${url.pathname.replace(/\d+/, "N")}`, Number(/\d+/.exec(url.pathname))];
    const body = await buffer(request);
    const answer = (status, json, headers) => response.writeHead(status, headers).end(JSON.stringify(json));
    const page = (items) => {
      const number = Number(url.searchParams.get("page") ?? 1);
      url.searchParams.set("page", number + 1);
      const shown = items.slice(2 * number - 2, 2 * number).map(({ bytes: _, ...item }) => item);
      answer(200, shown, items.length > 2 * number ? { link: `<${url}>; rel="next"` } : {});
    };
    if (request.headers.authorization !== `Bearer ${token}`) return answer(401, { message: "Bad credentials" });
    switch (route.replace("/repos/town/catalogue/releases", "/")) {
      case "GET /":
        return page(self.releases);
      case "POST /": {
        const upload_url = `${self.api}/upload/${++lastId}{?name,label}`;
        self.releases.push({ ...JSON.parse(body), id: lastId, upload_url });
        return answer(201, self.releases.at(-1));
      }
      case "GET //N/assets":
        return page(self.assets);
      case "POST /upload/N": {
        const name = url.searchParams.get("name");
        if (self.assets.some((asset) => asset.name === name))
          return answer(422, { errors: [{ code: "already_exists" }] });
        if (Number(request.headers["content-length"]) !== body.length)
          return answer(400, { message: "Bad Content-Length" });
        const [status, headers] = self.failures.shift() ?? [201];
        if (status === 201) self.assets.push({ id: ++lastId, name, state: "uploaded", bytes: body });
        if (status === 502) self.assets.push({ id: ++lastId, name, state: "starter" });
        return answer(status, {}, headers);
      }
      case "GET //assets/N":
        return answer(302, {}, { location: `http://${files}/${id}` });
      case "DELETE //assets/N":
        self.assets = self.assets.filter((asset) => asset.id !== id);
        return response.writeHead(204).end();
      default:
        return answer(404, { message: "Not Found" });
    }
  });
  return Object.assign(self, { api: `http://${host}` });
}
