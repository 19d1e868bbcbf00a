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
  }

  bannerTargetConnected(banner: HTMLElement): void {
    banner.scrollIntoView({ block: "nearest" });
  }
}

/** URLSearchParams would spell the rest of the query anew. */
function withoutFlash(url: string): string {
  return url.replace(/([?&])flash_token=[^&#]*(&?)/, (_, before: string, more: string) => (more ? before : ""));
}
