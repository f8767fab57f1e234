import { statSync } from "node:fs";
import { text } from "node:stream/consumers";
import { AwsV4Signer } from "aws4fetch";
import { SourceFailure } from "../../io/failure.ts";
import { parseUrl } from "../../io/net/address.ts";
import { UsageError } from "../../model/errors.ts";
import type { Destination } from "./destination.ts";
import { type Access, type Request, send } from "./request.ts";

/** What S3 takes in one request. */
const MOST_BYTES = 5e9;
const PROBE = "schedario-probe.txt";
const REGION = 'Check "region".';
const MENDS = {
  301: REGION,
  400: REGION,
  403: "Check the keys, this machine's clock, and that the keys may list, read, write and delete in the bucket.",
  404: "Check that the bucket exists.",
};

const elements = (xml: string, name: string): string[] =>
  [...xml.matchAll(new RegExp(`<${name}>([^<]*)</${name}>`, "g"))].map(([, value]) => value.replaceAll("&amp;", "&"));

export function s3Destination(access: Access): Destination {
  const { settings } = access;
  const { env } = process;
  const [, bucket, folder] = /^s3:\/\/([^/]*)\/*(.*?)\/*$/i.exec(settings.to) as RegExpExecArray;
  const accessKeyId = settings.accessKey ?? env.AWS_ACCESS_KEY_ID;
  const secretAccessKey = settings.secretKey ?? env.AWS_SECRET_ACCESS_KEY;
  if (!bucket) throw new UsageError("backup.to names no bucket. Write it as s3://BUCKET/FOLDER.");
  if (!accessKeyId || !secretAccessKey) {
    throw new UsageError(
      'backup: S3 needs keys. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or "accessKey" and "secretKey".',
    );
  }
  const region = settings.region ?? (env.AWS_REGION || env.AWS_DEFAULT_REGION || "us-east-1");
  const sessionToken = settings.accessKey ? undefined : env.AWS_SESSION_TOKEN;
  const signing = { accessKeyId, secretAccessKey, sessionToken, region, service: "s3" };
  const endpoint = settings.endpoint ?? (env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
  // Amazon's certificate does not cover a host made from a bucket's name with a stop in it.
  const base =
    endpoint || bucket.includes(".")
      ? `${parseUrl(endpoint || `https://s3.${region}.amazonaws.com`, ["https", "http"]).href.replace(/\/$/, "")}/${bucket}`
      : `https://${bucket}.s3.${region}.amazonaws.com`;
  const prefix = folder && `${folder}/`;
  const urlOf = (name: string): URL =>
    new URL(`${base}/${(prefix + name).split("/").map(encodeURIComponent).join("/")}`);
  const signed = (method: string, url: URL, body?: Request["body"]): Request => ({
    method,
    url,
    body,
    mends: MENDS,
    async headers() {
      const { headers } = await new AwsV4Signer({ ...signing, method, url: url.href }).sign();
      return Object.fromEntries(headers as unknown as Iterable<[string, string]>);
    },
  });
  const remove = async (name: string): Promise<void> => void (await send(access, signed("DELETE", urlOf(name)), text));

  return {
    async list() {
      const names: string[] = [];
      let next = "";
      do {
        const url = new URL(`${base}?list-type=2&prefix=${encodeURIComponent(`${prefix}schedario-`)}${next}`);
        const xml = await send(access, signed("GET", url), text);
        if (!xml.includes("<ListBucketResult"))
          throw new SourceFailure("protocol", 'this is not S3. Check "endpoint".');
        names.push(...elements(xml, "Key").map((key) => key.slice(key.lastIndexOf("/") + 1)));
        const [token] = elements(xml, "NextContinuationToken");
        next = token ? `&continuation-token=${encodeURIComponent(token)}` : "";
      } while (next);
      return names;
    },
    async upload(name, path) {
      if (statSync(path).size > MOST_BYTES) {
        throw new SourceFailure("protocol", "the backup is over the 5 GB of one upload. Back up to SFTP or a folder.");
      }
      await send(access, signed("PUT", urlOf(name), { path }), text);
    },
    read: (name, consume) => send(access, signed("GET", urlOf(name)), consume),
    remove,
    async isPublic() {
      await send(access, signed("PUT", urlOf(PROBE), "Can a stranger read this?\n"), text);
      const unsigned = { url: urlOf(PROBE), expected: [400, 401, 403, 404] };
      return send(access, unsigned, async (_, { ok }) => ok).finally(() => remove(PROBE));
    },
  };
}
