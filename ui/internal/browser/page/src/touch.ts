import type { Terminal } from "@xterm/xterm";

/** Makes a swipe up or down turn the mouse's wheel, which scrolls a list or steps a run. */
export function swipeAsWheel(box: HTMLElement, terminal: Terminal): void {
  const notch = 24; // pixels
  const [wheelUp, wheelDown] = ["\x1b[<64;1;1M", "\x1b[<65;1;1M"];
  let lastY = 0;
  box.addEventListener("pointerdown", (event) => (lastY = event.clientY));
  box.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "touch" || !event.isPrimary) return;
    box.setPointerCapture(event.pointerId); // the row that was touched is about to be redrawn
    const notches = Math.trunc((lastY - event.clientY) / notch);
    if (notches === 0) return;
    lastY -= notches * notch;
    terminal.input((notches > 0 ? wheelDown : wheelUp).repeat(Math.abs(notches)));
  });
}

/**
 * Gives a function that types a key. A keyboard on the screen holds back the word
 * that is being typed, so that word is finished first.
 */
export function typist(terminal: Terminal): (sequence: string) => void {
  let composing = false;
  addEventListener("compositionstart", () => (composing = true), true);
  addEventListener("compositionend", () => (composing = false), true);
  return (sequence) => {
    if (!composing) return terminal.input(sequence);
    // A key of the terminal's own makes it send what is composed at once. This one means nothing else to it.
    for (const kind of ["keydown", "keyup"]) {
      terminal.textarea?.dispatchEvent(new KeyboardEvent(kind, { key: "Unidentified" }));
    }
    terminal.input(sequence);
    terminal.blur();
    terminal.focus();
  };
}
