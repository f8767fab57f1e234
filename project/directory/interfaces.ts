import type { OpacInterface } from "../../model/config/opac.ts";
import type { Config } from "../../model/config/schema.ts";
import { UsageError } from "../../model/errors.ts";
import { nearest } from "../../model/nearest.ts";
import { type Opac, opacOf } from "../../model/opac/opac.ts";
import { PRODUCT_NAMES, productKey } from "../../model/opac/product-names.ts";
import { PRODUCTS } from "../../model/opac/products.ts";
import { INDEX_KEYS } from "../../model/opac/query.ts";
import { holesIn } from "../../model/opac/url.ts";
import { z3950Address } from "../../model/z3950-address.ts";

type Models = NonNullable<Config["opacModels"]>;

/** Says where a key of the interface stands in the editor's file. */
export type Place = (key: string) => string;

const FIELD_HOLES: readonly string[] = [...INDEX_KEYS, "query"];
const YEAR_HOLES = ["value", "from", "to", "before", "after"];
const CLAUSE_HOLES = ["index", "value", "phrase", "n", "previous"];

/** The holes that each template may have, and those of which it must have one. */
const TEMPLATES = {
  record: { may: ["url", "id"], must: ["id"] },
  search: { may: ["url", "clauses", ...FIELD_HOLES], must: ["query", "clauses", ...FIELD_HOLES] },
  clause: { may: CLAUSE_HOLES, must: ["value", "phrase"] },
  keywords: { may: CLAUSE_HOLES, must: ["value", "phrase"] },
  year: { may: YEAR_HOLES, must: YEAR_HOLES },
  years: { may: YEAR_HOLES, must: YEAR_HOLES.slice(1) },
  range: { may: [...CLAUSE_HOLES, ...YEAR_HOLES], must: YEAR_HOLES.slice(1) },
} as const satisfies Record<string, { may: readonly string[]; must: readonly string[] }>;

/** Checks an interface and writes out in it the editor's own model, so that it needs only the table of products. */
export function settleInterface(given: OpacInterface, models: Models, place: Place): OpacInterface {
  const settled = withProduct(withOwnModel(given, models, place, []), place);
  const opac = opacOf(settled);
  checkAddress(settled, opac, place);
  checkTemplates(settled, opac, place);
  return settled;
}

function withOwnModel(settings: OpacInterface, models: Models, place: Place, trail: string[]): OpacInterface {
  const { product: name, ...own } = settings;
  if (name === undefined) return settings;
  // A model may take the name of the product that it adjusts.
  if (!Object.hasOwn(models, name) || trail.includes(name)) {
    if (productKey(name)) return settings;
    const others = Object.keys(models).filter((other) => !trail.includes(other));
    const within = trail.length > 0 ? ` in the model "${trail.at(-1)}"` : "";
    throw new UsageError(
      `${place("product")}: unknown OPAC product "${name}"${within}. ` +
        `The nearest known product is "${nearest(name, [...PRODUCT_NAMES, ...others])}". ` +
        'For any other, give "record" and "search" templates in place of a product.',
    );
  }
  const inherited = productKey(name) ? { product: name } : {};
  const model = withOwnModel({ ...inherited, ...models[name] }, models, place, [...trail, name]);
  return {
    ...(model.product === undefined && { label: name }),
    ...model,
    ...own,
    ...((model.constants || own.constants) && { constants: { ...model.constants, ...own.constants } }),
    ...((model.indexes || own.indexes) && { indexes: { ...model.indexes, ...own.indexes } }),
  };
}

function withProduct(settings: OpacInterface, place: Place): OpacInterface {
  const { protocol, url } = settings;
  const product = productKey(settings.product ?? protocol ?? "template") ?? "template";
  const model = PRODUCTS[product];
  if (protocol && protocol !== (model.protocol ?? "web")) {
    if (model.protocol) throw new UsageError(`${place("protocol")}: ${model.label} is not "${protocol}". Remove one.`);
    // Such as Koha's own SRU server.
    return { ...(model.label && { label: model.label }), ...settings, product: protocol };
  }
  const holes = holesIn(url ?? "");
  if (url === undefined || holes.length === 0) return { ...settings, product };
  const key = holes.includes("id") ? "record" : "search";
  return { [key]: url, ...settings, product, url: /^https?:\/\/[^/?#]*/i.exec(url)?.[0] ?? url };
}

function checkAddress(settings: OpacInterface, opac: Opac, place: Place): void {
  const templates = [opac.record, opac.search].filter((template) => template !== undefined);
  const isSelfContained = templates.length > 0 && templates.every((template) => /^http/i.test(template));
  if (!opac.url && !isSelfContained) {
    throw new UsageError(`${place("url")}: this interface has no address. Give the OPAC's as "url".`);
  }
  if (opac.protocol === "z3950") {
    if (z3950Address(opac.url)) return;
    throw new UsageError(`${place("url")}: a Z39.50 address is host:port/database, with no user name or password.`);
  }
  for (const key of ["url", "record", "search"] as const) {
    const address = settings[key];
    if (address === undefined || (key !== "url" && !/^http/i.test(address))) continue;
    if (/^[^/]*\/\/[^/]*@/.test(address)) {
      throw new UsageError(`${place(key)}: this address is published, so it must hold no user name or password.`);
    }
    if (!/^https?:\/\/\S+$/i.test(address) || (key === "url" && !URL.canParse(address))) {
      throw new UsageError(
        `${place(key)}: "${address}" must be a full address that starts with https:// or http:// and has no spaces.`,
      );
    }
  }
}

function checkTemplates(settings: OpacInterface, opac: Opac, place: Place): void {
  for (const [key, { may, must }] of Object.entries(TEMPLATES)) {
    const template = settings[key as keyof typeof TEMPLATES];
    if (template === undefined) continue;
    const isAddress = key === "record" || key === "search";
    const known: string[] = [...may, ...(isAddress ? Object.keys(opac.constants) : [])];
    const unknown = holesIn(isAddress ? template.replace(/<[^<>]*>/g, "") : template).find((h) => !known.includes(h));
    if (unknown !== undefined) {
      const constant = isAddress ? ` If it is a value of this site, set it under "constants".` : "";
      throw new UsageError(
        `${place(key)}: "${key}" has an unknown hole, {${unknown}}. The nearest is {${nearest(unknown, known)}}.${constant}`,
      );
    }
    if (!must.some((hole) => template.includes(`{${hole}}`))) {
      throw new UsageError(`${place(key)}: "${key}" has no hole to fill. Put {${must[0]}} where the value goes.`);
    }
  }
  if (opac.search?.includes("{clauses}") && Object.keys(opac.indexes).length === 0 && !opac.keywords) {
    throw new UsageError(`${place("search")}: {clauses} needs the OPAC's index names. Give them under "indexes".`);
  }
  if (opac.shape === "numbered" && !opac.clause?.includes("{n}")) {
    throw new UsageError(`${place("clause")}: the numbered shape needs a "clause" with {n} for the row number.`);
  }
  if (settings.hits !== undefined && new RegExp(`${settings.hits}|`).exec("")?.length === 1) {
    throw new UsageError(`${place("hits")}: "hits" needs brackets around the number, as in 'Found ([\\d,]+) records'.`);
  }
}
