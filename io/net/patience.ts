export type { RetryPolicy as Patience } from "./retry.ts";
