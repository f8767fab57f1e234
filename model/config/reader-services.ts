// The settings of what a record's page offers a reader: requests, shelf status and covers.
import { z } from "zod";
import { AVAILABILITY_SYSTEMS } from "../directory/availability.ts";
import { COVER_HOLES, REQUEST_HOLES } from "../site/layout.ts";
import { text, webUrl } from "./values.ts";

const EMAIL = /^[^\s@<>,;?&]+@[^\s@<>,;?&]+$/;

export const email = text.regex(EMAIL, "must be one e-mail address");

const holesOf = (url: string): string[] => Array.from(url.matchAll(/\{([^{}]*)\}/g), (match) => match[1]);
const listed = (holes: readonly string[]): string => holes.map((hole) => `{${hole}}`).join(", ");

const pattern = (holes: readonly string[]) =>
  webUrl.refine(
    (url) => holesOf(url).every((hole) => holes.includes(hole)),
    `may hold only ${listed(holes)} in braces`,
  );

const requestShape = {
  openurl: webUrl.optional().describe("An OpenURL resolver."),
  form: pattern(REQUEST_HOLES)
    .optional()
    .describe(`The address of a web form, with any of ${listed(REQUEST_HOLES)}.`),
};

export const memberRequestSchema = z.strictObject({ email: email.optional(), ...requestShape });

export const siteRequestSchema = z.strictObject({
  email: text
    .refine(
      (to) => to === "holder" || to === "reader" || EMAIL.test(to),
      'must be one e-mail address, "holder" or "reader"',
    )
    .optional()
    .describe(
      "An address; or holder or reader, for the contact address of the holding library or of the reader's own.",
    ),
  ...requestShape,
  note: text.optional().describe("How to ask, in the network's own words."),
});

const system = z.enum(AVAILABILITY_SYSTEMS);

export const availabilitySchema = z.union([
  z.literal("koha", 'must be "koha", or give "system" and "url"'),
  z
    .strictObject({
      system: system.describe("koha, daia or alma."),
      url: webUrl.optional().describe("The DAIA server, or Alma's SRU address. For Koha: the OPAC's, unless set."),
      id: text
        .regex(/\{id\}/, "must hold {id}, and stand in quotes")
        .optional()
        .describe("How the system names a record, with {id} for the member's own id."),
    })
    .refine(({ system, url }) => url || system === "koha", 'needs "url": the address of the DAIA or SRU server'),
]);

export const coversSchema = z.strictObject({
  folder: text.optional().describe("A folder of images, named by ISBN, by record id, or as the records name them."),
  records: z.boolean().optional().describe("Show the covers that records link to. Readers then contact those servers."),
  provider: pattern(COVER_HOLES)
    .refine((url) => holesOf(url).length > 0, "must hold {isbn} or {isbn10}, and stand in quotes")
    .optional()
    .describe("The address of a cover, with {isbn} or {isbn10}. Readers then contact that server."),
});
