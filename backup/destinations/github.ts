// Backups as the assets of one release. It is a draft, which only those who can push to the repository can see, and
// which stays open to uploads where published releases are immutable.
import { statSync } from "node:fs";
import { text } from "node:stream/consumers";
import { SourceFailure } from "../../io/failure.ts";
import { withRetries } from "../../io/net/retry.ts";
import { UsageError } from "../../model/errors.ts";
import type { Destination } from "./destination.ts";
import { type Access, type Request, send } from "./request.ts";

const TAG = "schedario-backups";
/** An asset must be smaller than this. */
const ASSET_LIMIT = 2 ** 31;
const PERMISSION = 'Check the repository\'s name, and give the job the permission "contents: write".';
const MENDS = { 401: "Check the token.", 403: PERMISSION, 404: PERMISSION };
const NEW_RELEASE = {
  tag_name: TAG,
  name: "Backups of the catalogue's store",
  body: "Schedario writes an encrypted backup here every night. Leave this release as a draft.",
  draft: true,
};

interface Release {
  id: number;
  tag_name: string;
  upload_url: string;
}

interface Asset {
  id: number;
  name: string;
  state: string;
}

export function githubDestination(access: Access): Destination {
  const { settings, warn } = access;
  const { env } = process;
  const repository = settings.repository ?? env.GITHUB_REPOSITORY;
  const token = settings.token ?? (env.GITHUB_TOKEN || env.GH_TOKEN);
  if (!repository || !token) {
    throw new UsageError(
      'backup: github-release needs GITHUB_REPOSITORY and GITHUB_TOKEN, or "repository" and "token".',
    );
  }
  const api = `${(env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "")}/repos/${repository}/releases`;
  const request = (method: string, url: string, headers?: Record<string, string>): Request => ({
    method,
    url: new URL(url),
    mends: MENDS,
    headers: async () => ({
      accept: "application/vnd.github+json",
      authorization: `Bearer ${token}`,
      "x-github-api-version": "2022-11-28",
      ...headers,
    }),
  });

  async function everyPage<T>(url: string): Promise<T[]> {
    const items: T[] = [];
    for (let next: string | undefined = `${url}?per_page=100`; next; ) {
      next = await send(access, request("GET", next), async (bytes, { headers }): Promise<string | undefined> => {
        items.push(...JSON.parse(await text(bytes)));
        return /<([^>]+)>;\s*rel="next"/.exec(headers.get("link") ?? "")?.[1];
      });
    }
    return items;
  }

  let release: Release | undefined;
  /** A draft cannot be asked for by its tag. */
  async function assets(): Promise<Asset[]> {
    release ??= (await everyPage<Release>(api)).findLast(({ tag_name }) => tag_name === TAG);
    return release ? everyPage<Asset>(`${api}/${release.id}/assets`) : [];
  }
  async function removeAll(isUnwanted: (asset: Asset) => boolean): Promise<void> {
    for (const { id } of (await assets()).filter(isUnwanted)) {
      await send(access, { ...request("DELETE", `${api}/assets/${id}`), expected: [404] }, text);
    }
  }

  return {
    list: async () => (await assets()).filter(({ state }) => state === "uploaded").map(({ name }) => name),
    async upload(name, path) {
      if (statSync(path).size >= ASSET_LIMIT) {
        throw new SourceFailure("protocol", "the backup is over the 2 GiB of a release's file. Back up to S3 or SFTP.");
      }
      await withRetries("GitHub", { ...settings, warn }, async () => {
        // An upload that failed may leave an empty asset, whose name cannot be used again.
        await removeAll((asset) => asset.name === name || asset.state !== "uploaded");
        const create = request("POST", api, { "content-type": "application/json" });
        release ??= JSON.parse(await send(access, { ...create, body: JSON.stringify(NEW_RELEASE), once: true }, text));
        const url = `${(release as Release).upload_url.replace(/\{.*/, "")}?name=${name}`;
        const upload = request("POST", url, { "content-type": "application/octet-stream" });
        await send(access, { ...upload, body: { path }, once: true }, text);
      });
    },
    async read(name, consume) {
      const asset = (await assets()).find((each) => each.name === name);
      if (!asset) throw new SourceFailure("bad-address", `the release has no ${name}.`);
      const download = request("GET", `${api}/assets/${asset.id}`, { accept: "application/octet-stream" });
      const answer = await send(access, { ...download, expected: [302, 307] }, async (bytes, { ok, headers }) =>
        ok ? { value: await consume(bytes) } : { url: new URL(headers.get("location") ?? "", api) },
      );
      // The file is on another host, which must not be sent the token.
      return answer.url ? send(access, { url: answer.url }, consume) : answer.value;
    },
    remove: (name) => removeAll((asset) => asset.name === name),
    isPublic: async () => true,
  };
}
