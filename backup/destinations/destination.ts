import type { Bytes } from "../encryption.ts";

/** A place that keeps files by name. Its faults are `SourceFailure`s, or those of this machine's disk. */
export interface Destination {
  /** Empty if the place has not been made yet. */
  list(): Promise<string[]>;
  /** The name appears only once the file is whole. */
  upload(name: string, path: string): Promise<void>;
  /** `consume` may stop early, and is called again if the connection breaks. */
  read<T>(name: string, consume: (bytes: Bytes) => Promise<T>): Promise<T>;
  remove(name: string): Promise<void>;
  /** Whether anyone could read what is put there. It is left out where that cannot be found out. */
  isPublic?(): Promise<boolean>;
}

/** What a file is called while it is being uploaded. One name serves all, so a killed upload leaves no litter. */
export const DRAFT = ".schedario-upload.part";
