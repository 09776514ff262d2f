import { element } from "./elements";
import { sequenceOf } from "./keyboard";
import type { Hint } from "./protocol";

/** Keypad is the buttons for a learner with no keyboard: a few that never move, then the screen's other hints. */
export class Keypad {
  private readonly box = element("keypad");
  private readonly hints = element("hints");
  private readonly fixed = [...this.box.querySelectorAll<HTMLButtonElement>("button[value]")];
  private shown = "";

  constructor(type: (sequence: string) => void) {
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
    const summary = JSON.stringify(hints);
    if (summary === this.shown) return;
    this.shown = summary;
    const lead = hints.find((hint) => hint.key !== "up")?.key; // which stands for both ↑ and ↓, and leads nowhere
    for (const button of this.fixed) {
      const hint = hints.find((hint) => hint.key === button.value);
      button.dataset.use = hint?.use ?? "";
    }
    const others = hints.filter((hint) => !this.fixed.some((button) => button.value === hint.key));
    this.hints.replaceChildren(...others.map(buttonFor));
    for (const button of this.box.querySelectorAll("button")) button.classList.toggle("lead", button.value === lead);
  }
}

function buttonFor(hint: Hint): HTMLButtonElement {
  const button = document.createElement("button");
  button.value = hint.key;
  button.textContent = hint.use;
  return button;
}
