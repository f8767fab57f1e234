import { join } from "node:path";
import { explain } from "../../build/merge/explain.ts";
import { merge } from "../../build/merge/merge.ts";
import { openUnionTable } from "../../build/merge/open-union.ts";
import { normalize } from "../../build/normalize/normalize.ts";
import { withBuildContext } from "../../build/with-context.ts";
import { harvestMembers } from "../../harvest/harvest.ts";
import { elementsOf } from "../../matching/elements/elements.ts";
import { matchProfile } from "../../matching/profile/profile.ts";
import { share } from "../../matching/text/words.ts";
import { judge } from "../../matching/verdict.ts";
import { silentReporter } from "../../model/progress.ts";
import { loadProject } from "../../project/project.ts";
import { folder, writeFiles } from "./folder.ts";
import { mapDecoded } from "./mapping.ts";
import { marc, marcxml } from "./marc.ts";

/** A fully described MARC 21 book. Each key of `changes` is a tag: a line's text, several lines, or null for none. */
export function edition(id, changes = {}) {
  const { year = 1994, language = "eng", form = " ", ...lines } = changes;
  const fields = {
    "001": id,
    "008": `200101s${year}    xx      ${form}     000 0 ${language} d`,
    100: "1# $aMarsh, Helen.",
    245: "14 $aThe salt roads of the northern coast /$cHelen Marsh.",
    260: `## $aLondon :$bHeron Books,$c${year}.`,
    300: "## $axii, 284 p. ;$c22 cm.",
    ...lines,
  };
  const tags = Object.keys(fields).sort();
  return marc(tags.flatMap((tag) => [fields[tag] ?? []].flat().map((text) => `${tag} ${text}`)));
}

/** The same book in UNIMARC, as an Italian library describes it. */
export function unimarcEdition(id, changes = {}) {
  const { year = 1994, language = "eng", ...lines } = changes;
  const fields = {
    LDR: "00000nam0 2200000   450 ",
    "001": id,
    100: `## $a20200101d${year}    ||||0itay50      ba`,
    101: `0# $a${language}`,
    200: "1# $aThe salt roads of the northern coast$fHelen Marsh",
    210: `## $aLondra$cHeron$d${year}`,
    215: "## $aXII, 284 p.$d22 cm",
    700: "#1 $aMarsh$bHelen",
    ...lines,
  };
  const tags = Object.keys(fields).sort();
  return marc(tags.flatMap((tag) => [fields[tag] ?? []].flat().map((text) => `${tag} ${text}`)));
}

/** Writes and harvests a consortium. Each member is a list of MARC records, the text of a spreadsheet, or `{ file }`. */
export async function harvested(members, { root = folder(), overrides } = {}) {
  const fileOf = (id) => `${id}.${typeof members[id] === "string" ? "csv" : "xml"}`;
  const config = {
    members: Object.keys(members).map((id) => ({
      id,
      name: `Library ${id}`,
      sources: [{ file: members[id].file ?? fileOf(id) }],
    })),
    ...(overrides !== undefined && { overrides: "overrides.yaml" }),
  };
  writeFiles(root, {
    "schedario.yaml": JSON.stringify(config),
    "overrides.yaml": overrides ?? "",
    ...Object.fromEntries(
      Object.entries(members)
        .filter(([, data]) => !data.file)
        .map(([id, data]) => [fileOf(id), typeof data === "string" ? data : marcxml(data)]),
    ),
  });
  const project = await loadProject({ config: join(root, "schedario.yaml") });
  await harvestMembers(project, { full: true, acceptRemovals: true });
  return project;
}

/** Takes a consortium as far as its union records, and saves the ledger. */
export async function merged(members, options = {}) {
  const project = await harvested(members, options);
  const warnings = [];
  const reporter = { ...silentReporter, warn: (message) => warnings.push(message) };
  return withBuildContext(project, { reporter, workers: 0 }, async (context) => {
    const { union, saveLedger } = await merge(context, (await normalize(context)).corpus);
    saveLedger();
    const table = openUnionTable(union);
    const records = Array.from({ length: table.size }, (_, n) => table.record(n));
    const summaries = records.map((_, n) => table.summary(n));
    const retired = [...table.retired()];
    table.close();
    const sourcesOf = ({ sources }) => sources.map(({ member, id }) => `${member}:${id}`).sort();
    return {
      project,
      records,
      summaries,
      retired,
      warnings,
      /** Each union record as its sources: "a:1 b:7". */
      clusters: records.map((record) => sourcesOf(record).join(" ")).sort(),
      /** Each work as the ids of its sources: "1 7". */
      works: [...new Set(records.map(({ work }) => work))]
        .map((work) =>
          records
            .flatMap((record) => (record.work === work ? record.sources.map(({ id }) => id) : []))
            .sort()
            .join(" "),
        )
        .sort(),
      holding: (source) => records.find((record) => sourcesOf(record).includes(source)),
    };
  });
}

export const title = (text) => ({ 245: `10 $a${text}` });
export const author = (text) => ({ 100: `1# $a${text}` });
export const statement = (text) => ({ 250: `## $a${text}` });
export const pages = (text) => ({ 300: `## $a${text}` });
export const imprint = (publisher, date = "1994") => ({ 260: `## $aLondon :$b${publisher},$c${date}` });

export async function explained(members, first, second, options = {}) {
  const project = await harvested(members, options);
  return withBuildContext(project, { reporter: silentReporter, workers: 0 }, (context) =>
    explain(context, first, second),
  );
}

/** Whether two MARC 21 records would be compared, and would match. Far quicker than `merged`, for tables of cases. */
export function wouldMerge(first, second) {
  const [a, b] = [first, second].map((record) => mapDecoded({ schema: "marc21", marc: record }).document);
  const outcomes = [judge(elementsOf("a", a, new Set()), elementsOf("b", b, new Set())).outcome];
  outcomes.push(judge(elementsOf("b", b, new Set()), elementsOf("a", a, new Set())).outcome);
  if (outcomes[0] !== outcomes[1]) throw new Error(`The order of the records matters: ${outcomes}`);
  return outcomes[0] === "match" && share(matchProfile(a).keys, matchProfile(b).keys);
}
