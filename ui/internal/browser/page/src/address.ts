/** A link that was written with ? in place of #. Any other query is the site's own. */
const mistakenQuery = /\?(?=(in|out|step|lesson|compare|practice|workbench)(=|&|$))/;

/** The address of this page with a link in it. */
export function addressOf(link: string): string {
  const page = location.href.split("#")[0].split(mistakenQuery)[0];
  return link ? `${page}#${link}` : page;
}

export function currentLink(): string {
  return (mistakenQuery.test(location.search) && !location.hash ? location.search : location.hash).slice(1);
}

/**
 * AddressBar keeps the link to what is on screen. It adds one entry to the history, when the
 * home screen is first left, so that Back goes there. A frame adds none: its history is another page's.
 */
export class AddressBar {
  private static readonly pause = 350; // milliseconds; browsers refuse a page that is much quicker
  private wanted: string | undefined;
  private resting = false;
  private wasHome = false;

  constructor(follow: (link: string) => void) {
    addEventListener("hashchange", (event) => {
      this.wanted = undefined;
      this.wasHome = false;
      follow(new URL(event.newURL).hash.slice(1));
    });
    addEventListener("beforeunload", () => this.write());
  }

  show(link: string, home: boolean): void {
    const leavesHome = this.wasHome && !home;
    this.wasHome = home;
    if (leavesHome && window === top && history.state !== "away" && link !== currentLink()) {
      this.write();
      history.pushState("away", "", addressOf(link));
    }
    this.wanted = link;
    if (!this.resting) this.write();
  }

  private write(): void {
    const link = this.wanted;
    this.wanted = undefined;
    if (link === undefined || link === currentLink()) return;
    try {
      history.replaceState(history.state, "", addressOf(link));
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
