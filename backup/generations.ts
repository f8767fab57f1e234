// The backups at a destination. Each has a number in its name and they are ordered by that, since a clock may be wrong.
import { SourceFailure } from "../io/failure.ts";
import type { BackupSettings } from "../model/config/backup.ts";
import { codeOf, messageOf, SchedarioError } from "../model/errors.ts";
import { type Reporter, silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { publicAddress } from "../project/source-identity.ts";
import { storeFile } from "../project/store/database.ts";
import { type Contents, DamagedBackup, unpackBackup } from "./archive.ts";
import type { Destination } from "./destinations/destination.ts";
import { WrongPassphrase } from "./encryption.ts";
import { openDestination, withBackupSecrets } from "./settings.ts";

const NAME = /^schedario-(\d{6,})-\d{4}-\d\d-\d\d\.tar\.gz(\.age)?$/;
const numberOf = (name: string | undefined): number => Number(NAME.exec(name ?? "")?.[1] ?? 0);

export const newestFirst = (names: readonly string[]): string[] =>
  names.filter((name) => NAME.test(name)).sort((a, b) => numberOf(b) - numberOf(a));

/** The fault is this one backup's, so an older one may serve. */
export const isUnreadable = (error: unknown): boolean =>
  error instanceof DamagedBackup || error instanceof WrongPassphrase;

export class Generations {
  /** The destination, without credentials. */
  readonly label: string;
  readonly settings: BackupSettings;
  readonly #destination: Destination;
  readonly #contents = new Map<string, Promise<Contents>>();

  /** Undefined if no backup is configured. It throws for a setting that is wrong or missing, and asks no server. */
  static async open(project: Project, reporter: Reporter): Promise<Generations | undefined> {
    const given = project.config.backup;
    if (!given) return undefined;
    const settings = withBackupSecrets(project, given);
    const destination = await openDestination({ project, settings, warn: (message) => reporter.warn(message) });
    return new Generations(given.to.includes("://") ? publicAddress(given.to) : given.to, settings, destination);
  }

  private constructor(label: string, settings: BackupSettings, destination: Destination) {
    this.label = label;
    this.settings = settings;
    this.#destination = destination;
  }

  /** The newest first. */
  async list(): Promise<string[]> {
    return newestFirst(await this.#at((place) => place.list()));
  }

  nameAfter(newest: string | undefined): string {
    const number = String(numberOf(newest) + 1).padStart(6, "0");
    return `schedario-${number}-${new Date().toISOString().slice(0, 10)}.tar.gz${this.settings.passphrase ? ".age" : ""}`;
  }

  /** Fetches only the start of the backup. */
  contents(name: string): Promise<Contents> {
    if (!this.#contents.has(name)) {
      const contents = this.#read(name, { contentsOnly: true });
      this.#contents.set(name, contents);
      contents.catch((error) => isUnreadable(error) || this.#contents.delete(name));
    }
    return this.#contents.get(name) as Promise<Contents>;
  }

  /** Fetches and checks the whole backup, and leaves its files in `folder` if one is given. */
  unpack(name: string, folder?: string): Promise<Contents> {
    return this.#read(name, { folder });
  }

  upload(name: string, path: string): Promise<void> {
    return this.#at((place) => place.upload(name, path));
  }

  remove(name: string): Promise<void> {
    return this.#at((place) => place.remove(name));
  }

  isPublic(): Promise<boolean> {
    return this.#at(async (place) => (await place.isPublic?.()) ?? false);
  }

  #read(name: string, options: { folder?: string; contentsOnly?: boolean }): Promise<Contents> {
    const unpacking = { ...options, place: name, passphrase: this.settings.passphrase };
    return this.#at((place) => place.read(name, (bytes) => unpackBackup(bytes, unpacking)));
  }

  /** Names the destination in a fault of its own. */
  async #at<T>(work: (place: Destination) => Promise<T>): Promise<T> {
    try {
      return await work(this.#destination);
    } catch (error) {
      if (!(error instanceof SourceFailure || codeOf(error))) throw error;
      const { password, secretKey, token } = this.settings;
      const secrets = [password, secretKey, token].filter((secret) => secret !== undefined);
      const words = secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), messageOf(error));
      throw new SchedarioError(`${this.label}: ${words.replace(/(?<![.])$/, ".")}`, { cause: error });
    }
  }
}

/** The backups that hold a member's records, or that cannot be opened and so may. */
export async function backupsHolding(project: Project, member: string): Promise<string[]> {
  const generations = await Generations.open(project, silentReporter);
  if (!generations) return [];
  const holding: string[] = [];
  for (const name of await generations.list()) {
    try {
      const { files } = await generations.contents(name);
      if (files.some((file) => file.name === storeFile("", member))) holding.push(name);
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      holding.push(`${name} (which cannot be opened, and may hold it)`);
    }
  }
  return holding;
}
