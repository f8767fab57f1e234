import { expect, test } from "vitest";
import { regionMap } from "../../../../build/publish/directory/map.ts";
import { projectOf } from "../../../support/directory.ts";
import { needs, shared, sharedPath } from "../../../support/needs.ts";

const inRegions = (...regions) => regions.map((region, n) => ({ id: `m${n}`, name: "Library", region }));
const mapOf = async (config, files) => regionMap(await projectOf(config, files));
const regionsOn = ({ map }) =>
  map.shapes
    .map(({ region }) => region)
    .filter(Boolean)
    .sort();

const square = (x, y) => [
  [x, y],
  [x + 1, y],
  [x + 1, y + 1],
  [x, y + 1],
  [x, y],
];
const geoJson = (...areas) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: areas.map(([nom, x, y], code) => ({
      type: "Feature",
      properties: { code, nom },
      geometry: { type: "Polygon", coordinates: [square(x, y)] },
    })),
  });

test("Italy is built in, under any spelling of its regions, and is not drawn for another country", async () => {
  const italy = await mapOf({ members: inRegions("VALLE D'AOSTA", "Tuscany", "Friuli Venezia Giulia", "Ticino") });
  expect(italy.map.shapes).toHaveLength(20);
  expect(regionsOn(italy)).toEqual(["Friuli Venezia Giulia", "Tuscany", "Valle d'Aosta"]);
  expect(italy.warnings).toEqual([expect.stringContaining('"Ticino" is not on the map')]);
  expect((await mapOf({ members: inRegions("Bretagne") })).map).toBeUndefined();
  expect((await mapOf({ members: inRegions("Lazio"), map: false })).map).toBeUndefined();
});

test("GeoJSON is drawn north up, and the property that names the regions is found", async () => {
  const { map } = await mapOf(
    { members: inRegions("Ile de France", "Sud"), map: "m.json" },
    { "m.json": geoJson(["Île-de-France", 0, 0], ["Sud", 0, -1]) },
  );
  expect(map).toMatchObject({
    viewBox: "0 0 508 1008",
    shapes: [
      { region: "Ile de France", outline: "M4 504l500 0 0-500-500 0 0 500z" },
      { region: "Sud", outline: "M4 1004l500 0 0-500-500 0 0 500z" },
    ],
  });
});

test("a country across the 180th meridian stays in one piece", async () => {
  const { map } = await mapOf(
    { members: inRegions("West"), map: "m.json" },
    { "m.json": geoJson(["West", 179, -0.5], ["East", -180, -0.5]) },
  );
  expect(map.viewBox).toBe("0 0 1008 508");
});

test.each([
  ["gone.json", undefined, "gone.json cannot be read"],
  ["m.json", "<svg/>", "m.json cannot be read"],
  ["m.json", '{"type":"Point","coordinates":[1,2]}', "has no polygons"],
  [{ file: "m.json", property: "name" }, geoJson(["A", 0, 0]), 'no property "name". It has: code, nom'],
])("the map %j is refused with its reason", async (map, content, message) => {
  await expect(mapOf({ members: inRegions("A"), map }, content && { "m.json": content })).rejects.toThrow(message);
});

needs("a real TopoJSON file", [shared("data", "geo")], () => {
  test("gives its 20 regions, bilingual ones too", async () => {
    const drawn = await mapOf({
      members: inRegions("Trentino Alto Adige", "Lazio"),
      map: sharedPath("data", "geo", "openpolis", "limits_IT_regions.topo.json"),
    });
    expect(drawn.map.shapes).toHaveLength(20);
    expect(regionsOn(drawn)).toEqual(["Lazio", "Trentino Alto Adige"]);
  });
});
