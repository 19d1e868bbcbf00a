import { all } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";

const NEXT = "[data-polaris-next]";

/** Fills a list with the HTML that the root's `data-polaris-url` answers with, a page at a time. */
export class RemoteOptions {
  readonly #root: HTMLElement;
  readonly #onUpdate: (error?: Error) => void;
  #request?: Lifetime;
  #url = "";
  #isPausing = false;

  constructor(root: HTMLElement, onUpdate: (error?: Error) => void) {
    [this.#root, this.#onUpdate] = [root, onUpdate];
  }

  /** Drops the present options, and any request for others. A query waits for a pause in the typing. */
  search(query: string): void {
    const { polarisUrl, polarisParam = "query", polarisDebounce = 200 } = this.#root.dataset;
    if (!polarisUrl) return;
    const url = new URL(polarisUrl, document.baseURI);
    url.searchParams.set(polarisParam, query.trim());

    const end = this.#end;
    while (end.previousElementSibling?.matches(":not([data-polaris-before])")) end.previousElementSibling.remove();
    this.#load(url.href, query ? Number(polarisDebounce) : 0);
  }

  /** Asks for the next page, and says whether one is on its way. */
  more(): boolean {
    const next = this.#root.querySelector<HTMLElement>(NEXT);
    if (next && !this.#request) this.#load(new URL(next.dataset.polarisNext!, this.#url || document.baseURI).href);
    return Boolean(this.#request);
  }

  retry(): void {
    this.#load(this.#url);
  }

  /** Ends the wait for a pause in the typing. */
  hurry(): void {
    if (this.#isPausing) this.retry();
  }

  stop(): void {
    this.#isPausing = false;
    this.#request?.end();
    this.#request = undefined;
  }

  get #end(): HTMLElement {
    return this.#root.querySelector("[data-polaris-end]")!;
  }

  #load(url: string, delay = 0): void {
    this.stop();
    const request = (this.#request = new Lifetime());
    this.#url = url;
    for (const next of all(this.#root, NEXT)) next.remove();
    this.#show("loading");

    const finish = (result: DocumentFragment | Error): void => {
      if (request.signal.aborted) return;
      this.stop();
      if (result instanceof Error) return this.#show("failed", result);
      this.#end.before(result);
      this.#show("done");
    };
    this.#isPausing = delay > 0;
    request.after(delay, () => {
      this.#isPausing = false;
      fetchOptions(url, request.signal).then(finish, finish);
    });
  }

  #show(state: "loading" | "failed" | "done", error?: Error): void {
    this.#end.hidden = state !== "loading";
    this.#root.querySelector("[data-polaris-retry]")!.toggleAttribute("data-idle", state !== "failed");
    this.#onUpdate(error);
  }
}

async function fetchOptions(url: string, signal: AbortSignal): Promise<DocumentFragment> {
  const response = await window.fetch(url, { signal, headers: { Accept: "text/html" } });
  if (response.redirected) throw new Error(`${url} redirected to ${response.url}.`);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);

  const template = document.createElement("template");
  template.innerHTML = await response.text();
  const isStray = (node: Node): unknown =>
    node instanceof Element ? !node.matches("li") : node instanceof Text && node.data.trim();
  if ([...template.content.childNodes].some(isStray))
    throw new Error(`${url} must answer with options alone, without a layout.`);
  return template.content;
}
