import { plainWords } from "./names.ts";

/** Italy's regions: each one's id in the built-in map, its own name, and other names that it goes by. */
const REGIONS: readonly [string, ...string[]][] = [
  ["abruzzo", "Abruzzo", "Abruzzi", "Abruzzes"],
  ["aosta-valley", "Valle d'Aosta", "Vallée d'Aoste", "Val d'Aosta"],
  ["apulia", "Puglia", "Puglie", "Pouilles"],
  ["basilicata", "Basilicata", "Basilicate"],
  ["calabria", "Calabria", "Calabre"],
  ["campania", "Campania", "Campanie"],
  ["emilia-romagna", "Emilia-Romagna", "Émilie-Romagne"],
  ["friuli-venezia-giulia", "Friuli-Venezia Giulia", "Frioul-Vénétie Julienne"],
  ["lazio", "Lazio", "Latium"],
  ["liguria", "Liguria", "Ligurie"],
  ["lombardy", "Lombardia", "Lombardie"],
  ["marche", "Marche", "Marches"],
  ["molise", "Molise"],
  ["piedmont", "Piemonte", "Piémont"],
  ["sardinia", "Sardegna", "Sardaigne"],
  ["sicily", "Sicilia", "Sicile"],
  ["trentino-south-tyrol", "Trentino-Alto Adige", "Trentino-Südtirol", "Trentin-Haut-Adige"],
  ["tuscany", "Toscana", "Toscane"],
  ["umbria", "Umbria", "Ombrie"],
  ["veneto", "Veneto", "Vénétie"],
];

const BY_NAME = new Map(
  REGIONS.flatMap(([id, name, ...others]) => [id, name, ...others].map((each) => [plainWords(each), { id, name }])),
);

/** A bilingual region may be written with both its names, as in "Valle d'Aosta/Vallée d'Aoste". */
export function italianRegion(name: string): { id: string; name: string } | undefined {
  return BY_NAME.get(plainWords(name.split("/")[0]));
}
