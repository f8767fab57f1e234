import { UsageError } from "./errors.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Fills in each `${NAME}`. `place` says where the text stands, for the error. */
export function withSecrets(text: string, environment: Environment, place: string): string {
  return text.replace(/\$\{([A-Za-z_]\w*)\}/g, (_, name: string) => {
    const value = environment[name];
    // A CI system passes a secret that was never defined as an empty string.
    if (!value) {
      throw new UsageError(
        `${place}: the environment variable ${name} is not set. Set it, or add it to the secrets of the scheduled job.`,
      );
    }
    return value;
  });
}
