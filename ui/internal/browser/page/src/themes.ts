import type { ITheme } from "@xterm/xterm";

// The screens use magenta, red and bright blue as ink, and cyan, yellow, green and red as paper.
// xterm.js adjusts any pair that would be hard to read. page.css has the same two backgrounds.

const papers = { black: "#101318", cyan: "#6fd3e0", yellow: "#f2cf66", green: "#86d694", brightWhite: "#ffffff" };

export const dark: ITheme = {
  ...papers,
  background: "#14171d",
  foreground: "#e3e6ec",
  selectionBackground: "#3d5278",
  red: "#d63c48",
  magenta: "#f08ae0",
  brightBlue: "#79b8ff",
};

export const light: ITheme = {
  ...papers,
  background: "#fdfcf9",
  foreground: "#1b1f27",
  selectionBackground: "#b9d3f7",
  red: "#c0202d",
  magenta: "#a11c8f",
  brightBlue: "#0b57c2",
};
