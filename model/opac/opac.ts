import type { OpacInterface } from "../config/opac.ts";
import type { Indexes, Protocol, UrlModel } from "./model.ts";
import { productKey } from "./product-names.ts";
import { PRODUCTS } from "./products.ts";

/** What the converter needs of an interface. */
export type OpacSettings = Pick<OpacInterface, Extract<keyof OpacInterface, keyof UrlModel> | "product" | "confirmed">;

/** A product's URL model with one site's settings laid over it. */
export interface Opac extends UrlModel {
  /** The base address. It is empty where the site's templates are full addresses. */
  url: string;
  constants: Record<string, string>;
  indexes: Indexes;
  /** The site has tried the unconfirmed parts of the grammar, and they work. */
  confirmed: boolean;
}

const resolved = new WeakMap<OpacSettings, Opac>();

export function opacOf(settings: OpacSettings): Opac {
  let opac = resolved.get(settings);
  if (!opac) {
    opac = resolve(settings);
    resolved.set(settings, opac);
  }
  return opac;
}

function resolve({ product, indexes = {}, ...site }: OpacSettings): Opac {
  const model = modelFor(product ?? site.protocol ?? "template", site.url ?? "");
  const { base, constants } = splitAddress(site.url ?? model.url ?? "", model);
  const opac: Opac = {
    ...model,
    // A site's own search address replaces the product's forms, and is not in doubt.
    ...(site.search && { one: undefined, unconfirmed: undefined }),
    ...((site.record ?? site.id) && { ownId: undefined, otherRecord: undefined }),
    ...site,
    url: base,
    constants: { ...model.constants, ...constants, ...site.constants },
    indexes: withOverrides(model.indexes, indexes),
    confirmed: site.confirmed ?? false,
  };
  if (model.label === "Sudoc" && /\/\/(www\.)?sudoc\.(abes\.)?fr$/.test(base)) splitSudoc(opac);
  // PMB's simple search has index names of its own, and the site's names are for that one until it confirms the other.
  if (opac.one?.indexes?.all !== undefined && !opac.confirmed) {
    opac.one = { ...opac.one, indexes: withOverrides(opac.one.indexes, indexes) };
  }
  return opac;
}

function modelFor(product: string, url: string): UrlModel {
  const key = productKey(product) ?? "template";
  if (key === "worldcat" && /\.on\.worldcat\.org/.test(url)) return PRODUCTS["worldcat-discovery"];
  if (key === "primo" && url.includes("/primo-explore")) return PRODUCTS["primo-classic"];
  if (key === "primo" && /\/nde([/?]|$)/.test(url)) return PRODUCTS["primo-nde"];
  return PRODUCTS[key];
}

/** Sudoc keeps its permalinks on one host and its search on another. */
function splitSudoc(opac: Opac): void {
  const scheme = opac.url.split(":")[0];
  opac.record = opac.record?.replace("{url}", `${scheme}://www.sudoc.fr`);
  opac.url = `${scheme}://www.sudoc.abes.fr`;
}

function withOverrides(own: Indexes | undefined, site: Partial<Record<string, string | false>>): Indexes {
  return Object.fromEntries(
    Object.entries({ ...own, ...site }).filter(([, name]) => typeof name === "string"),
  ) as Indexes;
}

/** Editors paste any address of the OPAC. What follows its base is dropped, less the constants that it gives away. */
function splitAddress(url: string, model: UrlModel): { base: string; constants: Record<string, string> } {
  if (model.protocol === "z3950") return { base: url, constants: {} };
  const [address, query = ""] = url.split("#")[0].split("?");
  const parameters = [...new URLSearchParams(query)];
  // Any other address is an endpoint or a base for the site's own templates, so its parameters count too.
  if (!model.trim) {
    const own = parameters.filter(([name]) => !["operation", "query", "url_ver"].includes(name));
    return { base: model.search ? address : address.replace(/\/+$/, ""), constants: Object.fromEntries(own) };
  }
  const path = address.replace(/\/+$/, "");
  const origin = /^[^/]*\/\/[^/]*/.exec(path)?.[0] ?? "";
  const cut = model.trim.exec(path.slice(origin.length));
  const named = parameters.filter(([name]) => `${model.search}${model.record}`.includes(`{${name}}`));
  return {
    base: cut ? path.slice(0, origin.length + cut.index) : path,
    constants: Object.fromEntries([...named, ...Object.entries(cut?.groups ?? {})].filter(([, value]) => value)),
  };
}

export const protocolOf = (settings: OpacSettings): Protocol => opacOf(settings).protocol ?? "web";

/** The interfaces that a reader can follow a link into. An SRU reply is XML, so it comes after any page. */
export function inLinkOrder<Settings extends OpacSettings>(interfaces: readonly Settings[]): Settings[] {
  const over = (protocol: Protocol) => interfaces.filter((settings) => protocolOf(settings) === protocol);
  return over("web").concat(over("sru"));
}

/** Where a reader finds the interface: the address as the editor gave it, less Aleph's token for one visit. */
export function homeOf(settings: OpacSettings): string {
  const opac = opacOf(settings);
  if (settings.url) return settings.url.replace(/(?<=\/F\/)[A-Z0-9]{20,}-\d+/, "");
  return opac.url || (/^https?:\/\/[^/?#]*/i.exec(opac.search ?? opac.record ?? "")?.[0] ?? "");
}
