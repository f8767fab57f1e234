import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { feature } from "topojson-client";
import type { MapFile } from "../../../model/config/directory.ts";
import type { RegionMap } from "../../../model/directory/catalogue.ts";
import { italianRegion } from "../../../model/directory/italy.ts";
import { plainWords } from "../../../model/directory/names.ts";
import { messageOf, UsageError } from "../../../model/errors.ts";
import { nearest } from "../../../model/nearest.ts";
import type { Project } from "../../../model/project.ts";
import { type Area, outlined, type Point, projected, type Ring } from "./outlines.ts";

type Topology = Parameters<typeof feature>[0];

interface Geometry {
  type?: string;
  coordinates?: unknown;
  geometries?: Geometry[];
}

interface Feature {
  id?: unknown;
  properties?: Record<string, unknown> | null;
  geometry?: Geometry | null;
}

const keyOf = (name: string): string => italianRegion(name)?.id ?? plainWords(name);

/** The map of the members' regions, and a warning for the regions that are not on it. */
export function regionMap({ config, root }: Project): { map?: RegionMap; warnings: string[] } {
  const regions = [
    ...new Set(config.members.flatMap(({ region, covers }) => [region ?? [], covers?.regions ?? []].flat())),
  ];
  const chosen = config.map ?? (regions.filter(italianRegion).length * 2 > regions.length && "italy");
  if (!chosen) return { warnings: [] };
  const source = typeof chosen === "string" ? { file: chosen } : chosen;
  const builtIn = /^ital(y|ia|ie)$/i.test(source.file) || undefined;
  const named = new Map(regions.map((region) => [keyOf(region), region]));
  const regionNamed = (name: string) => [name, ...name.split("/")].map((each) => named.get(keyOf(each))).find(Boolean);
  const areas = builtIn ? italy() : projected(readAreas(source, root, regionNamed));
  const { viewBox, outlines } = outlined(areas);
  const shapes = outlines.map(({ name, outline }) => ({ region: regionNamed(name), outline }));
  const names = areas.map(({ name }) => (builtIn ? (italianRegion(name)?.name ?? name) : name));
  const warnings = regions
    .filter((region) => !shapes.some((shape) => shape.region === region))
    .map(
      (region) =>
        `The region "${region}" is not on the map, only in the list. The nearest there is "${nearest(region, names)}".`,
    );
  return { map: { viewBox, builtIn, credit: source.credit, shapes }, warnings };
}

/** The package's script is an ES module that does not say so, so its SVG is read. That has only `m` and `z`. */
function italy(): Area[] {
  const svg = readFileSync(createRequire(import.meta.url).resolve("@svg-maps/italy/italy.svg"), "utf8");
  return Array.from(svg.matchAll(/\sid="([^"]+)"[^>]*?\sd="([^"]+)"/g), ([, name, path]) => {
    let start: Point = [0, 0];
    const rings = (path.match(/m[^m]+/g) ?? []).map((part) => {
      let at = start;
      const ring = Array.from(part.matchAll(/([-\d.e]+),([-\d.e]+)/g), ([, dx, dy]) => {
        at = [at[0] + Number(dx), at[1] + Number(dy)];
        return at;
      });
      start = ring[0];
      return ring;
    });
    return { name, rings };
  });
}

function readAreas(source: MapFile, root: string, regionNamed: (name: string) => string | undefined): Area[] {
  const candidates = layersOf(source, root).flatMap((layer) => {
    const features = layer.filter(({ geometry }) => ringsOf(geometry).length > 0);
    const properties = new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {}))).add("id");
    return [...properties].map((property) => {
      const names = features.map(({ id, properties }) =>
        String(properties?.[property] ?? (property === "id" ? id : "")),
      );
      return { property, features, names, found: new Set(names.map(regionNamed).filter(Boolean)).size };
    });
  });
  if (!candidates.some(({ features }) => features.length > 0)) {
    throw new UsageError(`The map ${source.file} has no polygons. Give a GeoJSON or TopoJSON file of regions.`);
  }
  const allowed = candidates.filter(({ property }) => (source.property ?? property) === property);
  if (allowed.length === 0) {
    const known = [...new Set(candidates.map(({ property }) => property))].join(", ");
    throw new UsageError(`The map ${source.file} has no property "${source.property}". It has: ${known}.`);
  }
  // The layer and the property that name most regions; of equals, the coarsest layer and then one called a name.
  const isName = ({ property }: { property: string }) => Number(/name|nom/i.test(property));
  const [best] = allowed.sort(
    (a, b) => b.found - a.found || a.features.length - b.features.length || isName(b) - isName(a),
  );
  return best.features.map(({ geometry }, n) => ({ name: best.names[n], rings: ringsOf(geometry) }));
}

function layersOf({ file, object }: MapFile, root: string): Feature[][] {
  const featuresOf = (json: Feature & { features?: Feature[] }) => json.features ?? [json];
  try {
    const json = JSON.parse(new TextDecoder().decode(readFileSync(resolve(root, file))));
    if (json.type !== "Topology") return [[...featuresOf(json)]];
    const topology: Topology = json;
    const names = Object.keys(topology.objects);
    if (object !== undefined && !names.includes(object))
      throw new Error(`its objects are ${names.join(", ")}, not ${object}`);
    return (object ? [object] : names).map((name) => featuresOf(feature(topology, topology.objects[name])));
  } catch (error) {
    throw new UsageError(
      `The map ${file} cannot be read (${messageOf(error)}). ` +
        'Set "map" to a GeoJSON or TopoJSON file, relative to the configuration, or to italy or false.',
    );
  }
}

function ringsOf(geometry: Geometry | null | undefined): Ring[] {
  if (geometry?.type === "GeometryCollection") return geometry.geometries?.flatMap(ringsOf) ?? [];
  if (!geometry?.type?.endsWith("Polygon") || !Array.isArray(geometry.coordinates)) return [];
  const rings: unknown[] = geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
  const isPoint = (point: unknown) => Array.isArray(point) && Number.isFinite(point[0]) && Number.isFinite(point[1]);
  return rings.filter((ring): ring is Ring => Array.isArray(ring) && ring.length > 2 && ring.every(isPoint));
}
