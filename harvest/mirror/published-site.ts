import { hash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { z } from "zod";
import { SourceFailure } from "../../io/failure.ts";
import { refuseWebPage } from "../../io/net/body.ts";
import { type Answer, HttpClient, HttpFailure } from "../../io/net/http.ts";
import type { RetryPolicy } from "../../io/net/retry.ts";
import type { Source } from "../../model/config/source.ts";
import { codeOf } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import {
  checkMirrorVersion,
  MIRROR_FOLDER,
  MIRROR_MANIFEST,
  type MirrorFile,
  type MirrorManifest,
  type VolumeIndex,
} from "../../model/site/mirror.ts";
import { indexSchema, manifestSchema } from "./schemas.ts";

/** Far above what any file of a mirror unzips to. */
const MOST_UNZIPPED = 256 * 2 ** 20;

/** There is no such file: the site has not been deployed, or the address is wrong. */
export class NotPublished extends SourceFailure {
  constructor(path: string, words: string) {
    super(
      "bad-address",
      `${path} is not there (${words}). Give the address of a Schedario site's front page, or its folder.`,
    );
  }
}

/** The site sends strangers to a sign-in page. GitLab Pages does so even where nothing has been deployed yet. */
export class BehindSignIn extends SourceFailure {
  constructor() {
    super("protocol", "the site asks readers to sign in, so its files cannot be fetched. Use its folder, or a backup.");
  }
}

const SIGN_IN = /sign[-_]?in|log[-_]?in|\b(o?auth|sso)\b/i;

/** Another build's files, at a web address or in a folder. Nothing in them is believed until it has been checked. */
export class PublishedSite {
  readonly #client?: HttpClient;
  readonly #folder: string;

  constructor(project: Project, address: string, options: Source & RetryPolicy) {
    this.#folder = resolve(project.root, address);
    if (!address.includes("://")) return;
    this.#client = new HttpClient(project, address, options);
    this.#client.base.pathname = this.#client.base.pathname.replace(/\/(index\.html)?$|$/, "/");
  }

  manifest(): Promise<MirrorManifest> {
    return this.json(MIRROR_FOLDER + MIRROR_MANIFEST, (value) => {
      const { version } = z.object({ version: z.number() }).parse(value);
      checkMirrorVersion(version);
      return manifestSchema.parse(value);
    });
  }

  json<T>(path: string, check: (value: unknown) => T): Promise<T> {
    const read = (bytes: Buffer, answer?: Answer): T => {
      const { pathname = path } = answer?.url ?? {};
      if (!pathname.endsWith(path) && SIGN_IN.test(pathname)) throw new BehindSignIn();
      return parseJson(path, bytes, check);
    };
    return this.#read(path, read, "page");
  }

  async index(file: MirrorFile): Promise<VolumeIndex> {
    return parseJson(file.name, await this.file(file), indexSchema.parse);
  }

  file({ name, size, sha256 }: MirrorFile): Promise<Buffer> {
    const matches = (bytes: Buffer): boolean => bytes.length === size && hash("sha256", bytes) === sha256;
    return this.#read(MIRROR_FOLDER + name, (bytes) => {
      if (matches(bytes)) return bytes;
      // Some hosts zip a zipped file again.
      const inner = unzip(bytes);
      if (matches(inner)) return inner;
      throw new SourceFailure(
        "protocol",
        `${name} does not match its checksum: it is damaged, or is being deployed.`,
        {},
      );
    });
  }

  async #read<T>(path: string, read: (bytes: Buffer, answer?: Answer) => T, how: "raw" | "page" = "raw"): Promise<T> {
    try {
      return this.#client
        ? await this.#client[how](new URL(path, this.#client.base), read)
        : read(await readFile(resolve(this.#folder, path)));
    } catch (error) {
      if (error instanceof HttpFailure && error.status === 404) throw new NotPublished(path, "HTTP 404");
      throw codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR" ? new NotPublished(path, "no such file") : error;
    }
  }
}

/** What is not whole gzip comes back as it is, to fail the caller's own check. */
export function unzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_UNZIPPED });
  } catch {
    return bytes;
  }
}

function parseJson<T>(name: string, bytes: Buffer, check: (value: unknown) => T): T {
  const text = unzip(bytes);
  refuseWebPage(text);
  try {
    return check(JSON.parse(text.toString()));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof z.ZodError)) throw error;
    throw new SourceFailure("protocol", `${name} is damaged, or is not from a Schedario site.`, {});
  }
}
