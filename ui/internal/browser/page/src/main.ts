// The page: a terminal, a few buttons, and the program in a worker.

import { AddressBar, currentLink } from "./address";
import { element } from "./elements";
import { Grid } from "./grid";
import { shareKeys } from "./keyboard";
import { Program } from "./program";
import { serve } from "./requests";
import { Shelf } from "./shelf";
import { Toolbar } from "./toolbar";

function contentOf(id: string): string {
  return element(id).textContent ?? "";
}

async function start(): Promise<void> {
  const program = new Program(contentOf("worker"), contentOf("program"));
  const shelf = new Shelf();
  const grid = new Grid(element("grid"));
  const toolbar = new Toolbar(grid);
  const addressBar = new AddressBar((link) => program.send({ kind: "link", link }));
  const terminal = grid.terminal;
  let unsaved = false;
  program.listen({
    output: (text) => terminal.write(text),
    request: (request) => serve(request, shelf),
    failure: (cause) => {
      unsaved = false;
      showFailure(cause);
    },
    state: (state) => {
      unsaved = state.unsaved;
      document.title = state.title;
      addressBar.show(state.link);
      toolbar.show(state);
    },
  });

  followVisibleArea();
  await grid.open();
  const course = JSON.parse(contentOf("course"));
  program.send({ kind: "start", link: currentLink(), animate: toolbar.animate, course, ...grid.size });

  shareKeys(terminal, () => toolbar.focus());
  terminal.onData((text) => program.send({ kind: "keys", text }));
  terminal.onResize(() => program.send({ kind: "resize", ...grid.size }));
  toolbar.onAnimate = (animate) => program.send({ kind: "animate", animate });
  toolbar.offerKeyboard(false);
  tellOfAbsences(program);
  addEventListener("beforeunload", (event) => {
    if (!unsaved) return;
    program.send({ kind: "left" });
    event.preventDefault(); // so the browser asks first
  });
  revealAtFirstFrame(grid);
  if (window === top) terminal.focus();
  else behaveAsGuest();
}

function revealAtFirstFrame(grid: Grid): void {
  const watch = grid.terminal.onRender(() => {
    const firstRow = grid.terminal.buffer.active.getLine(0)?.translateToString().trim();
    if (!firstRow) return;
    watch.dispose();
    element("loading").hidden = true;
  });
}

/** Work is saved when the learner turns away, and read again when they come back from another tab. */
function tellOfAbsences(program: Program): void {
  addEventListener("blur", () => program.send({ kind: "left" }));
  addEventListener("focus", () => program.send({ kind: "resumed" }));
  document.addEventListener("visibilitychange", () => program.send({ kind: document.hidden ? "left" : "resumed" }));
}

/** A tablet's keyboard covers the page without resizing it. */
function followVisibleArea(): void {
  const area = visualViewport;
  area?.addEventListener("resize", () => {
    if (area.scale !== 1) return; // a pinch is for looking closer
    document.body.style.height = `${area.height}px`;
    scrollTo(0, 0);
  });
}

/** In a frame, the keys and the wheel belong to the page around it until the frame is clicked. */
function behaveAsGuest(): void {
  document.body.classList.add("guest");
  const passOn = (event: Event) => document.hasFocus() || event.stopPropagation();
  addEventListener("wheel", passOn, { capture: true, passive: true });
}

/** The first cause is the one that counts. */
function showFailure(cause: string): void {
  if (!element("failure").hidden) return;
  element("cause").textContent = cause;
  element("loading").hidden = true;
  element("failure").hidden = false;
  element("again").onclick = () => location.reload();
  element("afresh").onclick = () => {
    location.hash = "";
    location.reload();
  };
}

start().catch((error) => showFailure(String(error)));
