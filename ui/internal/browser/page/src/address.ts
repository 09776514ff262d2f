/** The address of this page with a link in it. */
export function addressOf(link: string): string {
  const page = location.href.split("#")[0];
  return link ? `${page}#${link}` : page;
}

export function currentLink(): string {
  return location.hash.slice(1);
}

/** AddressBar keeps the link to what is on screen, adding nothing to the history. */
export class AddressBar {
  private static readonly pause = 350; // milliseconds; browsers refuse a page that is much quicker
  private wanted: string | undefined;
  private resting = false;

  constructor(follow: (link: string) => void) {
    addEventListener("hashchange", (event) => {
      this.wanted = undefined;
      follow(new URL(event.newURL).hash.slice(1));
    });
    addEventListener("beforeunload", () => this.write());
  }

  show(link: string): void {
    this.wanted = link;
    if (!this.resting) this.write();
  }

  private write(): void {
    const link = this.wanted;
    this.wanted = undefined;
    if (link === undefined || link === currentLink()) return;
    try {
      history.replaceState(null, "", addressOf(link));
    } catch {
      return; // a sandboxed frame keeps the address that it was given
    }
    this.resting = true;
    setTimeout(() => {
      this.resting = false;
      this.write();
    }, AddressBar.pause);
  }
}
