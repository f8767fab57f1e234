// Imitations of the systems that tell what is on the shelf, written from their specifications.
import { webServer } from "./live-targets.ts";

const kohaItem = (callnumber, more) => ({
  callnumber,
  home_library_id: "MAIN",
  checked_out_date: null,
  not_for_loan_status: 0,
  lost_status: 0,
  damaged_status: 0,
  withdrawn: 0,
  ...more,
});

const ava = (subfields) =>
  `<datafield ind1=" " ind2=" " tag="AVA">${Object.entries(subfields)
    .map(([code, text]) => `<subfield code="${code}">${text}</subfield>`)
    .join("")}</datafield>`;

export const REPLIES = {
  koha: JSON.stringify([
    kohaItem("K 2", { checked_out_date: "2031-03-04" }),
    kohaItem("K 1"),
    kohaItem("K 3", { effective_not_for_loan_status: 1, home_library_id: "ANX" }),
    kohaItem("K 4", { lost_status: 1 }),
    kohaItem("K 5", { not_for_loan_status: -1 }),
  ]),
  daia: JSON.stringify({
    document: [
      {
        id: "ppn:77",
        item: [
          {
            label: "D 1",
            storage: { content: "Stacks" },
            available: [{ service: "http://purl.org/ontology/dso#Loan" }],
          },
          { label: "D 2", available: [{ service: "presentation" }], unavailable: [{ service: "loan" }] },
          { label: "D 3", unavailable: [{ service: "presentation" }, { service: "loan", expected: "unknown" }] },
          { label: "D 4" },
        ],
      },
    ],
  }),
  alma: `<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><numberOfRecords>1</numberOfRecords><records><record><recordData>
    <record xmlns="http://www.loc.gov/MARC21/slim">${ava({ b: "LIB", c: "Arts &amp; letters", d: "A 1", e: "available", f: 3, g: 1 })}
    ${ava({ d: "A 2", e: "check_holdings" })}</record></recordData></record></records></searchRetrieveResponse>`,
};

const REQUESTS = {
  koha: "/api/v1/public/biblios/42/items?_per_page=-1",
  daia: "/daia?id=ppn%3A77&format=json",
  alma: "/view/sru/X?version=1.2&operation=searchRetrieve&recordSchema=marcxml&query=alma.mms_id%3D991234567890101",
};

/** A server that is all three, and knows one record as each. `asked` gathers the names of the systems that were asked. */
export async function shelfSystems({ cors = true } = {}) {
  const asked = [];
  const address = await webServer(({ url }, response) => {
    const system = Object.keys(REQUESTS).find((name) => REQUESTS[name] === url);
    asked.push(system ?? url);
    response.writeHead(system ? 200 : 404, cors ? { "access-control-allow-origin": "*" } : {});
    response.end(REPLIES[system] ?? '{"error": "Object not found."}');
  });
  return { url: `http://${address}`, asked };
}
