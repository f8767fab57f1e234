import { z } from "zod";
import { text, webUrl } from "./values.ts";

export const siteSchema = z.strictObject({
  title: text.default("Union catalogue"),
  url: webUrl.optional(),
  languages: z.array(text).min(1).default(["en", "it"]),
});
