/** A fault that the user can mend. Its message names the place and the mend, and is shown without a stack trace. */
export class SchedarioError extends Error {
  override name = "SchedarioError";
}

/** Wrong usage or configuration: exit status 2. */
export class UsageError extends SchedarioError {
  override name = "UsageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or SQLite error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const { sqliteCodeName, code } = (error ?? {}) as { sqliteCodeName?: string; code?: unknown };
  return sqliteCodeName ?? (typeof code === "string" ? code : undefined);
}

/**
 * Why a source failed. `protocol`: the server answered, but wrongly or with an error. `data`: a local file is
 * cut short or no catalogue.
 */
export type FailureKind = "bad-address" | "unreachable" | "timed-out" | "protocol" | "data";
