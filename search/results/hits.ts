import type { Hit } from "../api.ts";
import { rangeOf } from "../format/bytes.ts";
import type { Site } from "../site/site.ts";

export async function hitOf(site: Site, doc: number): Promise<Hit> {
  const layout = await site.layout();
  const [[briefs, row], [attributes, at]] = await Promise.all([layout.briefs.at(doc), layout.attributes.at(doc)]);
  const { languages, type, level, online, forms } = attributes.codes[attributes.codesOf[at]];
  const year = layout.years[rangeOf(layout.yearStarts, doc)]?.[0];
  return {
    ...briefs[row],
    ...(year !== undefined && { year }),
    ...(forms && { forms }),
    languages,
    type,
    level,
    online,
    libraries: await librariesHolding(site, doc),
  };
}

export async function librariesHolding(site: Site, doc: number): Promise<string[]> {
  const layout = await site.layout();
  const [{ holders, holdersOf }, row] = await layout.attributes.at(doc);
  return holders[holdersOf[row]].libraries.map((number) => layout.libraries[number]);
}
