import { z } from "zod";
import { FORMATS } from "../record.ts";
import { text } from "./values.ts";

/** The settings of a source that say how to read its bytes. */
export const readingShape = {
  encoding: text.optional().describe("The character set. Detected otherwise."),
  format: z.enum(FORMATS).optional().describe("The file format. Detected otherwise."),
  flavour: z.enum(["marc21", "unimarc"]).optional().describe("The kind of MARC. Detected otherwise."),
};

export type ReadingSettings = z.output<z.ZodObject<typeof readingShape>>;
