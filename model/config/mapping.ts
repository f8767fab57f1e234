import { z } from "zod";
import { messageOf } from "../errors.ts";
import { HOLDINGS_PRESETS, parseCondition, parseRule, SYSTEM_NAMES, TARGETS, type Target } from "../mapping.ts";
import { text } from "./values.ts";

const parsedBy = (parse: (value: string) => unknown): z.ZodString =>
  text.superRefine((value, context) => {
    try {
      parse(value);
    } catch (error) {
      context.addIssue({ code: "custom", message: messageOf(error) });
    }
  });

const rule = parsedBy(parseRule).optional();
const rules = Object.fromEntries(TARGETS.map((target) => [target, rule])) as Record<Target, typeof rule>;

const subfields = text.regex(/^[\dA-Za-z_]+$/, 'must be subfield codes written together, such as "hi"').optional();

const presetNames = [...HOLDINGS_PRESETS, "koha", "sbn", "auto", "none"] as const;

const holdingsMapping = z
  .strictObject({
    preset: z.enum(HOLDINGS_PRESETS).optional().describe("A preset that the other keys amend."),
    field: text
      .regex(/^[\dA-Z]{3}$/, "must be a tag of three characters, such as 949")
      .optional()
      .describe("The tag of the field that stands for a copy."),
    library: subfields.describe("Subfields that may hold the library's ISIL or code. The first that is known counts."),
    location: subfields.describe("Subfields of the room or collection."),
    shelfmark: subfields.describe("Subfields of the shelfmark."),
    extent: subfields.describe("Subfields that say which volumes or issues are held."),
    note: subfields.describe("Subfields of a note for the public."),
    status: subfields.describe('Subfields that may say "on order".'),
    onOrder: z.array(text).optional().describe("Values of the status that mean the copy is on order."),
    hidden: z.array(text).optional().describe("Values of the status that keep the copy out of the catalogue."),
    unknownLibrary: z
      .enum(["keep", "omit"])
      .optional()
      .describe("Whether a copy whose library is not in the directory is kept, as the member's own, or left out."),
  })
  .refine(({ preset, field }) => preset ?? field, 'needs a "field", such as 949, or a "preset"');

/** The settings of a source that say how its records become virtual documents. */
export const sourceMappingShape = {
  system: z
    .enum([...SYSTEM_NAMES, "none"])
    .optional()
    .describe("The library system that exported the records. Recognised by their fields otherwise."),
  systemSuppression: z
    .boolean()
    .optional()
    .describe("false publishes the records that the system's usual codes hide, for a site whose codes mean otherwise."),
  mapping: z
    .strictObject(rules)
    .optional()
    .describe('Rules that replace the standard ones (title: 245ab) or, after a "+", add to them (subject: +690a).'),
  holdings: z
    .union([z.enum(presetNames), holdingsMapping], {
      error: `must be one of ${presetNames.join(", ")}, or a mapping such as { field: 949, shelfmark: a }`,
    })
    .optional()
    .describe("Where the records list their copies. Recognised by the shape of the fields otherwise."),
  suppress: z
    .array(parsedBy(parseCondition))
    .optional()
    .describe('A record that meets any of these conditions is not published: "942n = 1", "500a contains withdrawn".'),
  nonSortMark: text
    .length(1, 'must be one character, such as "*"')
    .optional()
    .describe('The character that stands before the first filing word of a title, as in "Il *nome della rosa".'),
};

export type MappingSettings = z.output<z.ZodObject<typeof sourceMappingShape>>;

/** The same for all of a member's sources. */
export const memberMappingShape = sourceMappingShape;

/** Top-level settings of the quality report. */
export const qualityShape = {
  quality: z
    .strictObject({
      publish: z.boolean().default(false).describe("Whether the members' quality reports are also put on the site."),
    })
    .prefault({}),
};
