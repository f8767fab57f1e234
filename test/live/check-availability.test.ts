import { expect, test } from "vitest";
import { harvest } from "../../index.ts";
import { schedario } from "../support/cli.ts";
import { projectOf } from "../support/directory.ts";
import { book, iso2709 } from "../support/marc.ts";
import { shelfSystems } from "../support/shelf-systems.ts";

test("check says for each member whether its shelf status will work, and how to mend it", async () => {
  const [open, closed] = await Promise.all([shelfSystems(), shelfSystems({ cors: false })]);
  const daia = ({ url }, id = "ppn:{id}") => ({ system: "daia", url: `${url}/daia`, id });
  const members = Object.entries({
    sound: daia(open),
    closed: daia(closed),
    moved: daia(open, "isbn:{id}"),
    unnumbered: { system: "koha", url: open.url },
    nowhere: "koha",
  }).map(([id, availability]) => ({ id, name: id, availability, sources: [{ file: "a.mrc" }] }));
  const site = { url: "https://union.example/catalogue/" };
  const project = await projectOf({ site, members }, { "a.mrc": iso2709([book({ id: "77", title: "Salt" })]) });
  await harvest(project.file);

  const quiet = await schedario(project.root, ["check"]);
  expect(quiet.stderr).toContain("nowhere: shelf status will not show: it has no address");
  expect([quiet.status, open.asked]).toEqual([0, []]);

  const { status, stdout } = await schedario(project.root, ["check", "--links"]);
  expect(status).toBe(1);
  expect(stdout).toContain("sound: shelf status will work.");
  expect(stdout).toMatch(/closed: .*will not work .*Access-Control-Allow-Origin with https:\/\/union\.example or \*/);
  expect(stdout).toMatch(/moved: .*will not work \(HTTP 404/);
  expect(stdout).toMatch(/unnumbered: .*Set availability\.id/);
});
