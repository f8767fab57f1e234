// Lets `npm start` and `npm test` work on a fresh clone, and after a pull that changed the dependencies.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const { packages } = read("package-lock.json");
const { dependencies, devDependencies } = read("package.json");

const isInstalled = (folder) =>
  existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === packages[folder]?.version;

// npm writes its own record last, so an install that was interrupted lacks it.
const whole =
  existsSync("node_modules/.package-lock.json") &&
  Object.keys({ ...dependencies, ...devDependencies }).every((name) => isInstalled(`node_modules/${name}`));

if (!whole) {
  console.error("Installing the dependencies.");
  process.exitCode = spawnSync("npm ci --include=dev --ignore-scripts", { shell: true, stdio: "inherit" }).status ?? 1;
}
