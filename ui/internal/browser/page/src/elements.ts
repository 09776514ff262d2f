/** The element of page.html with this ID. */
export function element<Kind extends HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element ${id}. The file may have been cut short.`);
  return found as Kind;
}

/** Shows a dialog, and waits until it is closed. */
export function showDialog(id: string): Promise<unknown> {
  const dialog = element<HTMLDialogElement>(id);
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
}
