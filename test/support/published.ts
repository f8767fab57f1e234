import { join } from "node:path";
import { build, harvest } from "../../index.ts";
import { folder, writeFiles } from "./folder.ts";
import { book, iso2709 } from "./marc.ts";

const NOUNS = [
  "garden",
  "river",
  "mountain",
  "theatre",
  "harbour",
  "window",
  "letter",
  "island",
  "orchard",
  "bridge",
  "lantern",
];
const ADJECTIVES = ["silent", "northern", "painted", "forgotten", "narrow", "golden", "distant"];
const SURNAMES = ["Rossi", "Bianchi", "Martin", "Keller", "Novak"];

/** Invented books, numbered from `from`, with words that recur at different rates. */
export function shelf(count, from = 0) {
  return Array.from({ length: count }, (_, index) => {
    const n = from + index;
    return book({
      id: `b${n}`,
      title: `The ${ADJECTIVES[n % 7]} ${NOUNS[n % 11]} of Zone${n}`,
      author: `${SURNAMES[n % 5]}, Anna`,
      year: 1950 + (n % 60),
      language: ["eng", "ita", "fre"][n % 3],
      publisher: "Aldine",
      more: [`650 #0 $a${NOUNS[(3 * n) % 11]}s$xHistory`],
    });
  });
}

/**
 * A project of two harvested libraries and one that is only listed. `site` is its `site:` settings, `files` are
 * further files, and `more` further top-level settings. `publish` harvests and builds it, into a folder of that name.
 */
export function project({ site = {}, files = {}, more = {}, records = shelf(60) } = {}) {
  const root = folder({ "north.mrc": iso2709(records), "south.mrc": iso2709(shelf(5, 9000)), ...files });
  const config = join(root, "schedario.yaml");
  const place = { region: "Toscana", province: "Pisa", city: "Pisa", categories: ["public"] };
  const opac = { product: "koha", url: "https://opac.example.org" };
  const members = [
    { id: "north", name: "North Library", ...place, opac, sources: [{ file: "north.mrc" }] },
    { id: "south", name: "South Library", ...place, sources: [{ file: "south.mrc" }] },
    { id: "listed", name: "Listed Library", ...place, opac },
  ];
  const configure = (settings) =>
    writeFiles(root, {
      "schedario.yaml": JSON.stringify({ site: { title: "Test catalogue", ...settings }, members, ...more }),
    });
  configure(site);

  const warnings = [];
  const reporter = { task: () => ({ advance() {}, done() {} }), warn: (message) => warnings.push(message) };
  return {
    root,
    config,
    warnings,
    configure,
    setRecords: (north) => writeFiles(root, { "north.mrc": iso2709(north) }),
    async publish(name = "dist", options = {}) {
      const out = join(root, name);
      await harvest({ config, acceptRemovals: true });
      await build({ config, out, workers: 0, reporter, ...options });
      return out;
    },
  };
}
