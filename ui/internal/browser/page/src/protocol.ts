// What passes between the page and the program in its worker. The Go side is ../../page_js.go.

export type Size = { columns: number; rows: number };

/** A teacher's course: the text of each file, by its name. */
export type Course = Record<string, string>;

/** Something that happened in the page. The first is the start. */
export type PageEvent =
  | ({ kind: "start"; link: string; animate: boolean; course: Course | null } & Size)
  | ({ kind: "resize" } & Size)
  | { kind: "keys"; text: string }
  | { kind: "link"; link: string }
  | { kind: "left" }
  | { kind: "resumed" }
  | { kind: "animate"; animate: boolean };

/** Something for the page to do. Bytes are in base 64, and a saved file that does not exist is null. */
export type Request =
  | { kind: "get"; name: string }
  | { kind: "swap"; name: string; expected: string | null; text: string | null }
  | { kind: "download"; name: string; bytes: string }
  | { kind: "pick" }
  | { kind: "copy"; text: string };

export type Reply = { error?: string; done?: boolean; name?: string; text?: string | null; bytes?: string };

/** A key hint. The key is named as Bubble Tea names it. */
export type Hint = { key: string; use: string };

export type AppState = {
  link: string;
  title: string;
  present: boolean;
  home: boolean;
  typing: boolean;
  unsaved: boolean;
  buttons: Hint[];
};

export type ToWorker =
  { kind: "load"; program: string } | { kind: "event"; event: PageEvent } | { kind: "reply"; id: number; reply: Reply };

export type FromWorker =
  | { kind: "output"; text: string }
  | { kind: "state"; state: AppState }
  | { kind: "request"; id: number; request: Request }
  | { kind: "failure"; cause: string };
