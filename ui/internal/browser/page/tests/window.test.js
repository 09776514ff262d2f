import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { appendLink, eventually, open, pagePath, pageURL, profile, scratchFolder } from "./harness.js";

const typeSize = (screen) => screen.page.$eval(".xterm-rows", (rows) => parseFloat(getComputedStyle(rows).fontSize));

/** Waits until the screen is drawn from edge to edge, with less than a character to spare. */
function fills(screen) {
  const fits = async () => {
    const { columns, rows, box } = await screen.grid();
    const room = await screen.page.$eval("#grid", (box) => ({ width: box.clientWidth, height: box.clientHeight }));
    const [spareWidth, spareHeight] = [room.width - box.width, room.height - box.height];
    const snug = spareWidth > -1 && spareWidth < box.width / columns + 1;
    const drawn = (await screen.rows()).at(-1).trim() !== "" && box.width / columns < (await typeSize(screen)) * 0.65;
    return snug && spareHeight > -1 && spareHeight < box.height / rows + 1 && drawn && columns >= 80 && rows >= 24;
  };
  return eventually(fits, async () => `it does not fill the window: ${JSON.stringify(await screen.grid())}`);
}

test("the page is one file that asks for nothing, and carries its notices", async (t) => {
  const context = await profile(t, { offline: true });
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const screen = await open(context);
  await screen.shows("What to do next");
  const elsewhere = requests.filter((url) => !/^(data|blob):/.test(url));
  assert.deepEqual(elsewhere, [pageURL]);
  await screen.button("About").click();
  const about = await screen.page.textContent("#about-dialog");
  for (const part of ["The xterm.js authors", "Bitstream", "charmbracelet/bubbletea", "The Go Authors", "Laxen"]) {
    assert.ok(about.includes(part), part);
  }
});

test("a page that is cut short shows that it is loading, and a spoilt one says that it has stopped", async (t) => {
  const whole = readFileSync(pagePath, "utf8");
  const path = join(scratchFolder(), "page.html");
  const page = await (await profile(t)).newPage();
  writeFileSync(path, whole.slice(0, whole.length / 10));
  await page.goto(pathToFileURL(path).href);
  assert.ok(await page.getByRole("progressbar", { name: "Loading" }).isVisible());
  writeFileSync(path, whole.slice(0, whole.length / 3) + whole.slice(whole.length / 2));
  await page.reload();
  await page.getByRole("heading", { name: "forthnum has stopped" }).waitFor();
});

test("the grid follows the window, the type and the projector", async (t) => {
  const screen = await open(await profile(t), "#in=123.45&at=30");
  for (const [width, height] of [
    [1920, 1080],
    [390, 700],
    [1366, 650],
  ]) {
    await screen.page.setViewportSize({ width, height });
    await fills(screen);
    assert.equal((await screen.rows()).join().match(/step 30 of/g).length, 1);
  }
  const usual = await typeSize(screen);
  await screen.button("Larger type").click();
  const larger = await typeSize(screen);
  assert.ok(larger > usual);
  await fills(screen);
  await screen.page.reload();
  await screen.loaded();
  assert.equal(await typeSize(screen), larger);

  await screen.press("P");
  await eventually(async () => (await screen.grid()).rows <= 25);
  await fills(screen);
  await screen.button("Larger type").click();
  await screen.page.getByText("the largest type that fits").waitFor();
  await screen.press("P");
  await eventually(async () => (await typeSize(screen)) === larger);
});

test("dark and light follow the system", async (t) => {
  const screen = await open(await profile(t));
  const brightness = (selector, property) =>
    screen.page.$eval(selector, (node, property) => +getComputedStyle(node)[property].match(/\d+/)[0], property);
  for (const colorScheme of ["dark", "light"]) {
    await screen.page.emulateMedia({ colorScheme });
    await eventually(async () => {
      const contrast = (await brightness(".xterm-rows", "color")) - (await brightness("body", "backgroundColor"));
      return colorScheme === "dark" ? contrast > 150 : contrast < -150;
    });
  }
});

test("a paste keeps its lines, and the keys that stand in for the browser's work", async (t) => {
  const screen = await open(await profile(t, { permissions: ["clipboard-read", "clipboard-write"] }), "#workbench");
  const remark = "é値 ".repeat(200); // so that it is read in several parts
  await screen.page.evaluate((text) => navigator.clipboard.writeText(text), `: SIX \\ ${remark}\r\n 2 3 * ;`);
  await screen.press("Control+v", "Enter");
  await screen.type("SIX WRONG");
  await screen.press("Control+Backspace", "Shift+Enter");
  await screen.type("7 * .");
  await screen.press("Control+y", "End");
  await screen.shows('printed "42 "', "Esc workbench");
  await screen.press("Escape", "Control+z");
  await screen.type("BYE\n");
  await screen.shows("What to do next");
});

