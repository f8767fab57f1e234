import { expect, test } from "vitest";
import { builtInMessages, flatten, placeholders } from "../../../build/publish/languages.ts";

/** The length of each list too, since a list of help topics is one entry. */
const outline = (code) =>
  Object.fromEntries(
    [...flatten(builtInMessages(code))].map(([key, text]) => [
      key,
      [placeholders(text), Array.isArray(text) && text.length],
    ]),
  );

test.for(["it", "fr"])("%s has every text that English has, with the same placeholders", (code) => {
  expect(outline(code)).toEqual(outline("en"));
});
