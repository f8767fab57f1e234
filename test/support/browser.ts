import { chromium } from "playwright-core";
import { launchOptions } from "../../bench/chromium.ts";

export { launchOptions };

export const launchBrowser = () => chromium.launch(launchOptions);

/** A page in a fresh profile. `errors` gathers what its console shows as errors. */
export async function openPage(browser, options = {}) {
  const context = await browser.newContext(options);
  // The test's own time-out catches a hang. Playwright's 30 s would fail a sound page on a busy machine.
  context.setDefaultTimeout(Number(process.env.PAGE_TIMEOUT ?? 0));
  const page = await context.newPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  return { context, page, errors };
}
