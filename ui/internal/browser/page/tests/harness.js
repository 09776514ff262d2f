// Drives the built page as a learner would. .ci/web-test runs the tests, and says where the page is.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const pagePath = join(process.env.BUILT, "forthnum.html");
export const pageURL = pathToFileURL(pagePath).href;

/** Only a failing test waits this long. */
const patience = 60_000;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

export function scratchFolder() {
  return mkdtempSync(join(process.env.BUILT, "scratch-"));
}

/** Runs the terminal's forthnum in a folder, which also holds its saved work, and gives what it prints. */
export function forthnum(folder, ...args) {
  const options = { cwd: folder, env: { ...process.env, XDG_STATE_HOME: folder }, encoding: "utf8", stdio: "pipe" };
  return execFileSync(join(process.env.BUILT, "forthnum"), args, options);
}

/** A browser profile of the test's own. The test fails if a page in it throws, or logs an error. */
export async function profile(t, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  context.setDefaultTimeout(patience);
  const errors = [];
  context.on("weberror", (failure) => errors.push(failure.error().stack));
  context.on("console", (message) => /Content Security|panic/.test(message.text()) && errors.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  return context;
}

export async function open(context, link = "", url = pageURL) {
  const page = await context.newPage();
  await page.goto(url + link);
  return new Screen(page).loaded();
}

/** Serves the page on this machine, and any other pages by their paths. It lists the paths that were asked for. */
export async function site(t, pages = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader("Content-Type", "text/html");
    response.end(pages[request.url] ?? readFileSync(pagePath));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  return { port: server.address().port, requests };
}

/** Waits until look gives something true, and gives that. */
export async function eventually(look, complaint = async () => String(look)) {
  for (const start = Date.now(); Date.now() - start < patience; await pause(25)) {
    const seen = await look();
    if (seen) return seen;
  }
  assert.fail(await complaint());
}

/** Screen is forthnum in a page, or in a frame of one. */
export class Screen {
  constructor(page, frame = page.mainFrame()) {
    this.page = page;
    this.frame = frame;
  }

  async loaded() {
    await this.frame.waitForSelector("#loading", { state: "hidden" });
    await this.frame.waitForSelector(".xterm-rows");
    return this;
  }

  rows() {
    return this.frame.$$eval(".xterm-rows > div", (rows) => rows.map((row) => row.textContent.replace(/\s/g, " ")));
  }

  /** Waits for each text, which may be wrapped over rows. */
  async shows(...texts) {
    const hasAll = (rows) => texts.every((text) => rows.join(" ").replace(/ +/g, " ").includes(text));
    const complaint = async () => `the screen lacks one of ${texts.join(" | ")}:\n${(await this.rows()).join("\n")}`;
    await eventually(async () => hasAll(await this.rows()), complaint);
  }

  async lacks(text) {
    const screen = (await this.rows()).join("\n");
    assert.ok(!screen.includes(text), `the screen has ${text}:\n${screen}`);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  button(name) {
    return this.frame.getByRole("button", { name, exact: true });
  }

  /** Where the middle of some text is in the window. */
  async find(text) {
    await this.shows(text);
    const rows = await this.rows();
    const row = rows.findIndex((line) => line.includes(text));
    const { columns, box } = await this.grid();
    const column = rows[row].indexOf(text) + text.length / 2;
    return [box.x + (column * box.width) / columns, box.y + ((row + 0.5) * box.height) / rows.length];
  }

  async grid() {
    const rows = await this.rows();
    const box = await this.frame.locator(".xterm-screen").boundingBox();
    return { columns: Math.max(...rows.map((row) => row.length)), rows: rows.length, box };
  }

  /** Presses keys that end in a download, and gives its name, path and text. */
  async download(...keys) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(...keys)]);
    const path = join(scratchFolder(), download.suggestedFilename());
    await download.saveAs(path);
    return { name: download.suggestedFilename(), path, text: readFileSync(path, "utf8") };
  }

  async pick(key, path) {
    const choosing = this.page.waitForEvent("filechooser");
    await this.frame.evaluate(() => {}); // by now the browser knows that the test will choose
    await this.press(key);
    await (await choosing).setFiles(path);
  }

  /** Whether the browser would ask before it closed the page. */
  guardsUnsavedWork() {
    return this.frame.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  }

  saved() {
    return eventually(async () => !(await this.guardsUnsavedWork()));
  }

  /** Answers the exercise APPEND of the lesson stack, which must be on screen. */
  async solveAppend() {
    await this.shows(": APPEND");
    await this.type("SWAP 10 * + ;");
    await this.press("Enter");
    await this.shows("Solved");
  }
}

const stack = readFileSync(new URL("../../../../../lessons/course/stack.md", import.meta.url), "utf8");
export const appendLink = `#lesson=stack&at=${stack.split("name: append")[0].match(/^## /gm).length}`;
