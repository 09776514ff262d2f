import { Unicode11Addon } from "@xterm/addon-unicode11";
import { Terminal } from "@xterm/xterm";
import type { Size } from "./protocol";
import { dark, light } from "./themes";

const least: Size = { columns: 80, rows: 24 };
/** What the type is chosen to give, if that leaves it large enough. It shows the working under the stacks. */
const roomy: Size = { columns: 140, rows: 40 };
const smallestType = 6; // pixels, as are all sizes of type
const usualType = 15;
const family = "forthnum mono";

/** Grid is the terminal. It fills its box, and its type is never too large for the screens to fit. */
export class Grid {
  readonly terminal = new Terminal({
    allowProposedApi: true, // for the widths of characters
    drawBoldTextInBrightColors: false,
    fontFamily: `"${family}", monospace`,
    macOptionClickForcesSelection: true,
    minimumContrastRatio: 4.5,
    scrollback: 0,
  });
  private scale = 1;
  private projecting = false;

  constructor(private readonly box: HTMLElement) {
    Terminal.strings.promptLabel = "forthnum. F1 lists the keys, and F2 goes to the page's buttons.";
    this.terminal.loadAddon(new Unicode11Addon());
    this.terminal.unicode.activeVersion = "11";
    const darkness = matchMedia("(prefers-color-scheme: dark)");
    const paint = () => (this.terminal.options.theme = darkness.matches ? dark : light);
    darkness.addEventListener("change", paint);
    paint();
  }

  /** Waits for the font, since xterm.js measures it only once for each size. */
  async open(): Promise<void> {
    await Promise.allSettled(["normal", "bold"].map((weight) => document.fonts.load(`${weight} 1em "${family}"`)));
    this.terminal.open(this.box);
    this.fit();
    new ResizeObserver(() => this.fit()).observe(this.box);
  }

  get size(): Size {
    return { columns: this.terminal.cols, rows: this.terminal.rows };
  }

  setType(scale: number, projecting: boolean): void {
    if (scale === this.scale && projecting === this.projecting) return;
    this.scale = scale;
    this.projecting = projecting;
    this.fit();
  }

  /** The scale for the next larger or smaller type, or undefined if there is none. */
  nextScale(direction: 1 | -1): number | undefined {
    const now = this.type();
    const step = Math.max(1, Math.round(now / 8));
    const next = this.within(now + direction * step);
    return next === now ? undefined : next / this.usual();
  }

  private type(): number {
    return this.terminal.options.fontSize ?? usualType;
  }

  private usual(): number {
    if (this.projecting) return this.within(Infinity);
    return Math.max(usualType, this.largestFor(roomy));
  }

  private within(type: number): number {
    return Math.max(smallestType, Math.min(Math.round(type), this.largestFor(least)));
  }

  private room(): Area {
    return { width: this.box.clientWidth, height: this.box.clientHeight };
  }

  private largestFor(size: Size): number {
    const box = this.room();
    const fits = (cell: Area) => cell.width * size.columns <= box.width && cell.height * size.rows <= box.height;
    let type = Math.floor(box.height / size.rows);
    while (type >= smallestType && !fits(cellOf(type))) type--;
    return type;
  }

  private fit(): void {
    const screen = this.terminal.element?.querySelector(".xterm-screen");
    const box = this.room();
    if (!screen || box.width === 0 || box.height === 0) return; // as in a frame that is still hidden
    // If the screens cannot fit, the type need only show the message that says so.
    const hopeless = this.largestFor(least) < smallestType;
    for (let type = hopeless ? usualType : this.within(this.usual() * this.scale); ; type--) {
      this.terminal.options.fontSize = type;
      const drawn = screen.getBoundingClientRect();
      const columns = Math.floor((box.width / drawn.width) * this.terminal.cols);
      const rows = Math.floor((box.height / drawn.height) * this.terminal.rows);
      if ((columns >= least.columns && rows >= least.rows) || type <= smallestType || hopeless) {
        this.terminal.resize(Math.max(2, columns), Math.max(1, rows));
        return;
      }
    }
  }
}

type Area = { width: number; height: number };

/** A character's box, from the font's own figures. Browsers round them, so fitting checks what is drawn. */
function cellOf(type: number): Area {
  return { width: type * 0.6021, height: Math.round(type * 0.928) + Math.round(type * 0.236) };
}
