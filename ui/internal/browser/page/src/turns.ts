/** Turns tells long Go work when to make way for events. engine/internal/turn is its only user. */
export class Turns {
  private static readonly length = 8; // milliseconds
  private readonly channel = new MessageChannel(); // which, unlike a timer, is never slowed down
  private readonly waiting: (() => void)[] = [];
  private began = 0;
  private ending = false;

  constructor() {
    this.channel.port1.onmessage = () => this.beginNext();
  }

  isOver(): boolean {
    if (!this.ending) {
      this.ending = true;
      this.began = performance.now();
      this.channel.port2.postMessage(null);
    }
    return performance.now() - this.began > Turns.length;
  }

  /** May be called only when the turn is over. */
  waitForNext(resume: () => void): void {
    this.waiting.push(resume);
  }

  private beginNext(): void {
    this.ending = false;
    for (const resume of this.waiting.splice(0)) {
      this.began = performance.now();
      resume();
    }
  }
}
