import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { deflateSync } from "node:zlib";
import { crc32 } from "../../../model/crc32.ts";
import { UsageError } from "../../../model/errors.ts";
import type { SiteWriter } from "../site-writer.ts";
import { toRgb } from "./colours.ts";

export interface Icon {
  path: string;
  sizes: string;
  type: string;
  purpose: string;
}

/** A drawer of catalogue cards on a grid of 32, within the circle that a phone may crop an icon to. */
const GRID = 32;
const DRAWER: [x: number, y: number, width: number, height: number, ink: 0 | 1][] = [
  [11, 8, 10, 1, 1],
  [9, 10, 14, 1, 1],
  [7, 12, 18, 12, 1],
  [12, 15, 8, 3, 0],
  [14, 20, 4, 1, 0],
];

const PNG_SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");

function numbers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, 4 * index);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([numbers(body.length - 4), body, numbers(crc32(body))]);
}

/** A PNG of two colours. Not every phone takes an SVG for its home screen. */
function drawIcon(size: number, colour: string): Buffer {
  const scale = size / GRID;
  // Each row starts with a byte that names its filter: none.
  const rows = Buffer.alloc(size * (size + 1));
  for (const [x, y, width, height, ink] of DRAWER) {
    for (let row = y * scale; row < (y + height) * scale; row++) {
      const start = row * (size + 1) + 1 + x * scale;
      rows.fill(ink, start, start + width * scale);
    }
  }
  const [bitsPerPixel, fromPalette] = [8, 3];
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk("IHDR", numbers(size, size), Uint8Array.of(bitsPerPixel, fromPalette, 0, 0, 0)),
    chunk("PLTE", Uint8Array.of(...toRgb(colour), 255, 255, 255)),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND"),
  ]);
}

/** Browsers do not offer to install an app whose icon is smaller. */
const LEAST_SIZE = 192;

export function readOwnIcon(file: string): Omit<Icon, "path"> & { bytes: Buffer } {
  const bytes = readFileSync(file);
  if (extname(file).toLowerCase() === ".svg") return { bytes, sizes: "any", type: "image/svg+xml", purpose: "any" };
  const isPng = bytes.length > 24 && PNG_SIGNATURE.equals(bytes.subarray(0, 8));
  const [width, height] = isPng ? [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] : [0, 0];
  if (width === height && width >= LEAST_SIZE)
    return { bytes, sizes: `${width}x${height}`, type: "image/png", purpose: "any" };
  throw new UsageError(
    `site.icon: ${file} is ${isPng ? `${width} by ${height} pixels` : "neither PNG nor SVG"}. ` +
      `Give an SVG, or a square PNG of at least ${LEAST_SIZE} pixels.`,
  );
}

export function writeIcons(site: SiteWriter, own: ReturnType<typeof readOwnIcon> | undefined, colour: string): Icon[] {
  if (own) {
    const { bytes, ...icon } = own;
    return [{ ...icon, path: site.writeHashed(`assets/icon.${icon.sizes === "any" ? "svg" : "png"}`, bytes) }];
  }
  return [LEAST_SIZE, 512].map((size) => ({
    path: site.writeHashed(`assets/icon-${size}.png`, drawIcon(size, colour)),
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose: "any maskable",
  }));
}
