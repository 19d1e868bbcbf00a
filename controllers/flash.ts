import { PolarisController } from "./support/core/controller.ts";

/**
 * For a flash that a redirect carries in its URL, where there are no cookies. It keeps the parameter out of the address
 * and the history, and brings an error that arrives into view.
 */
export class FlashController extends PolarisController {
  static override targets = ["banner"];

  override connect(): void {
    super.connect();
    const address = withoutFlash(location.href);
    if (address !== location.href) history.replaceState(history.state, "", address);

    // Turbo morphs a page and keeps its scroll position only if a form's redirect leads to the very same URL.
    this.connection.listen(document, "turbo:before-fetch-response", ({ detail }) => {
      const { response } = (detail as { fetchResponse: { response: Response } }).fetchResponse;
      const value = withoutFlash(response.url);
      if (value !== response.url) Object.defineProperty(response, "url", { value });
    });
    this.#keepErrorOnRefresh();
  }

  bannerTargetConnected(banner: HTMLElement): void {
    banner.scrollIntoView({ block: "nearest" });
  }

  /** A form's answer replaces the error. A broadcast that refreshes the page has no flash, and must not clear it. */
  #keepErrorOnRefresh(): void {
    let isAnswer = false;
    for (const name of ["turbo:submit-start", "turbo:render"])
      this.connection.listen(document, name, ({ type }) => (isAnswer = type !== "turbo:render"));
    this.connection.on("turbo:before-morph-element", (event) => {
      const { newElement } = event.detail as { newElement?: Element };
      if (event.target === this.element && !isAnswer && !newElement?.firstElementChild) event.preventDefault();
    });
  }
}

/** URLSearchParams would spell the rest of the query anew. */
function withoutFlash(url: string): string {
  return url.replace(/([?&])flash_token=[^&#]*(&?)/, (_, before: string, more: string) => (more ? before : ""));
}
