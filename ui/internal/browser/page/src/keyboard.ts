import type { Terminal } from "@xterm/xterm";

/** Decides which keys go to the program, and which stay the browser's. */
export function shareKeys(terminal: Terminal, focusToolbar: () => void): void {
  terminal.attachCustomKeyEventHandler((event) => {
    const taken = event.type === "keydown" && takeKey(event, terminal, focusToolbar);
    if (taken) event.preventDefault();
    return !taken && !isBrowsers(event, terminal);
  });
}

function takeKey(event: KeyboardEvent, terminal: Terminal, focusToolbar: () => void): boolean {
  if (event.key === "F2") {
    focusToolbar();
  } else if (event.key === "Backspace" && event.ctrlKey) {
    terminal.input(sequenceOf("ctrl+w"));
  } else if (event.key === "Enter" && event.shiftKey) {
    terminal.input(sequenceOf("alt+enter"));
  } else {
    return false;
  }
  return true;
}

function isBrowsers(event: KeyboardEvent, terminal: Terminal): boolean {
  const key = event.key.toLowerCase();
  if (event.metaKey || /^f([3-9]|1\d)$/.test(key)) return true;
  if (!event.ctrlKey || event.altKey) return false; // both together are AltGr, which types
  const zooms = ["+", "=", "-", "0"].includes(key);
  const changesTab = ["tab", "pageup", "pagedown"].includes(key) || /^[1-9]$/.test(key);
  const copies = event.keyCode === 67 && terminal.hasSelection(); // by code, for layouts without Latin letters
  const pastes = event.keyCode === 86;
  const erasesLine = event.keyCode === 85; // Ctrl+U, which nobody in a browser expects to do that
  return zooms || changesTab || copies || pastes || erasesLine || event.shiftKey;
}

/** What a terminal sends for each key that has a name. */
const named: Record<string, string> = {
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  end: "\x1b[F",
  pgup: "\x1b[5~",
  pgdown: "\x1b[6~",
  f1: "\x1bOP",
  esc: "\x1b",
  enter: "\r",
  tab: "\t",
  "shift+tab": "\x1b[Z",
  "alt+enter": "\x1b\r",
};

/** What a terminal sends for the key that Bubble Tea calls name. */
export function sequenceOf(name: string): string {
  const control = /^ctrl\+([a-z])$/.exec(name);
  if (control) return String.fromCharCode(control[1].charCodeAt(0) & 0x1f);
  return named[name] ?? name;
}
