import { z } from "zod";
import { id, webUrl } from "../../model/config/values.ts";
import type { MirrorManifest, VolumeIndex } from "../../model/site/mirror.ts";

const text = z.string();
const optional = text.optional();
const count = z.int().min(0);

/** Names and ids become paths, so they are held to the characters that Schedario writes. */
const file = z.object({ name: text.regex(/^[A-Za-z0-9][\w.-]*$/), size: count, sha256: text });
const site = z.object({ id: text, title: text, url: optional });
const library = z.object({ id, name: text, isil: optional, sketch: z.array(text) });

const volume = z.object({
  flavour: z.enum(["marc21", "unimarc"]),
  records: count,
  origin: z.object({ library, route: z.array(site) }).optional(),
  file,
  index: file,
});

export const manifestSchema: z.ZodType<MirrorManifest> = z.object({
  version: count,
  site,
  ledger: z.array(file),
  members: z.array(library.extend({ volumes: z.array(volume) })),
  published: z.record(text, count).optional(),
});

const holding = z.object({
  library: text,
  name: text,
  isil: optional,
  location: optional,
  shelfmark: optional,
  extent: optional,
  note: optional,
  onOrder: z.literal(true).optional(),
  notForLoan: z.literal(true).optional(),
});

const entry = z.object({
  key: text,
  id: optional,
  arrived: z.iso.date().optional(),
  holdings: z.array(holding),
  // It becomes a link on this site.
  url: webUrl.optional().catch(undefined),
});

export const indexSchema: z.ZodType<VolumeIndex> = z.object({
  blocks: z.array(z.object({ offset: count, size: count, entries: z.array(entry) })),
});
