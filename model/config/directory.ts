import { z } from "zod";
import { CATEGORIES, categoryNamed } from "../directory/categories.ts";
import { COLUMN_KEYS } from "../directory/columns.ts";
import { interfaceSchema, opacModelSchema, sectionSchema } from "./opac.ts";
import { availabilitySchema, email, memberRequestSchema } from "./reader-services.ts";
import { readingShape } from "./reading.ts";
import { text, webUrl } from "./values.ts";

const category = text
  .refine(categoryNamed, `must be one of ${CATEGORIES.join(", ")}`)
  .transform((name) => categoryNamed(name) ?? "other")
  .meta({ examples: [...CATEGORIES] });

const date = z.iso.date("must be a date written year-month-day, such as 2024-03-31");

export const COVERAGE_LEVELS = ["national", "regional", "provincial", "local"] as const;

export const memberDirectoryShape = {
  isil: text.optional().describe("The library's ISIL. Holdings and spreadsheet rows that give it are this member's."),
  codes: z.array(text).default([]).describe("Other codes by which holdings name the library."),
  region: text.optional().describe("Its region, state or county."),
  province: text.optional().describe("Its province or district."),
  city: text.optional().describe("Its city or town."),
  address: text.optional().describe("Its street address."),
  latitude: z.number().min(-90).max(90).optional().describe("In degrees north."),
  longitude: z.number().min(-180).max(180).optional().describe("In degrees east."),
  categories: z
    .array(category)
    .default([])
    .describe(`Any of ${CATEGORIES.join(", ")}.`),
  collective: z.boolean().optional().describe("The catalogue describes several libraries."),
  coverage: z.enum(COVERAGE_LEVELS).optional().describe("How wide an area the catalogue covers."),
  covers: z
    .strictObject({
      regions: z.array(text).optional(),
      provinces: z.array(text).optional(),
      cities: z.array(text).optional(),
    })
    .optional()
    .describe("The places that it covers, besides its own."),
  website: webUrl.optional().describe("The library's home page."),
  email: email.optional().describe("A contact address, which is published."),
  phone: text.optional().describe("A telephone number, which is published."),
  request: memberRequestSchema
    .optional()
    .describe("Where readers may ask for a copy: an e-mail address, an OpenURL resolver or a web form."),
  availability: availabilitySchema.optional().describe("The system that tells readers' browsers what is on the shelf."),
  notes: text.optional().describe("Shown on the library's page."),
  privateNotes: text.optional().describe("For the editors. Never published."),
  created: date.optional().describe("When the entry was made."),
  updated: date.optional().describe("When the entry was last revised."),
  compiler: text.optional().describe("Who compiled the entry. It is published."),
  opac: interfaceSchema.optional().describe("The short form for one complete section with one interface."),
  sections: z.array(sectionSchema).default([]).describe("The parts of the catalogue that are searched separately."),
};

export type DirectoryEntry = z.output<z.ZodObject<typeof memberDirectoryShape>>;

const directoryFile = z.strictObject({
  file: text.describe("A CSV, TSV, xlsx or YAML file."),
  sheet: text.optional().describe("The name of the worksheet: the first unless set."),
  encoding: readingShape.encoding,
  columns: z
    .strictObject(Object.fromEntries(COLUMN_KEYS.map((key) => [key, text.optional()])))
    .optional()
    .describe("The heading of the column that holds each value, where it is not a usual one."),
  defaults: z.strictObject(memberDirectoryShape).partial().optional().describe("Values for rows that leave them out."),
});

export type DirectoryFile = z.output<typeof directoryFile>;

const mapFile = z.strictObject({
  file: text.describe("A GeoJSON or TopoJSON file of regions."),
  property: text.optional().describe("The property that holds a region's name. Detected otherwise."),
  object: text.optional().describe("The TopoJSON object to draw. Detected otherwise."),
  credit: text.optional().describe("Shown under the map, as its licence may require."),
});

export type MapFile = z.output<typeof mapFile>;

/** Top-level settings of the directory. */
export const directoryShape = {
  directory: z
    .union([text, directoryFile, z.array(z.union([text, directoryFile]))])
    .optional()
    .describe("More members, from a spreadsheet or a YAML file, or from a list of such files."),
  opacModels: z.record(text, opacModelSchema).optional().describe("URL models of your own, by name."),
  map: z
    .union([text, z.literal(false), mapFile])
    .optional()
    .describe("The map of regions: italy, a GeoJSON or TopoJSON file, or false. Italy, if the regions are Italian."),
};
