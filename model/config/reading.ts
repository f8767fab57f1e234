import { z } from "zod";
import { COLUMNS } from "../columns.ts";
import { ENCODING_EXAMPLES, encodingName } from "../encodings.ts";
import { FORMATS } from "../record/record.ts";
import { text } from "./values.ts";

const columnNames = z.union([text, z.number().int().min(1), z.array(z.union([text, z.number().int().min(1)]))]);

/** The settings of a source that say how to read its bytes. */
export const readingShape = {
  encoding: text
    .refine((label) => encodingName(label) !== undefined, `must name a character set, such as ${ENCODING_EXAMPLES}`)
    .optional()
    .describe("The character set. Detected otherwise."),
  format: z.enum(FORMATS).optional().describe("The file format. Detected otherwise."),
  flavour: z.enum(["marc21", "unimarc"]).optional().describe("The kind of MARC. Detected otherwise."),
  idField: text
    .regex(/^(\d{1,3}|[A-Za-z\d]{3}\$?[A-Za-z\d]?)$/, "must be a tag, with or without a subfield, such as 001 or 999c")
    .optional()
    .describe("The field that holds a record's id, such as 999c. 001 otherwise."),
  columns: z
    .strictObject(Object.fromEntries(COLUMNS.map((column) => [column, columnNames.optional()])))
    .optional()
    .describe("Spreadsheets: for each meaning, the header, letter or number of its column. Usual headers need none."),
  header: z.boolean().optional().describe("Spreadsheets: whether a row names the columns. Detected otherwise."),
  delimiter: z
    .string()
    .regex(/^([\t -~]|tab)$/, 'must be one character, or "tab"')
    .optional()
    .describe("CSV: the character between cells. Detected otherwise."),
  sheet: text.optional().describe("Excel: the one sheet to read. Otherwise, all that have a title column."),
};

export type ReadingSettings = z.output<z.ZodObject<typeof readingShape>>;
