import { element } from "./elements";
import { sequenceOf } from "./keyboard";
import type { Hint } from "./protocol";

/** Keypad is the buttons for a learner with no keyboard: a few that never move, then the screen's other hints. */
export class Keypad {
  private readonly box = element("keypad");
  private readonly hints = element("hints");
  private readonly fixedKeys: string[];
  private shown = "";

  constructor(type: (sequence: string) => void) {
    this.fixedKeys = [...this.box.querySelectorAll("button")].map((button) => button.value);
    this.box.addEventListener("click", (event) => {
      const button = (event.target as Element).closest("button");
      if (button?.value) type(sequenceOf(button.value));
    });
  }

  set visible(visible: boolean) {
    this.box.hidden = !visible;
  }

  get visible(): boolean {
    return !this.box.hidden;
  }

  show(hints: Hint[]): void {
    const others = hints.filter((hint) => !this.fixedKeys.includes(hint.key));
    const summary = JSON.stringify(others);
    if (summary === this.shown) return;
    this.shown = summary;
    this.hints.replaceChildren(...others.map(buttonFor));
  }
}

function buttonFor(hint: Hint): HTMLButtonElement {
  const button = document.createElement("button");
  button.value = hint.key;
  button.textContent = hint.use;
  return button;
}
