import { z } from "zod";
import { coversSchema, siteRequestSchema } from "./reader-services.ts";
import { text, webUrl } from "./values.ts";

export const HOSTS = [
  "github-pages",
  "gitlab-pages",
  "cloudflare-pages",
  "cloudflare-pages-paid",
  "netlify",
  "s3",
  "nginx",
  "other",
] as const;
export type Host = (typeof HOSTS)[number];

const COLOUR_HINT = 'must be a colour in quotes, such as "#1b4a7a" (without them, YAML takes # for a comment)';
const colour = z.string(COLOUR_HINT).regex(/^#([0-9a-fA-F]{3}){1,2}$/, COLOUR_HINT);

const language = text.regex(
  /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|\d{3}))?$/,
  'must be a language code, such as "it" or "pt-BR"',
);

export const siteSchema = z.strictObject({
  title: text.default("Union catalogue").describe("The catalogue's name, on every page."),
  description: text.optional().describe("A sentence about the catalogue, for readers and search engines."),
  url: webUrl
    .refine(
      (url) => !/[?#]|^[^/]*\/\/[^/]*@/.test(url),
      'must be the address of the site\'s folder, without a password, "?" or "#"',
    )
    .optional()
    .describe("Where the site is published. The sitemap and the OpenSearch description need it."),
  languages: z
    .array(language)
    .min(1, "must name at least one language")
    .refine((codes) => new Set(codes).size === codes.length, "must name each language once")
    .default(["en", "it", "fr"])
    .describe("The languages of the interface. The first is the default."),
  logo: text.optional().describe("An image shown beside the title."),
  icon: text.optional().describe("A square PNG or SVG image for the browser's tab and the installed app."),
  colours: z
    .strictObject({
      light: colour.optional().describe("The brand colour on light pages."),
      dark: colour.optional().describe("The brand colour on dark pages. Default: a lighter tint of the other."),
    })
    .refine(({ light, dark }) => light ?? dark, `needs "light" or "dark", which ${COLOUR_HINT}`)
    .optional()
    .describe("The consortium's own colours."),
  styles: text.optional().describe("A style sheet that is applied after Schedario's own."),
  pages: z
    .union([text, z.array(text)])
    .optional()
    .describe("Extra pages in Markdown: a folder, a file or a glob, or a list of them."),
  templates: text.optional().describe("A folder of templates, which replace Schedario's own of the same name."),
  translations: text.optional().describe("A folder of files such as de.json: further languages, or other wording."),
  request: siteRequestSchema
    .optional()
    .describe("Where readers ask for a copy, unless its holder has its own setting."),
  covers: coversSchema.optional().describe("Where covers come from. Without it there are none."),
  recordPages: z
    .int()
    .min(0)
    .default(10_000)
    .describe("How many records get a static page, for web search engines: those that came first."),
  reports: z
    .enum(["public", "private"])
    .default("public")
    .describe("Private collection reports are written beside the store, and not into the site."),
  largeUpdate: z
    .number()
    .min(0)
    .default(5)
    .describe("A reader's offline copy asks before it fetches an update of more megabytes than this."),
  host: z.enum(HOSTS).optional().describe("The build warns of this host's limits. Default: of every known host's."),
});

export type SiteSettings = z.output<typeof siteSchema>;
