import type { Codes, Holders } from "../format/attributes.ts";
import type { Site } from "../site/site.ts";
import { DocSet } from "./doc-set.ts";

export type AttributeTest = { codes(codes: Codes): boolean } | { holders(holders: Holders): boolean };

/** Those of `within` whose attributes pass. Only the attributes of `within` are loaded. */
export async function withAttributes(site: Site, within: DocSet, test: AttributeTest): Promise<DocSet> {
  const found = new DocSet(site.size);
  const docs = within.list();
  await (await site.layout()).attributes.each(docs, (attributes, firstDoc, from, to) => {
    const [passes, kinds] =
      "codes" in test
        ? [attributes.codes.map(test.codes), attributes.codesOf]
        : [attributes.holders.map(test.holders), attributes.holdersOf];
    for (let at = from; at < to; at++) if (passes[kinds[docs[at] - firstDoc]]) found.add(docs[at]);
  });
  return found;
}
