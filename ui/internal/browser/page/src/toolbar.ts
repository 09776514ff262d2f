import { element, showDialog } from "./elements";
import type { Grid } from "./grid";
import { sequenceOf } from "./keyboard";
import { Keypad } from "./keypad";
import { loadPreferences, savePreferences, type Preferences } from "./preferences";
import type { AppState } from "./protocol";
import { remark } from "./remark";
import { typist } from "./touch";

/** Toolbar is the page's own buttons, and the preferences that they set. */
export class Toolbar {
  private readonly preferences = loadPreferences();
  private readonly keypad: Keypad;
  private readonly touch = matchMedia("(pointer: coarse)");
  private readonly stillness = matchMedia("(prefers-reduced-motion: reduce)");
  private present = false;
  private typing = false;
  /** Called when motion is to be switched on or off. */
  onAnimate = (_animate: boolean) => {};

  constructor(private readonly grid: Grid) {
    const terminal = grid.terminal;
    this.keypad = new Keypad(typist(terminal));
    this.onClick("smaller", () => this.resizeType(-1));
    this.onClick("larger", () => this.resizeType(1));
    this.onClick("link", () => terminal.input(sequenceOf("ctrl+k")));
    this.onClick("keys", () => this.prefer({ keys: !this.keypad.visible }));
    this.onClick("reader", () => this.prefer({ screenReader: !this.preferences.screenReader }));
    this.onClick("full", toggleFullScreen);
    this.onClick("about", () => showDialog("about-dialog"));
    this.onClick("type", () => this.offerKeyboard(true));
    element("full").hidden = !document.fullscreenEnabled;
    this.stillness.addEventListener("change", () => this.onAnimate(this.animate));
    this.returnFocus(element("controls"));
    this.apply();
  }

  /** A screen reader would read out each frame of a motion. */
  get animate(): boolean {
    return !this.stillness.matches && !this.preferences.screenReader;
  }

  focus(): void {
    element("reader").focus();
  }

  show(state: AppState): void {
    this.keypad.show(state.buttons);
    if (state.typing !== this.typing) this.offerKeyboard(state.typing);
    this.typing = state.typing;
    document.body.classList.toggle("typing", state.typing && this.keypad.visible);
    this.present = state.present;
    this.grid.setType(this.scale(), this.present);
  }

  /** A tablet raises its keyboard only while there is something to type, or when asked. */
  offerKeyboard(wanted: boolean): void {
    const field = this.grid.terminal.textarea;
    if (!field || !this.touch.matches) return;
    field.inputMode = wanted ? "text" : "none";
    if (!document.hasFocus()) return;
    field.blur();
    this.grid.terminal.focus();
  }

  private onClick(id: string, action: () => void): void {
    element(id).addEventListener("click", action);
  }

  /** After a click or Esc the keys go to the program again. One who works the buttons by key stays among them. */
  private returnFocus(controls: HTMLElement): void {
    const terminal = this.grid.terminal;
    controls.addEventListener("mousedown", (event) => {
      event.preventDefault();
      terminal.focus();
    });
    controls.addEventListener("keydown", (event) => {
      if (event.key === "Escape") terminal.focus();
    });
  }

  private scale(): number {
    return this.present ? this.preferences.projectorScale : this.preferences.scale;
  }

  private resizeType(direction: 1 | -1): void {
    const scale = this.grid.nextScale(direction);
    if (scale) this.prefer(this.present ? { projectorScale: scale } : { scale });
    else remark(direction > 0 ? "This is the largest type that fits the window." : "This is the smallest type.");
  }

  private prefer(change: Partial<Preferences>): void {
    Object.assign(this.preferences, change);
    savePreferences(this.preferences);
    this.apply();
    this.onAnimate(this.animate);
  }

  private apply(): void {
    const { screenReader, keys } = this.preferences;
    this.keypad.visible = keys ?? this.touch.matches;
    this.grid.terminal.options.screenReaderMode = screenReader;
    this.grid.setType(this.scale(), this.present);
    element("keys").setAttribute("aria-pressed", String(this.keypad.visible));
    element("reader").setAttribute("aria-pressed", String(screenReader));
  }
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen();
}
