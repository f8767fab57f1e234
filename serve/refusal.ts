import { type Problem, SearchError } from "../search/errors.ts";

/** A request that gets a protocol's standard diagnostic in place of an answer. */
export class Refusal extends Error {
  override name = "Refusal";
  /** A Bib-1 condition for Z39.50, or the number of an SRU diagnostic. */
  readonly condition: number;
  readonly details: string;

  constructor(condition: number, details: string | number, message = "") {
    super(message);
    this.condition = condition;
    this.details = String(details);
  }
}

const ENGINE_LIMITS: Partial<Record<Problem["code"], { bib1: number; sru: number }>> = {
  "too-long": { bib1: 11, sru: 12 },
  "too-deep": { bib1: 6, sru: 38 },
  "too-many-terms": { bib1: 5, sru: 38 },
  "too-far": { bib1: 202, sru: 41 },
  "too-broad": { bib1: 9, sru: 29 },
  "unknown-scope": { bib1: 235, sru: 235 },
};

/** Any error as a diagnostic. What the server's own faults say goes to `warn`, and not to the client. */
export function refusalOf(error: unknown, protocol: "bib1" | "sru", warn: (message: string) => void): Refusal {
  if (error instanceof Refusal) return error;
  const limit = error instanceof SearchError ? ENGINE_LIMITS[error.problem.code] : undefined;
  if (limit) return new Refusal(limit[protocol], (error as Error).message);
  warn(String(error));
  // Both sets call 2 a temporary system error.
  return new Refusal(2, "The catalogue's files could not be read");
}
