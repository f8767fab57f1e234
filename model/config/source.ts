import { z } from "zod";
import { sourceMappingShape } from "./mapping.ts";
import { readingShape } from "./reading.ts";
import { text } from "./values.ts";

export const sourceSchema = z.strictObject({
  file: text.optional(),
  url: text.optional(),
  ...readingShape,
  ...sourceMappingShape,
});

export type Source = z.output<typeof sourceSchema>;
