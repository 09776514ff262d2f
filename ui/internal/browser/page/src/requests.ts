// What the program asks of the browser: storage, downloads, a file, the clipboard.

import { addressOf } from "./address";
import { decodeBase64, encodeBase64 } from "./base64";
import { element, showDialog } from "./elements";
import type { Reply, Request } from "./protocol";
import { remark } from "./remark";
import type { Shelf } from "./shelf";

export async function serve(request: Request, shelf: Shelf): Promise<Reply> {
  switch (request.kind) {
    case "get":
      return { text: await shelf.get(request.name) };
    case "swap": {
      const done = await shelf.swap(request.name, request.expected, request.text);
      // A copy that is set aside, as before a reset, would be out of the learner's reach in storage.
      if (done && request.text !== null && !request.name.endsWith(".json")) download(request.name, request.text);
      return { done };
    }
    case "download": {
      const content = decodeBase64(request.bytes);
      download(request.name, content);
      if (window !== top) offerAsText(request.name, new TextDecoder().decode(content));
      return {};
    }
    case "pick":
      return read(await pickFile());
    case "copy":
      return { done: await copy(addressOf(request.text)) };
  }
}

function download(name: string, content: BlobPart): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** The page around a frame may forbid downloads, and the frame cannot find that out. */
function offerAsText(name: string, text: string): void {
  const button = document.createElement("button");
  button.textContent = "Nothing downloaded?";
  button.onclick = () => showToCopy(`This site may forbid downloads. Copy this text into a file named ${name}:`, text);
  remark(button, 60);
}

async function pickFile(): Promise<File | undefined> {
  const input = element<HTMLInputElement>("file");
  input.value = "";
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    try {
      input.showPicker();
    } catch {
      showDialog("picker").then(resolve); // this browser wants a click on the field itself
    }
  });
  element<HTMLDialogElement>("picker").close();
  return input.files?.[0];
}

async function read(file: File | undefined): Promise<Reply> {
  if (!file) return {};
  const tooMuch = (8 << 20) + 1; // past every limit of the program's, which then says what the limit is
  const bytes = await file.slice(0, tooMuch).arrayBuffer();
  return { name: file.name, bytes: encodeBase64(new Uint8Array(bytes)) };
}

/** Reports whether the text reached the clipboard. If not, it is shown to be copied by hand. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A frame, or a page that is not served securely, may still have the older way.
    if (copyByCommand(text)) return true;
  }
  showToCopy("The browser would not let the page copy this link. Copy it from here:", text);
  return false;
}

function showToCopy(label: string, text: string): void {
  const field = element<HTMLTextAreaElement>("copy-text");
  element("copy-label").textContent = label;
  field.value = text;
  showDialog("copy-dialog");
  field.select();
}

function copyByCommand(text: string): boolean {
  let copied = false;
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = true;
  };
  addEventListener("copy", supply, true);
  document.execCommand("copy");
  removeEventListener("copy", supply, true);
  return copied;
}
