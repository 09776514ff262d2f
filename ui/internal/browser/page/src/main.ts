// The page: a terminal, a few buttons, and the program in a worker.

import { AddressBar, currentLink } from "./address";
import { element } from "./elements";
import { Grid } from "./grid";
import { shareKeys } from "./keyboard";
import { Narrator } from "./narrator";
import { Program } from "./program";
import { remark } from "./remark";
import { serve } from "./requests";
import { Shelf } from "./shelf";
import { Toolbar } from "./toolbar";
import { swipeAsWheel } from "./touch";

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
      addressBar.show(state.link, state.home);
      toolbar.show(state);
    },
  });

  followVisibleArea();
  await grid.open();
  const course = JSON.parse(contentOf("course"));
  program.send({ kind: "start", link: currentLink(), animate: toolbar.animate, course, ...grid.size });

  new Narrator(terminal);
  swipeAsWheel(element("grid"), terminal);
  explainSelecting(element("grid"));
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
  element("grid").addEventListener("click", () => terminal.focus()); // as on the margin around the terminal
  revealAtFirstFrame(grid);
  if (window === top) terminal.focus();
  else behaveAsGuest();
}

function revealAtFirstFrame(grid: Grid): void {
  const watch = grid.terminal.onRender(() => {
    // A tall window has its frame in the middle, but always has hints or a note at its foot.
    const written = (row: number) => grid.terminal.buffer.active.getLine(row)?.translateToString().trim();
    if (!written(0) && !written(grid.terminal.rows - 1)) return;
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
  const shortWindow = 480; // pixels
  const area = visualViewport;
  area?.addEventListener("resize", () => {
    if (area.scale !== 1) return; // a pinch is for looking closer
    document.body.style.height = `${area.height}px`;
    document.body.classList.toggle("short", area.height < shortWindow);
    scrollTo(0, 0);
  });
}

/** A plain drag goes to the program, and so selects nothing. */
function explainSelecting(box: HTMLElement): void {
  const drag = 40; // pixels
  let from = 0;
  box.addEventListener("pointerdown", (event) => (from = event.clientX));
  box.addEventListener("pointerup", (event) => {
    const plain = event.pointerType === "mouse" && !event.shiftKey && !event.altKey;
    if (plain && Math.abs(event.clientX - from) > drag) remark("To select text, hold Shift, or Option on a Mac.");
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
