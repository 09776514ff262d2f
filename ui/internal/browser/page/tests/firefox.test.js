// The page's main paths in Firefox. Playwright drives only its own build of that, so Puppeteer does.

import assert from "node:assert/strict";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { appendLink, eventually, forthnum, pageURL, scratchFolder, Screen } from "./harness.js";

const downloads = scratchFolder();
const firefox = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX,
  defaultViewport: { width: 1280, height: 720 },
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
});
after(() => firefox.close());

async function open(t, link) {
  const page = await firefox.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(pageURL + link);
  return new Screen(page);
}

async function pressWithControl(screen, key) {
  await screen.page.keyboard.down("Control");
  await screen.press(key);
  await screen.page.keyboard.up("Control");
}

test("in Firefox, a link's conversion is stepped to its end", async (t) => {
  const screen = await open(t, "#out=-12345&picture=money");
  await screen.shows("row 1 of", "Data stack");
  await screen.press("ArrowRight");
  await screen.shows("row 2 of");
  await screen.press("End");
  await screen.shows('printed "-$123.45"');
});

test("in Firefox, an exercise is solved, kept by a reload, exported and marked", async (t) => {
  const screen = await open(t, appendLink);
  await screen.solveAppend();
  await screen.saved();
  await screen.page.reload();
  await screen.shows("SWAP 10 * + ;", "Solved");
  await pressWithControl(screen, "c");
  await screen.shows("What to do next");
  await screen.press("E");
  await screen.shows("Export your work");
  await screen.type("Ada\n");
  const file = join(downloads, "forthnum-ada.json");
  await eventually(() => existsSync(file) && statSync(file).size > 0);
  assert.match(forthnum(scratchFolder(), "mark", file), /,Ada,stack,append,pass,/);
});

test("in Firefox, the workbench keeps its lines, and mends one to print what is wanted", async (t) => {
  const screen = await open(t, "#workbench&dialect=gforth");
  await screen.shows("workbench");
  await screen.type("875. <# # 46 hold #s #> type\nhalf typed");
  await screen.shows("87.5", "half typed");
  await screen.saved();
  await screen.page.reload();
  await screen.shows("Gforth", "87.5", "half typed");
  await screen.press(...Array(10).fill("Backspace"));
  await pressWithControl(screen, "p");
  await screen.shows("What should");
  await screen.type("8.75\n");
  await screen.shows("Ctrl+O makes that change");
  await screen.saved();
});
