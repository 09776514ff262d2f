// Times the page, for docs/browser.md. Each load has a browser of its own, just started.
// usage: node measure.js PAGE.html    ($CHROMIUM names the browser)

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const loads = 5;
const presses = 30;
const found = execFileSync("sh", ["-c", 'command -v "${CHROMIUM:-chromium}"'], { encoding: "utf8" });

function summary(times) {
  times.sort((a, b) => a - b);
  return `median ${Math.round(times[times.length >> 1])} ms, slowest ${Math.round(times.at(-1))} ms`;
}

async function inNewBrowser(link, measure) {
  const browser = await chromium.launch({ executablePath: found.trim() });
  const page = await browser.newPage({ viewport: { width: 1366, height: 700 } });
  await page.goto(pathToFileURL(process.argv[2]).href + link);
  const drawn = await page.waitForFunction(() => document.getElementById("loading").hidden && performance.now());
  const result = await measure(page, await drawn.jsonValue());
  await browser.close();
  return result;
}

/** Runs in the page: the time from the next key to the next change of the screen. */
function timeNextKey() {
  window.nextKey = new Promise((resolve) => {
    const watch = ({ timeStamp }) =>
      new MutationObserver((_, observer) => {
        observer.disconnect();
        resolve(performance.now() - timeStamp);
      }).observe(document.querySelector(".xterm-rows"), { childList: true, subtree: true });
    addEventListener("keydown", watch, { capture: true, once: true });
  });
}

for (const link of ["#", "#lesson=stack", "#in=123.45"]) {
  const times = [];
  for (let i = 0; i < loads; i++) times.push(await inNewBrowser(link, (_, firstFrame) => firstFrame));
  console.log(`first frame of ${link}: ${summary(times)}`);
}

await inNewBrowser("#in=123.45", async (page) => {
  const times = [];
  for (let i = 0; i < presses; i++) {
    await page.waitForTimeout(400); // for the last step's motion to end
    await page.evaluate(timeNextKey);
    await page.keyboard.press("ArrowRight");
    times.push(await page.evaluate(() => window.nextKey));
  }
  console.log(`a key to its frame: ${summary(times)}`);
});
