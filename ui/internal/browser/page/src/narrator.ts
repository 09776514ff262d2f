import type { Terminal } from "@xterm/xterm";
import { element } from "./elements";

/** Lines, boxes, block letters and the timeline. */
const drawing = /[\u2500-\u259f●]+|·{2,}/;

/**
 * Narrator tells a screen reader what is new on screen. xterm.js would read out each
 * redrawn row whole, lines and all, with the panels that share it run together.
 */
export class Narrator {
  private static readonly quiet = 250; // milliseconds without a frame
  private heard = new Set<string>();
  private timer: number | undefined;

  constructor(private readonly terminal: Terminal) {
    terminal.onWriteParsed(() => {
      clearTimeout(this.timer);
      if (!terminal.options.screenReaderMode) return;
      terminal.element?.querySelector(".live-region")?.setAttribute("aria-live", "off");
      this.timer = setTimeout(() => this.speak(), Narrator.quiet);
    });
  }

  private speak(): void {
    const buffer = this.terminal.buffer.active;
    const rows = Array.from({ length: this.terminal.rows }, (_, y) => buffer.getLine(y)?.translateToString() ?? "");
    const all = phrases(rows);
    const news = all.filter((phrase) => !this.heard.has(phrase));
    this.heard = new Set(all.flatMap((phrase) => [phrase, phrase.replace(/^› /, "")]));
    if (news.length > 0) element("narration").textContent = news.join("\n");
  }
}

/** The screen's text, what matters most first: the chosen row, then prose, then each column of panels. */
function phrases(rows: string[]): string[] {
  const [chosen, prose] = [-2, -1];
  const found: { rank: number; text: string }[] = [];
  for (const row of rows) {
    const boxed = /^\s?[│┃╭╰┏┗]/.test(row);
    for (const piece of row.split(drawing)) {
      const text = piece.trim().replace(/\s+/g, " ");
      const third = Math.floor((3 * row.indexOf(piece)) / row.length);
      const place = boxed ? third : prose;
      if (text) found.push({ rank: text.startsWith("› ") ? chosen : place, text });
    }
  }
  return found.sort((a, b) => a.rank - b.rank).map((phrase) => phrase.text);
}
