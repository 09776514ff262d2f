/** How one person likes the page. It is not work, so it may be lost without a warning. */
export type Preferences = {
  /** The type, as a multiple of its usual size; the projector has its own. */
  scale: number;
  projectorScale: number;
  screenReader: boolean;
  /** Whether the buttons for keys are shown; null leaves that to the kind of device. */
  keys: boolean | null;
};

const storageKey = "forthnum-preferences";

export function loadPreferences(): Preferences {
  let stored: Record<string, unknown> = {};
  try {
    stored = { ...JSON.parse(localStorage.getItem(storageKey) ?? "{}") };
  } catch {
    // The usual ones will do.
  }
  const scaleOf = (value: unknown) => (typeof value === "number" && value > 0 ? value : 1);
  return {
    scale: scaleOf(stored.scale),
    projectorScale: scaleOf(stored.projectorScale),
    screenReader: stored.screenReader === true,
    keys: typeof stored.keys === "boolean" ? stored.keys : null,
  };
}

export function savePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(storageKey, JSON.stringify(preferences));
  } catch {
    // They last while the tab is open.
  }
}
