import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { appendLink, eventually, forthnum, open, pagePath, profile, scratchFolder } from "./harness.js";

async function exportAs(screen, name) {
  await screen.press("Control+c", "E");
  await screen.shows("Export your work");
  await screen.type(name);
  return screen.download("Enter");
}

/** Puts text into the page's storage, under the names that every release must read. */
function store(screen, name, text) {
  const put = ([name, text]) =>
    new Promise((resolve) => {
      indexedDB.open("forthnum", 1).onsuccess = ({ target }) => {
        const transaction = target.result.transaction("files", "readwrite");
        transaction.objectStore("files").put(text, name);
        transaction.oncomplete = () => resolve();
      };
    });
  return screen.page.evaluate(put, [name, text]);
}

test("an exercise is solved, kept by a reload, exported and marked", async (t) => {
  const screen = await open(await profile(t), appendLink);
  await screen.press("Control+y");
  await screen.shows("Ctrl+Y hint", "123 is 12 × 10 + 3.");
  await screen.solveAppend();
  await screen.saved();
  await screen.page.reload();
  await screen.shows("SWAP 10 * + ;", "Solved");

  const file = await exportAs(screen, "Ada Byron");
  assert.equal(file.name, "forthnum-ada-byron.json");
  const folder = scratchFolder();
  assert.match(forthnum(folder, "mark", file.path), /,Ada Byron,stack,append,pass,/);
  assert.match(forthnum(folder, "progress", "import", file.path), /stack: 1 answer \(append\)/);
});

test("work from a terminal is imported, and a reset downloads what it forgets", async (t) => {
  const folder = scratchFolder();
  forthnum(folder, "try", "stack/append", ": APPEND SWAP 5 * 2* + ;", "--save");
  forthnum(folder, "progress", "export", "ada.json", "--name", "Ada");
  const screen = await open(await profile(t));
  await screen.pick("I", join(folder, "ada.json"));
  await screen.shows("It is the work of Ada.", "stack: 1 answer (append)");
  await screen.press("Enter");
  await screen.shows("Imported ada.json.");

  const copy = await screen.download("R", "y");
  await screen.shows(`The old file is kept as ${copy.name}`);
  await screen.pick("I", copy.path);
  await screen.shows("It is the work of Ada.");
  await screen.press("Enter");
  await screen.page.evaluate((link) => (location.hash = link), appendLink);
  await screen.shows("SWAP 5 * 2* +", "Solved");
});

test("two tabs keep each other's work", async (t) => {
  const context = await profile(t);
  const tabs = [await open(context, "#workbench"), await open(context, "#workbench")];
  const names = (prefix) => Array.from({ length: 10 }, (_, i) => `${prefix}${i}`);
  const define = async (screen, prefix) => {
    for (const name of names(prefix)) await screen.type(`: ${name} ;\n`);
    await screen.shows(`› : ${prefix}9 ;`);
    await screen.saved();
  };
  await Promise.all([define(tabs[0], "LEFT"), define(tabs[1], "RIGHT")]);
  const third = await open(context, "#workbench");
  await third.shows("LEFT9", "RIGHT9");
  const { text } = await third.download("Control+s");
  assert.deepEqual(text.match(/\w+/g).sort(), [...names("LEFT"), ...names("RIGHT")]);

  await tabs[0].press("Control+c");
  await tabs[0].shows("What to do next");
  await third.page.evaluate((link) => (location.hash = link), appendLink);
  await third.solveAppend();
  await third.saved();
  await tabs[0].lacks("tasks");
  await tabs[0].page.evaluate(() => dispatchEvent(new Event("focus")));
  await tabs[0].shows("1/3 tasks");
});

test("a reload keeps the unsent line and the dialect", async (t) => {
  const screen = await open(await profile(t));
  await screen.press("d", "w");
  await screen.shows("Gforth", "workbench");
  await screen.type("6 7 * .\nhalf typed");
  await screen.shows("half typed");
  await screen.saved();
  await screen.page.reload();
  await screen.loaded();
  await screen.shows("Gforth", "42", "half typed");
  await screen.press("Control+c");
  await screen.shows("What to do next", "Gforth");
  await screen.page.reload();
  await screen.loaded();
  await screen.shows("What to do next", "Gforth");
});

test("refused storage is told once, and the work can still be handed in", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { get: refuse });
  });
  const screen = await open(context, appendLink);
  await screen.shows("cannot be saved just now: the browser refuses storage to this page.");
  await screen.solveAppend();
  await screen.shows("Not saved");
  await screen.press("Control+c", "w");
  await screen.type("6 7 * .\n");
  await screen.shows("42");
  await screen.lacks("cannot be saved");
  assert.ok(await screen.guardsUnsavedWork());
  const file = await exportAs(screen, "Ada");
  assert.match(forthnum(scratchFolder(), "mark", file.path), /,Ada,stack,append,pass,/);
});

test("what an earlier release stored opens, and a damaged file is handed over", async (t) => {
  const screen = await open(await profile(t));
  const released = new URL("../../../../../lessons/progress/testdata/version-1.json", import.meta.url);
  await store(screen, "progress.json", readFileSync(released, "utf8"));
  await store(screen, "workbench.json", '{"version":1,"dial');
  const downloading = screen.page.waitForEvent("download");
  await screen.page.reload();
  await screen.shows("continue: HOLD");
  assert.equal((await downloading).suggestedFilename(), "workbench.json.damaged");
  await screen.press("w");
  await screen.shows("The workbench file was damaged");
});

test("handouts are the terminal's, and the workbench loads a file", async (t) => {
  const folder = scratchFolder();
  const screen = await open(await profile(t), "#out=-12345&picture=money&view=steps");
  for (const [key, format] of Object.entries({ s: "markdown", S: "worksheet", H: "html" })) {
    const file = await screen.download(key);
    assert.equal(file.text, forthnum(folder, "out", "-12345", "money", "--format", format));
  }
  writeFileSync(join(folder, "a.fs"), Buffer.from("\uFEFF: TWICE 2* ;\r\n", "utf16le"));
  await screen.press("q", "w");
  await screen.pick("Control+o", join(folder, "a.fs"));
  await screen.shows("read the text as UTF-16");
  await screen.type("21 TWICE .\n");
  await screen.shows("42");
});

test("a teacher's page has their course, without its secrets, and its exports are marked", async (t) => {
  const folder = scratchFolder();
  const course = fileURLToPath(new URL("course", import.meta.url));
  forthnum(folder, "course", "page", course, "class.html", "--from", pagePath);
  assert.doesNotMatch(readFileSync(join(folder, "class.html"), "utf8"), /DUP DUP \+ \+|4711 THRICE|[^\0-\x7f]/);

  const screen = await open(await profile(t), "", pathToFileURL(join(folder, "class.html")).href);
  await screen.shows("Forth </script> 101", "2 lessons", "Three times");
  await eventually(async () => (await screen.page.title()) === "Forth </script> 101 · forthnum");
  await screen.press("c", "Control+o");
  await screen.shows("5 × 3 is 15", "The solution is withheld");
  await screen.type(": THRICE 3 * ;\n");
  await screen.shows("Solved");
  const file = await exportAs(screen, "Ada");
  assert.match(forthnum(folder, "mark", "--course", course, file.path), /,Ada,thrice,thrice,pass,/);
});
