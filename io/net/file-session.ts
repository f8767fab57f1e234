import type { Writable } from "node:stream";

export interface RemoteFile {
  size?: number;
  /** Milliseconds since 1970. */
  modified?: number;
}

/** A signed-in connection to an FTP or SFTP server. Paths are as the address writes them, from its first slash. */
export interface FileSession {
  connect(): Promise<void>;
  /** The names of the files in a folder. */
  list(folder: string): Promise<string[]>;
  stat(path: string): Promise<RemoteFile>;
  download(path: string, sink: Writable): Promise<void>;
  close(): void;
}
