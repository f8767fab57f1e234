import { z } from "zod";
import { text } from "./values.ts";

export const memberDirectoryShape = {
  isil: text.optional(),
  region: text.optional(),
  province: text.optional(),
  city: text.optional(),
  categories: z.array(text).default([]),
  opac: z.strictObject({ product: text.optional(), url: text.optional() }).optional(),
};

/** Top-level settings of the directory. */
export const directoryShape = {
  directory: text.optional(),
};