test("the mouse chooses, steps, drags the timeline and selects", async (t) => {
  const screen = await open(await profile(t, { permissions: ["clipboard-read", "clipboard-write"] }));
  const mouse = screen.page.mouse;
  await mouse.click(...(await screen.find("convert text")));
  await screen.shows("Convert text to a number");
  await screen.type("123.45\n");
  await mouse.click(...(await screen.find("→ next")));
  await screen.shows("row 2 of 8");
  await mouse.wheel(0, 120);
  await screen.shows("row 3 of 8");

  const [x, y] = await screen.find("●");
  const { box } = await screen.grid();
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(box.x + box.width - 2, y, { steps: 4 });
  await mouse.up();
  await screen.shows("row 8 of 8");

  const [, row] = await screen.find("Result");
  await screen.page.keyboard.down("Shift");
  await mouse.move(box.x + 1, row);
  await mouse.down();
  await mouse.move(box.x + box.width / 2, row);
  await mouse.up();
  await screen.page.keyboard.up("Shift");
  await screen.press("Control+c");
  assert.match(await screen.page.evaluate(() => navigator.clipboard.readText()), /Result.*12345/);
  await mouse.click(1279, 100); // the margin, which must not take the keys away
  await screen.press("ArrowLeft");
  await screen.shows("row 7 of 8");
});

test("a tablet is worked by its buttons, and offers its keyboard only for typing", async (t) => {
  const tablet = { viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
  const screen = await open(await profile(t, tablet), "#in=123.45");
  const keyboard = () => screen.page.getAttribute(".xterm-helper-textarea", "inputmode");
  await fills(screen);
  for (const name of ["Right", "Right", "Right", "Left"]) await screen.button(name).tap();
  await screen.shows("row 3 of 8");
  await screen.button("zoom in").tap();
  await screen.shows("of 237");
  assert.equal(await keyboard(), "none");
  await screen.button("home").tap();
  await screen.page.touchscreen.tap(...(await screen.find("Room for money")));
  await screen.shows("› Room for money");
  const device = await screen.page.context().newCDPSession(screen.page);
  for (const [type, y] of [["touchStart", 600], ["touchMove", 560], ["touchMove", 545], ["touchEnd"]]) {
    await device.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 300, y }] : [] });
  }
  await screen.shows("› The minus sign");

  await screen.page.evaluate((link) => (location.hash = link), appendLink);
  await screen.button("hint").tap();
  await screen.shows("123 is 12 × 10 + 3.");
  assert.equal(await keyboard(), "text");
  // A keyboard on the screen inserts text, and holds back the last word.
  await screen.page.keyboard.insertText("SWAP 10 * + ");
  await device.send("Input.imeSetComposition", { text: ";", selectionStart: 1, selectionEnd: 1 });
  await screen.button("Enter check").tap();
  await screen.shows("Solved");
  await screen.page.keyboard.insertText(" ( done )");
  await screen.shows("+ ; ( done )");
});

test("the screen reader's mode is reached by keyboard, holds the screen's text and is remembered", async (t) => {
  const screen = await open(await profile(t), "#out=-12345&picture=money&at=63");
  const read = (text) =>
    screen.page.getByRole("listitem").filter({ hasText: text }).last().waitFor({ state: "attached" });
  assert.equal(await screen.page.getByRole("listitem").count(), 0);
  await screen.press("F2", "Enter", "Escape", "ArrowRight");
  await read("ROT lifts the remainder, 3");
  const says = (pattern) => eventually(async () => pattern.test(await screen.page.textContent("#narration")));
  await says(/^[^─│]*ROT lifts the remainder, 3[^─│]*$/);
  await screen.press("q");
  await says(/^› Finding your way/);
  await screen.press("ArrowDown");
  await says(/^› Stacks and postfix(?![^]*What to do next)/);
  await screen.press("w");
  await screen.type("6 7 * .\n");
  await read("6 7 * .");
  await screen.saved();
  await screen.page.reload();
  await read("│42");
});

test("at a phone's width every button shows its whole label", async (t) => {
  const context = await profile(t, { viewport: { width: 360, height: 667 }, hasTouch: true, isMobile: true });
  for (const link of ["", "#out=5&picture=money", appendLink]) {
    const screen = await open(context, link);
    const cut = await screen.page.$$eval("#keypad button", (buttons) => {
      const pen = document.createElement("canvas").getContext("2d");
      const isCut = (button) => {
        pen.font = getComputedStyle(button, "::after").font;
        const needed = Math.max(button.scrollWidth, pen.measureText(button.dataset.use ?? "").width);
        return needed > button.clientWidth + 1 || button.getBoundingClientRect().right > innerWidth;
      };
      return buttons.filter((button) => button.offsetParent && isCut(button)).map((button) => button.textContent);
    });
    assert.deepEqual(cut, []);
    await screen.page.close();
  }
});
