import { expect, test } from "vitest";
import { createTranslator } from "../../../model/site/translate.ts";

const messages = { found: { one: "{count} notice", other: "{count} notices" }, greeting: { to: "Bonjour {name}" } };
const { t, has, formatDate } = createTranslator("fr", messages, (key) => `?${key}`);

test("the count chooses the language's own plural form, and is written its way", () => {
  expect([0, 1, 2, 1_000_000].map((count) => t("found", { count }).replace(/\s/g, " "))).toEqual([
    "0 notice",
    "1 notice",
    "2 notices",
    "1 000 000 notices",
  ]);
});

test("a value is never read as a pattern or a placeholder", () => {
  expect(t("greeting.to", { name: "$& {name}" })).toBe("Bonjour $& {name}");
});

test("a key taken from the catalogue finds nothing that objects inherit", () => {
  expect(has("greeting.constructor")).toBe(false);
  expect(t("greeting")).toBe("?greeting");
});

test("a date is the same in every time zone", () => {
  expect(formatDate("2024-03-01T23:30:00Z")).toBe("1 mars 2024");
});
