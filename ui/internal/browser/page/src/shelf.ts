// The saved files, as text in IndexedDB. localStorage would not do: it has no step
// that reads and writes at once, so two tabs could overwrite each other.
// These names are where learners' work lies, so they must never change.
const databaseName = "forthnum";
const storeName = "files";

const patience = 1500; // milliseconds, since the first frame waits for the database

export class Shelf {
  private database: Promise<IDBDatabase> | undefined;

  constructor() {
    this.connect().catch(() => {}); // whoever needs it first is told
  }

  async get(name: string): Promise<string | null> {
    let text: string | null = null;
    await this.transact("readonly", (store) => {
      const reading = store.get(name);
      reading.onsuccess = () => (text = textOf(reading.result));
    });
    return text;
  }

  /** Replaces or removes a file if it still holds what is expected, and reports whether it did. */
  async swap(name: string, expected: string | null, text: string | null): Promise<boolean> {
    let swapped = false;
    await this.transact("readwrite", (store) => {
      const reading = store.get(name);
      reading.onsuccess = () => {
        swapped = textOf(reading.result) === expected;
        if (!swapped || text === expected) return;
        if (text === null) store.delete(name);
        else store.put(text, name);
      };
    });
    return swapped;
  }

  private async transact(mode: IDBTransactionMode, work: (store: IDBObjectStore) => void): Promise<void> {
    try {
      const database = await Promise.race([this.connect(), giveUpAfter(patience)]);
      await new Promise((resolve, reject) => {
        const transaction = database.transaction(storeName, mode);
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
        work(transaction.objectStore(storeName));
      });
    } catch (error) {
      this.database = undefined; // the next attempt starts afresh
      throw new Error(describe(error));
    }
  }

  private connect(): Promise<IDBDatabase> {
    this.database ??= new Promise((resolve, reject) => {
      const opening = indexedDB.open(databaseName, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
      opening.onerror = () => reject(opening.error);
      opening.onsuccess = () => {
        const database = opening.result;
        database.onclose = () => (this.database = undefined); // as when the site's data is cleared
        database.onversionchange = () => {
          database.close();
          this.database = undefined;
        };
        resolve(database);
      };
    });
    return this.database;
  }
}

/** Whatever else has been put under a file's name is made text, and then counts as a damaged file. */
function textOf(stored: unknown): string | null {
  if (stored === undefined) return null;
  return typeof stored === "string" ? stored : JSON.stringify(stored);
}

function giveUpAfter(milliseconds: number): Promise<never> {
  return new Promise((_, reject) => setTimeout(reject, milliseconds, new DOMException("", "TimeoutError")));
}

function describe(error: unknown): string {
  const causes: Record<string, string> = {
    QuotaExceededError: "the browser's storage is full",
    TimeoutError: "the browser's storage does not answer",
  };
  return causes[error instanceof Error ? error.name : ""] ?? "the browser refuses storage to this page";
}
