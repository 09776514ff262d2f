import { element } from "./elements";

/** Says something beside the page's buttons for a few seconds. It may be a button itself. */
export function remark(content: string | HTMLElement, seconds = 5): void {
  const span = document.createElement("span");
  span.append(content);
  element("remark").replaceChildren(span);
  setTimeout(() => span.remove(), seconds * 1000);
}
