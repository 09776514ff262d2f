// The worker runs the Go program, so that no run of Forth can hold up the tab.

import { decodeBase85 } from "./base85";
import type { FromWorker, PageEvent, ToWorker } from "./protocol";
import { Turns } from "./turns";

/** From Go's wasm_exec.js, which the build puts before this file. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** Takes JSON into Go. */
type Callback = (json: string) => void;

function post(message: FromWorker): void {
  postMessage(message);
}

/** A Blob would be shorter, but WebKit will not read one in the worker of a page on disk. */
function streamOf(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
}

/** Host has the methods that the Go program calls. */
class Host {
  private readonly events: PageEvent[] = [];
  private listener: Callback | undefined;
  private readonly askers = new Map<number, Callback>();
  private lastID = 0;

  write(text: string): void {
    post({ kind: "output", text });
  }

  report(json: string): void {
    post({ kind: "state", state: JSON.parse(json) });
  }

  fail(cause: string): void {
    post({ kind: "failure", cause });
  }

  ask(callback: Callback, json: string): void {
    const id = ++this.lastID;
    this.askers.set(id, callback);
    post({ kind: "request", id, request: JSON.parse(json) });
  }

  nextEvent(callback: Callback): void {
    this.listener = callback;
    this.deliver();
  }

  receive(message: ToWorker): void {
    switch (message.kind) {
      case "load":
        this.run(message.program).catch((error) => this.fail(String(error)));
        break;
      case "event":
        this.events.push(message.event);
        this.deliver();
        break;
      case "reply":
        this.askers.get(message.id)?.(JSON.stringify(message.reply));
        this.askers.delete(message.id);
    }
  }

  private deliver(): void {
    const listener = this.listener;
    if (!listener || this.events.length === 0) return;
    this.listener = undefined;
    listener(JSON.stringify(this.events.shift()));
  }

  private async run(packed: string): Promise<void> {
    const unpacked = streamOf(decodeBase85(packed)).pipeThrough(new DecompressionStream("gzip"));
    const response = new Response(unpacked, { headers: { "Content-Type": "application/wasm" } });
    const go = new Go();
    const { instance } = await WebAssembly.instantiateStreaming(response, go.importObject);
    await go.run(instance);
    this.fail("The program ended. It may have run out of memory; the browser's console has its last words.");
  }
}

const host = new Host();
Object.assign(globalThis, { forthnumHost: host, forthnumTurns: new Turns() });
onmessage = (event: MessageEvent<ToWorker>) => host.receive(event.data);
