import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, forthnum, open, pageURL, profile, Screen, scratchFolder, site } from "./harness.js";

const money = "#out=-12345&picture=money";

test("a link opens a conversion at a step, which goes both ways and survives a reload", async (t) => {
  const screen = await open(await profile(t), `${money}&at=64`);
  await screen.shows("step 64 of 165", "ROT lifts the remainder, 3");
  await screen.press("ArrowRight", "ArrowRight");
  await screen.shows("step 66 of 165");
  await screen.press("ArrowLeft", "ArrowLeft", "ArrowLeft");
  await screen.shows("step 63 of 165");
  await eventually(() => screen.page.url().endsWith("&at=63"));
  await screen.page.reload();
  await screen.shows("step 63 of 165");
  await screen.press("z", "End");
  await screen.shows("row 12 of 12", "-$123.45");
  await screen.press("q");
  await screen.shows("What to do next");
  assert.equal(await screen.page.evaluate(() => history.length), 2); // a new tab, and the page
});

test("Back goes home, however far the learner has gone, and a ? does for a #", async (t) => {
  const context = await profile(t);
  const screen = await open(context);
  await screen.press("Enter", "PageDown");
  await screen.shows("page 2 of");
  await eventually(() => screen.page.url().endsWith("#lesson=tour&at=2"));
  await screen.page.goBack();
  await screen.shows("What to do next");
  await screen.page.goForward();
  await screen.shows("page 2 of");

  const mistaken = await open(context, "?in=12&at=3");
  await mistaken.shows("step 3 of");
  await mistaken.press("q");
  await eventually(() => mistaken.page.url() === pageURL);
});

test("a change of the address opens each kind of screen, and a bad one says why", async (t) => {
  const screen = await open(await profile(t));
  for (const [link, ...texts] of [
    ["in=FF&base=16&dialect=gforth&at=end", "Gforth 64-bit", "the single 255"],
    ["step=1 2 + .&at=end", 'printed "3 "'],
    ["lesson=hold", "page 1 of"],
    ["compare=1,000", "How each Forth reads 1,000", "refused"],
    ["practice=held&seed=7", "The held text"],
    ["in=123.45&present", "PgDn next"],
    ["in=1&dialect=lisp", "What to do next", 'This link cannot be opened: there is no dialect "lisp"'],
    ["step=1 0 F+&at=end", "It is a word in the dialect gforth"],
    ["step=KEY&at=end", "KEY is waiting"],
  ]) {
    await screen.page.evaluate((link) => (location.hash = link), link);
    await screen.shows(...texts);
  }
});

test("a link's text stays text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const controls = "\x1b]0;title\x07\x1b[2J";
  const screen = await open(await profile(t), `#step=${encodeURIComponent(`." ${markup}${controls}"`)}&dialect=gforth`);
  await screen.press("End");
  await screen.shows("Result", markup, "[2J");
  assert.equal(await screen.page.locator("img").count(), 0);
  assert.equal(await screen.page.title(), "forthnum");
});

test("the machine gives what it gives in a terminal", async (t) => {
  const screen = await open(await profile(t));
  for (const [dialect, text] of [
    ["f83", "415-424-3001 2DUP D. UD."],
    ["gforth", "-1 -1 UM* UD. 2E FSQRT FS. 1E-7 FE."],
    ["wfroth", "-2147483648 ."],
  ]) {
    const printed = forthnum(scratchFolder(), "eval", text, "--dialect", dialect).trim();
    const link = `step=${encodeURIComponent(text)}&dialect=${dialect}&at=end`;
    await screen.page.evaluate((link) => (location.hash = link), link);
    await screen.shows(`Output │${printed}`);
  }
});

test("an endless run can be stepped, and stops at the limit", async (t) => {
  const screen = await open(await profile(t), "#step=: X BEGIN 12345. (D.) 2DROP AGAIN ; X");
  await screen.press("ArrowRight", "ArrowRight");
  await screen.shows("row 3 of");
  await screen.press("End");
  await screen.shows("Is a loop endless?");
});

test("keys are answered while a link's setup runs for minutes", async (t) => {
  const setup = "&setup=: X 30000 0 DO 9 0 DO LOOP LOOP ;" + "&setup=X".repeat(20_000);
  const screen = await open(await profile(t), `#step=1${setup}`);
  await screen.shows("Running the link's setup");
  await screen.press("p");
  await screen.shows("Fresh numbers every time");
});

test("a key copies the link to what is on screen", async (t) => {
  const context = await profile(t, { permissions: ["clipboard-read", "clipboard-write"] });
  const screen = await open(context, money);
  await screen.press("n", "z", "L");
  await screen.shows("Copied a link to this step.");
  const copied = await screen.page.evaluate(() => navigator.clipboard.readText());
  assert.ok(copied.startsWith(pageURL + money), copied);
  const other = await open(context, "", copied);
  assert.equal((await other.rows())[0], (await screen.rows())[0]);
});

test("if the clipboard is refused, the link is shown", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.execCommand = () => false;
  });
  const screen = await open(context, "#lesson=tour&at=2");
  await screen.press("Control+k");
  await screen.page.getByText("Copy it from here").waitFor();
  assert.equal(await screen.page.inputValue("#copy-text"), `${pageURL}#lesson=tour&at=2`);
  await screen.press("Escape", "4", "2");
  await screen.shows("42");
  await screen.lacks("Copied");
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`a link works in a small frame of another site ${sandbox}`, async (t) => {
    const host = await site(t);
    const source = `http://127.0.0.1:${host.port}/forthnum.html${money}&at=64`;
    const frame = `<iframe ${sandbox} src="${source}" width="640" height="420"></iframe>`;
    const course = await site(t, { "/": `<input autofocus>${frame}<div style="height: 300vh"></div>` });
    const page = await (await profile(t)).newPage();
    await page.goto(`http://localhost:${course.port}/`);
    const screen = await new Screen(page, page.frames()[1]).loaded();
    await screen.shows("step 64 of 165");
    assert.equal(await page.evaluate(() => document.activeElement.tagName), "INPUT");

    await page.mouse.move(...(await screen.find("Memory")));
    await page.mouse.wheel(0, 30);
    await eventually(() => page.evaluate(() => scrollY === 30));
    await page.mouse.click(...(await screen.find("Memory")));
    await screen.press("ArrowRight", "L");
    await screen.shows("step 65 of 165", "Copied a link");
    await page.click("input");
    await screen.press("Control+v");
    assert.equal(await page.inputValue("input"), source.replace("at=64", "at=65"));

    await page.mouse.click(...(await screen.find("Memory")));
    await screen.press("s");
    await screen.button("Nothing downloaded?").click();
    assert.match(await screen.frame.inputValue("#copy-text"), /-\$123\.45/);
    assert.deepEqual(host.requests, ["/forthnum.html"]);
  });
}
