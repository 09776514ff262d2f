import type { AppState, FromWorker, PageEvent, Reply, Request, ToWorker } from "./protocol";

/** Listener is what the program needs of the page. */
export interface Listener {
  output(text: string): void;
  state(state: AppState): void;
  request(request: Request): Promise<Reply>;
  failure(cause: string): void;
}

/** Program is forthnum, running in a worker. Events that are sent before it has loaded wait for it. */
export class Program {
  private readonly worker: Worker;

  constructor(workerSource: string, packedProgram: string) {
    this.worker = new Worker(URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" })));
    this.post({ kind: "load", program: packedProgram });
  }

  /** Must be called before the script that made the program gives way, or a failure could be missed. */
  listen(listener: Listener): void {
    this.worker.onerror = (event) => listener.failure(event.message || "The browser would not start a worker.");
    this.worker.onmessage = (event: MessageEvent<FromWorker>) => this.receive(event.data, listener);
  }

  send(event: PageEvent): void {
    this.post({ kind: "event", event });
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private async receive(message: FromWorker, listener: Listener): Promise<void> {
    switch (message.kind) {
      case "output":
        return listener.output(message.text);
      case "state":
        return listener.state(message.state);
      case "failure":
        return listener.failure(message.cause);
      case "request": {
        const reply = await listener.request(message.request).catch((error: Error) => ({ error: error.message }));
        this.post({ kind: "reply", id: message.id, reply });
      }
    }
  }
}
