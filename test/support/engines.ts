// One small way to drive Chromium, Firefox and WebKit: each needs a driver of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { launchBrowser, openPage } from "./browser.ts";
import { folder } from "./folder.ts";
import { deadPort } from "./live-targets.ts";
import { chromium, findProgram, program } from "./needs.ts";

const PHONE = { width: 390, height: 844 };

/** Playwright's pages and Puppeteer's agree on these. */
const driving = (page, close) => ({
  goto: (url) => page.goto(url),
  run: (script) => page.evaluate(script),
  click: (selector) => page.click(selector),
  type: async (selector, text) => {
    await page.type(selector, text);
    await page.keyboard.press("Enter");
  },
  close,
});

async function startChromium() {
  const browser = await launchBrowser();
  return driving((await openPage(browser, { viewport: PHONE })).page, () => browser.close());
}

async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    defaultViewport: PHONE,
    timeout: 0,
    extraPrefsFirefox: {
      // Puppeteer switches this off, and with it the rule that each file on disk has its own storage.
      "security.fileuri.strict_origin_policy": true,
      // The site is at a numeric address, and Firefox has no business elsewhere.
      "network.dns.disabled": true,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  return driving(page, () => browser.close());
}

async function startWebKit() {
  const address = await deadPort();
  const home = folder();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", "--host=127.0.0.1", `--port=${address.split(":")[1]}`], {
    stdio: "ignore",
    detached: true,
    env: {
      ...process.env,
      HOME: home,
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const stop = () => driver.exitCode === null && process.kill(-driver.pid) && once(driver, "exit");
  async function send(path, body, method = "POST") {
    const { value } = await (await fetch(`http://${address}${path}`, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    while (!(await send("/status", undefined, "GET").catch(() => false))) {
      if (driver.exitCode !== null) throw new Error("WebKitWebDriver did not start");
      await sleep(100);
    }
    const session = `/session/${(await send("/session", { capabilities: { alwaysMatch: {} } })).sessionId}`;
    const element = async (value) =>
      `${session}/element/${Object.values(await send(`${session}/element`, { using: "css selector", value }))[0]}`;
    return {
      goto: (url) => send(`${session}/url`, { url }),
      run: (script) => send(`${session}/execute/sync`, { script: `return ${script}`, args: [] }),
      click: async (selector) => send(`${await element(selector)}/click`, {}),
      // The last character is WebDriver's Enter key.
      type: async (selector, text) => send(`${await element(selector)}/value`, { text: `${text}\uE007` }),
      close: () => send(session, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export const ENGINES = [
  { name: "Chromium", needs: [chromium], start: startChromium },
  {
    name: "Firefox",
    needs: [findProgram("firefox") ? undefined : program("firefox-esr", "firefox-esr")],
    start: startFirefox,
  },
  {
    name: "WebKit",
    needs: [program("WebKitWebDriver", "webkit2gtk-driver dbus-x11"), program("xvfb-run", "xvfb xauth")],
    start: startWebKit,
  },
];
