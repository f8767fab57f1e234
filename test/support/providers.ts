// Imitations of systems that no package carries, each with the habits that its source code shows.
import { faultServer, oaiEnvelope, oaiError, oaiList, PAGE } from "./faults.ts";
import { marc, marcxml } from "./marc.ts";

const inNamespace = (record) =>
  /<record>.*<\/record>/s.exec(marcxml([record]))[0].replace(">", ' xmlns="http://www.loc.gov/MARC21/slim">');
const dublinCore = (elements) =>
  `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">${Object.entries(
    elements,
  )
    .map(([name, value]) => `<dc:${name}>${value}</dc:${name}>`)
    .join("")}</oai_dc:dc>`;

/** Each format writes an item, which is `{ id, title }` and perhaps `stamp`, `sets` and `gone`. */
const SYSTEMS = {
  Koha: {
    identify: "<baseURL>http://opac.example.org/cgi-bin/koha/oai.pl</baseURL>",
    formats: {
      oai_dc: ({ title }) => dublinCore({ title }),
      marcxml: ({ id, title, unparsable }) =>
        inNamespace(unparsable ? marc("LDR          a") : marc(`001 ${id}`, `245 10 $a${title}`)),
    },
  },
  FOLIO: {
    formats: {
      oai_dc: ({ title }) => dublinCore({ title }),
      marc21: ({ id, title }) => inNamespace(marc(`001 ${id}`, `245 10 $a${title}`, "999 ff $t0")),
      marc21_withholdings: ({ id, title }) =>
        inNamespace(marc(`001 ${id}`, `245 10 $a${title}`, `952 ff $dMain$eQA ${id}$t0`, "999 ff $t0")),
    },
    list: (items, token, size) =>
      oaiList(
        items.filter(({ orphan }) => !orphan),
        token,
        size,
      ),
  },
  PMB: {
    formats: {
      pmb_xml_unimarc: ({ id, title }) => `<notice>
  <rs>n</rs><dt>a</dt><bl>m</bl><hl>*</hl><el>1</el><ru>i</ru>
  <f c="001">${id}</f>
  <f c="200" ind="1 "><s c="a">${title}</s><s c="e">récits &amp; contes</s></f>
  <f c="995" ind="  "><s c="f">000${id}</s><s c="k">R ${id}</s></f>
</notice>`,
      oai_dc: ({ title }) => dublinCore({ title }),
    },
    // Its count has the deleted records twice, so its last page has a token too.
    list: (items, token, size, beyond) => oaiList(items, token ?? beyond, size + 2),
  },
  DSpace: {
    formats: {
      oai_dc: ({ id, title }) => dublinCore({ title, type: "Thesis", identifier: `http://hdl.example.org/1/${id}` }),
      dim: () => "<dim/>",
      marc: ({ id, title }) =>
        inNamespace(
          marc("LDR 00925njm 22002777a 4500", `024 8# $ahttp://hdl.example.org/1/${id}`, `245 00 $a${title}`),
        ),
    },
  },
  OJS: {
    identify: "<description><toolkit><title>Open Journal Systems</title></toolkit></description>",
    formats: {
      marcxml: ({ title }) => inNamespace(marc("LDR      nmb a2200000Iu 4500", `245 00 $a${title}`)),
      oai_dc: ({ title }) => dublinCore({ title, language: "ita" }),
    },
  },
  Dataverse: {
    identify: "<repositoryName>Test Dataverse OAI Archive</repositoryName>",
    formats: { oai_dc: ({ title }) => dublinCore({ title }), dataverse_json: () => "" },
  },
};

export const items = (count, from = 1) =>
  Array.from({ length: count }, (_, index) => ({ id: String(from + index), title: `Title ${from + index}` }));

/** Serves `server.items`, which a test may change. `server.lists` has the arguments that began each list. */
export async function imitation(name, all) {
  const { identify = "", formats, list = (page, token, size) => oaiList(page, token, size) } = SYSTEMS[name];
  const server = Object.assign(await faultServer([]), { items: all, lists: [] });
  server.fault = ({ query: { verb, ...query }, body }) => {
    if (verb === "Identify") return body.replace("<Identify>", `<Identify>${identify}`);
    if (verb === "ListMetadataFormats") {
      const offered = Object.keys(formats).map((prefix) => {
        const namespace = prefix.startsWith("marc") ? "http://www.loc.gov/MARC21/slim" : "urn:other";
        return `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`;
      });
      return oaiEnvelope(`<ListMetadataFormats>${offered.join("")}</ListMetadataFormats>`);
    }
    if (!query.resumptionToken) server.lists.push(query);
    const { offset = 0, ...asked } = query.resumptionToken ? JSON.parse(query.resumptionToken.slice(3)) : query;
    const found = server.items.filter(
      ({ sets, stamp = "2000" }) => (!asked.set || sets.includes(asked.set)) && stamp >= (asked.from ?? ""),
    );
    const page = found
      .slice(offset, offset + PAGE)
      .map((item) => ({ ...item, identifier: `oai:test:${item.id}`, xml: formats[asked.metadataPrefix](item) }));
    const next = `+/&${JSON.stringify({ ...asked, offset: offset + PAGE })}`;
    if (page.length === 0) return oaiError("noRecordsMatch");
    return list(page, offset + PAGE < found.length ? next : undefined, found.length, next);
  };
  server.source = { oai: server.sources.oai.oai, retries: 0 };
  return server;
}
