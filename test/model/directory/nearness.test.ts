import { expect, test } from "vitest";
import { hasWords } from "../../../model/directory/names.ts";
import { centreOf, kilometresBetween, remoteness } from "../../../model/directory/nearness.ts";

const PISA = { city: "Pisa", province: "Pisa", region: "Toscana", latitude: 43.716, longitude: 10.402 };

test("distances are as the crow flies, and one wrong coordinate does not move a town", () => {
  expect(kilometresBetween(PISA, { latitude: 43.771, longitude: 11.254 })).toBeCloseTo(68.7, 0);
  expect(centreOf([PISA, { latitude: 0, longitude: 0 }, {}, PISA])).toEqual({ latitude: 43.716, longitude: 10.402 });
});

test("without coordinates, the town comes before the province and the region, and a namesake town is no neighbour", () => {
  const [town, province, region, namesake] = [
    { city: "Pisa" },
    { city: "Cascina", province: "Pisa" },
    { province: "Lucca", region: "Toscana" },
    { city: "Pisa", region: "Ohio" },
  ].map((place) => remoteness(PISA, place));
  expect([town < province, province < region, namesake]).toEqual([true, true, Number.POSITIVE_INFINITY]);
});

test("a name is found with or without its linking words", () => {
  expect(hasWords("Biblioteca Universitaria Pisa", "biblioteca universitaria di pisa")).toBe(true);
  expect(hasWords("Forlì", "forli")).toBe(true);
  expect(hasWords("Parma", "la")).toBe(false);
});
