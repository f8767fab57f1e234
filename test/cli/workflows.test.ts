import { execFile, execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { promisify } from "node:util";
import { generateIdentity } from "age-encryption";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { decrypted } from "../../backup/encryption.ts";
import { packagePath } from "../../build/shared/package.ts";
import { workflowFiles } from "../../cli/workflows/files.ts";
import { whole } from "../../io/net/body.ts";
import { condaProgram } from "../support/backup-peers.ts";
import { BIN, schedario } from "../support/cli.ts";
import { folder } from "../support/folder.ts";
import { books, consortium } from "../support/harvest.ts";
import { webServer } from "../support/live-targets.ts";
import { iso2709 } from "../support/marc.ts";
import { findProgram, needs } from "../support/needs.ts";

const FILES = workflowFiles();
const [single, matrix] = Object.values(FILES).map((text) => parse(text));
const gitlab = parse(/```yaml\n(stages.*?)```/s.exec(readFileSync(packagePath("docs", "scheduling.md"), "utf8"))[1]);

needs("actionlint", [condaProgram("actionlint", "actionlint")], () => {
  test.each(Object.entries(FILES))("accepts %s", (_, text) => {
    const lint = (input) => execFileSync(findProgram("actionlint"), ["-"], { input, stdio: "pipe" }).toString();
    expect(lint(text)).toBe("");
    expect(() => lint(text.replace("runs-on", "run-on"))).toThrow();
  });
});

/** Runs a script as a CI system does, with `command` installed as Schedario. */
async function runScript(script, cwd, env = {}, command = `"${process.execPath}" "${BIN}" "$@"`) {
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  writeFileSync(join(cwd, "node_modules/.bin/schedario"), `#!/bin/sh\n${command}\n`, { mode: 0o755 });
  const notes = folder({ output: "", summary: "" });
  const [output, summary] = [join(notes, "output"), join(notes, "summary")];
  const options = { cwd, env: { ...process.env, ...env, GITHUB_OUTPUT: output, GITHUB_STEP_SUMMARY: summary } };
  const passed = await promisify(execFile)("bash", ["-e", "-c", script], options).then(Boolean, () => false);
  return { passed, output: readFileSync(output, "utf8").trim(), summary: readFileSync(summary, "utf8") };
}

const runStep = (job, name, ...rest) => runScript(job.steps.find((step) => step.name?.startsWith(name)).run, ...rest);

test("the workflows install the package that init put beside them, which is this one", async () => {
  const root = folder({ ".gitignore": "notes.txt\ndist/\n", "exports/a.mrc": "", "backups/b": "" });
  await schedario(root, ["init"]);
  const steps = [single, matrix].flatMap(({ jobs }) => Object.values(jobs)).flatMap((job) => job.steps);
  const installs = [...steps.map(({ run = "" }) => run), ...gitlab.catalogue.script].filter((run) =>
    /\bnp[mx]\b/.test(run),
  );
  expect([...new Set(installs)]).toEqual([expect.stringMatching(/^npm install .* \.\/vendor\/schedario\.tgz$/)]);
  execFileSync("tar", ["xzf", "vendor/schedario.tgz"], { cwd: root });
  for (const file of [
    "package.json",
    "bin/schedario.js",
    "cli/workflows/schedario.yml",
    "site-src/templates/mirror.njk",
  ]) {
    expect(readFileSync(join(root, "package", file), "utf8")).toBe(readFileSync(packagePath(file), "utf8"));
  }

  execFileSync("git", ["init", "-q"], { cwd: root });
  const paths = ["notes.txt", "exports/a.mrc", "backups/b", "exports/example.csv", "vendor/schedario.tgz"];
  const ignored = execFileSync("git", ["check-ignore", ...paths], { cwd: root }).toString();
  expect(ignored.trim().split("\n")).toEqual(paths.slice(0, 3));

  writeFileSync(join(root, "vendor/schedario.tgz"), "an earlier release");
  writeFileSync(join(root, "schedario.yaml"), "# edited");
  expect((await schedario(root, ["init", "--upgrade"])).status).toBe(0);
  expect(readFileSync(join(root, "vendor/schedario.tgz")).length).toBeGreaterThan(100_000);
  expect(readFileSync(join(root, "schedario.yaml"), "utf8")).toBe("# edited");
});

test.each([
  [0, true],
  [3, true],
  [1, false],
  [2, false],
])("after exit status %i, each recipe deploys: %s", async (status, passed) => {
  const expected = { passed, output: `status=${status}` };
  expect(await runStep(single.jobs.publish, "Harvest, build", folder(), {}, `exit ${status}`)).toMatchObject(expected);
  expect(await runStep(matrix.jobs.publish, "Build", folder(), {}, `exit ${status}`)).toMatchObject(expected);
  const root = folder();
  expect((await runScript(gitlab.catalogue.script.slice(1).join("\n"), root, {}, `exit ${status}`)).passed).toBe(
    passed,
  );
  expect((await runScript(gitlab.faults.script[0], root)).passed).toBe(status === 0);
});

test("the boxes of Run workflow become flags, and what is typed there stays one word", async () => {
  const env = { SITE: "", NO_HARVEST: "true", FULL: "", ACCEPT: "a b", PUBLIC: "" };
  const { summary } = await runStep(single.jobs.publish, "Harvest, build", folder(), env, `printf '%s|' "$@"`);
  expect(summary).toContain("nightly|--time-budget|5h|--no-harvest|--accept-removals|a b|\n");
});

test.each([
  [7_999_999, "fits=true"],
  [8_000_000, ""],
])("with %i kB of store and cache, the step that lets the cache be saved says %j", async (size, output) => {
  const du = `() { printf '1\\tstore\\n${size}\\ttotal\\n'; }`;
  const result = await runStep(single.jobs.publish, "See whether", folder(), { "BASH_FUNC_du%%": du });
  expect(result).toMatchObject({ passed: true, output });
});

test("the build's cache is saved after the store and the site, and cannot fail the job", () => {
  const { steps } = single.jobs.publish;
  const [fetch, save] = steps.filter((step) => step.with?.path === "store-cache");
  expect([fetch["continue-on-error"], save["continue-on-error"]]).toEqual([true, true]);
  expect(save.if).toBe("steps.room.outputs.fits == 'true'");
  expect(steps.indexOf(save)).toBeGreaterThan(
    steps.findLastIndex((step) => step.id === "deploy" || step.with?.path === "store"),
  );
});

test("the matrix's steps, run in separate folders, give the site of a single run and expose no staff note", async () => {
  const config = { members: ["north", "south"].map((id) => ({ id, mirror: true, sources: [{ file: `${id}.mrc` }] })) };
  const files = { "north.mrc": iso2709(books(30)), "south.mrc": iso2709(books(30, { from: 20 })) };
  const [alone, collector] = [consortium(config, files), consortium(config)];
  const SITE = `http://${await webServer((_, response) => response.writeHead(404).end())}/`;
  const env = { SITE, PUBLIC: "true", BACKUP_PASSPHRASE: await generateIdentity() };
  const mayRun = async (more) => (await runStep(matrix.jobs.plan, "Refuse", folder(), { ...env, ...more })).passed;
  expect([await mayRun({}), await mayRun({ BACKUP_PASSPHRASE: "" })]).toEqual([true, false]);

  const { output } = await runStep(matrix.jobs.plan, "List the members", collector.root);
  for (const MEMBER of JSON.parse(output.replace("members=", ""))) {
    const { root } = consortium(config, files);
    expect((await runStep(matrix.jobs.harvest, "Harvest", root, { ...env, MEMBER })).passed).toBe(true);
    expect(existsSync(join(root, "handed", `${MEMBER}.tar.gz.age`))).toBe(true);
    cpSync(join(root, "handed"), join(collector.root, "handed"), { recursive: true });
  }
  expect((await runStep(matrix.jobs.publish, "Build", collector.root, env)).output).toBe("status=0");
  await alone.run();
  expect(await collector.published()).toEqual(await alone.published());
  const sealed = [readFileSync(join(collector.root, "reports.tar.gz.age"))];
  const input = await whole(decrypted(Readable.from(sealed), env.BACKUP_PASSPHRASE, "reports"));
  expect(execFileSync("tar", ["tz"], { input }).toString()).toContain("reports/quality/north.html");

  // The next night, the job of south leaves nothing.
  const next = consortium(config);
  cpSync(join(collector.root, "handed/north.tar.gz.age"), join(next.root, "handed/north.tar.gz.age"));
  const { summary } = await runStep(matrix.jobs.publish, "Build", next.root, { ...env, SITE: collector.out });
  expect(summary).toMatch(/south: its job left no file.*had lost south/s);
  expect(await next.published()).toEqual(await alone.published());
});
