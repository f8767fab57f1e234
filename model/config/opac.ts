import { z } from "zod";
import { MATERIALS } from "../directory/categories.ts";
import { PROTOCOLS, SHAPES } from "../opac/model.ts";
import { INDEX_KEYS } from "../opac/query.ts";
import { text } from "./values.ts";

const pattern = text.refine((source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}, "must be a regular expression, with a backslash before any bracket that is meant literally");

const template = text.regex(
  /^(https?:\/\/|\{url\}|\/)/i,
  'must start with https://, http://, "{url}" or "/", and stand in quotes if it has braces',
);

/** The keys of a URL model. An interface may set any of them, over those of its product. */
const modelShape = {
  product: text.optional().describe("The OPAC's software, such as koha or primo, or a name from opacModels."),
  protocol: z.enum(PROTOCOLS).optional().describe("web, sru or z3950. The product implies it."),
  url: text.optional().describe("The OPAC's address; for Z39.50, host:port/database."),
  constants: z
    .record(text, text)
    .optional()
    .describe("The site's own values, such as Primo's vid. One that no template names is added to every search."),
  indexes: z
    .strictObject(Object.fromEntries(INDEX_KEYS.map((key) => [key, indexName().optional()])))
    .optional()
    .describe("The site's own index names. false says that it has no such index."),
  record: template.optional().describe("The address of a record, with {id}."),
  id: z
    .strictObject({
      match: pattern.optional().describe("An id that does not match is not used."),
      replace: z.string().optional().describe("What replaces the match; $1 is its first group."),
      pad: z.int().min(1).max(64).optional().describe("Zeros go before the id, up to this length."),
    })
    .optional()
    .describe("How a record's id becomes the id in its address."),
  search: template.optional().describe("The address of a search, with {query}, {title}, {author}… or {clauses}."),
  shape: z.enum(SHAPES).optional().describe("How the fields are laid out in {clauses}."),
  clause: text.optional().describe("One field, with {index}, {value} and the row number {n}."),
  keywords: text.optional().describe("The clause for any-field words, where they need no index name."),
  join: z.string().min(1).optional().describe("What stands between two clauses."),
  firstRow: z.int().min(0).optional().describe("The first value of {n}: 1 unless set."),
  year: text.optional().describe("Parameters for a year that goes outside the clauses, with {value}."),
  years: text.optional().describe("Parameters for a span of years, with {from} and {to}."),
  range: text.optional().describe("The clause for a span of years, with {index}, {from} and {to}."),
  limit: text.optional().describe("A clause added to every search, such as a limit to one library."),
  missing: z.enum(["drop", "keywords"]).optional().describe("What becomes of a field that the OPAC has no index for."),
  confirmed: z.boolean().optional().describe("Use the unconfirmed parts of the product's grammar: they work here."),
  reserved: z.string().optional().describe("Characters that become spaces in a reader's words."),
  escaped: z.string().optional().describe("Characters that take a backslash in a reader's words."),
  operators: z.array(text).optional().describe("Words that the OPAC takes for operators unless they are quoted."),
  capitalOperators: z.array(text).optional().describe("Words that the OPAC takes for operators when in capitals."),
  encoding: text
    .regex(/^(utf-?8|latin-?1|iso-?8859-1)$/i, "must be utf-8 or latin-1")
    .transform((name) => (/^utf/i.test(name) ? ("utf-8" as const) : ("latin-1" as const)))
    .optional()
    .describe("The character set of the OPAC's addresses: utf-8 or latin-1."),
  label: text.optional().describe("The software's name, as the directory shows it."),
  hits: pattern.optional().describe("Finds the hit count on a web result page, as its first group."),
  none: pattern.optional().describe("Matches a web result page that has no hits."),
};

function indexName() {
  return z.union([text, z.number().transform(String), z.literal(false)]);
}

export const opacModelSchema = z.strictObject(modelShape);

export const interfaceSchema = z.strictObject({
  ...modelShape,
  name: text.optional().describe("Tells the interfaces of one section apart."),
  active: z.boolean().optional().describe("false keeps it in the directory, but out of links and searches."),
  priority: z.int().min(1).optional().describe("Among a section's interfaces, 1 is used first."),
  timeout: z.number().positive().max(600).optional().describe("Seconds to wait for a live answer: 15 unless set."),
  cors: z.boolean().optional().describe("The SRU server lets browsers query it. check --links finds out otherwise."),
  notes: text.optional().describe("Instructions for readers."),
  privateNotes: text.optional().describe("For the editors. Never published."),
});

export const sectionSchema = z.strictObject({
  name: text.optional().describe("The section's heading."),
  materials: z
    .array(z.enum(MATERIALS))
    .min(1)
    .default([...MATERIALS])
    .describe("What it describes: monographs, serials, other."),
  complete: z.boolean().default(true).describe("false if it is only a portion of the catalogue."),
  notes: text.optional().describe("Shown on the library's page."),
  privateNotes: text.optional().describe("For the editors. Never published."),
  interfaces: z.array(interfaceSchema).default([]).describe("The ways to search it."),
});

export type OpacInterface = z.output<typeof interfaceSchema>;
export type OpacSection = z.output<typeof sectionSchema>;
