import { z } from "zod";

/** YAML reads `1234` as a number, where the user meant a name or a code. The parser puts back the digits as typed. */
export const text = z.string().trim().min(1, "must not be empty");

/** Ids name files and addresses, so they keep to characters that are safe in both. */
export const id = text.regex(
  /^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$/,
  'must start with a letter or digit and hold at most 64 letters, digits, ".", "_" or "-"',
);

export const webUrl = text.refine(
  (value) => /^https?:\/\//i.test(value) && URL.canParse(value),
  "must be a full address that starts with https:// or http://",
);
