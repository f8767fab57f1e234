import { expect, test } from "vitest";
import { availabilityRequest, readAvailability } from "../../../model/directory/availability.ts";
import { REPLIES } from "../../support/shelf-systems.ts";

const read = (system, reply = REPLIES[system]) => readAvailability({ system, url: "" }, reply);
const statuses = (system) => read(system).map(({ shelfmark, status }) => `${shelfmark} ${status}`);

test("each system's copies get a status", () => {
  expect(statuses("koha")).toEqual([
    "K 2 on-loan",
    "K 1 available",
    "K 3 reference",
    "K 4 unavailable",
    "K 5 unavailable",
  ]);
  expect(statuses("daia")).toEqual(["D 1 available", "D 2 reference", "D 3 on-loan", "D 4 unknown"]);
  expect(statuses("alma")).toEqual(["A 1 available", "A 2 unknown"]);
  expect(read("koha")[0].due).toBe("2031-03-04");
  expect(read("alma")[0]).toMatchObject({ location: "Arts & letters", copies: { available: 2, total: 3 } });
});

test.for([
  ["koha", '{"error": "Authentication failure."}'],
  ["daia", '{"error": "invalid_request", "code": 422}'],
  ["daia", "<!doctype html><title>Sign in</title>"],
  ["alma", "<searchRetrieveResponse><numberOfRecords>0</numberOfRecords><diag:diagnostic></diag:diagnostic>"],
])("an error from %s is never read as a lack of copies: %s", ([system, reply]) => {
  expect(() => read(system, reply)).toThrow();
});

test("Koha is asked only by a biblionumber, never by another agency's number", () => {
  const ask = (source, id) => availabilityRequest({ system: "koha", url: "https://k.example/api/v1/", id }, source);
  expect(ask({ id: "1234", url: "https://k.example/cgi-bin/koha/opac-search.pl?q=1234" })).toBeUndefined();
  expect(ask({ id: "1234", url: "https://k.example/cgi-bin/koha/opac-detail.pl?biblionumber=7" })).toContain(
    "https://k.example/api/v1/public/biblios/7/items",
  );
  expect(ask({ id: "12/34" }, "{id}")).toContain("/biblios/12%2F34/items");
});
