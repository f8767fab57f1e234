import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { LaunchOptions } from "playwright-core";

const installed = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** This list takes the place of Playwright's own, so it repeats what matters of that. */
const UNWANTED_FEATURES = [
  // The address bar's pages, loaded for each new window, cost more CPU than most tests.
  "WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup InitialWebUI WebUIReloadButton PreloadTopChromeWebUI",
  // These make requests.
  "AimEnabled LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PreconnectToSearch",
  "HttpsUpgrades HttpsFirstBalancedModeAutoEnable",
  // These get in the way of driving a page.
  "PaintHolding DestroyProfileOnBrowserClose AvoidUnnecessaryBeforeUnloadCheckSync AvoidCorsURLLoaderRestartOnRedirect",
].flatMap((names) => names.split(" "));

/** The system's Chromium, kept from making requests of its own. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? installed,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    `--disable-features=${UNWANTED_FEATURES.join(",")}`,
  ],
} satisfies LaunchOptions;
