import { Lifetime, type EventFor } from "./lifetime.ts";

/** The time from a controller's `connect` to its `disconnect`, with what it takes to live through Turbo's morphs. */
export class Connection extends Lifetime {
  /** True on the cached copy that Turbo shows while it loads the real page. Do not move focus or announce there. */
  readonly isPreview = document.documentElement.matches("[data-turbo-preview], [data-turbolinks-preview]");
  readonly #root: HTMLElement;

  constructor(root: HTMLElement) {
    super();
    this.#root = root;
    if (root.dataset.polarisId?.startsWith("polaris-auto-")) this.beforeMorph((incoming) => this.#keepId(incoming));
  }

  /** Listens on the controller's element. */
  on<Name extends string>(
    name: Name,
    listener: (event: EventFor<Name>) => void,
    options?: AddEventListenerOptions,
  ): void {
    this.listen(this.#root, name, listener, options);
  }

  /** Runs before a morph changes the controller's element, with the element that the server sent. */
  beforeMorph(callback: (incoming: HTMLElement) => void): void {
    this.on("turbo:before-morph-element", ({ target, detail }) => {
      const { newElement } = detail as { newElement?: HTMLElement };
      if (target === this.#root && newElement) callback(newElement);
    });
  }

  /** Shields attributes that the browser owns. For `value`, `checked` and `selected` that covers the property too. */
  keepOnMorph(keeps: (element: HTMLElement, attribute: string) => boolean): void {
    this.on("turbo:before-morph-attribute", (event) => {
      const { attributeName } = event.detail as { attributeName: string };
      if (keeps(event.target as HTMLElement, attributeName)) event.preventDefault();
    });
  }

  /** Runs once after a page, frame or stream morph has touched anything inside. `connect` does not run again. */
  afterMorph(callback: () => void): void {
    this.on("turbo:morph-element", this.batched(callback));
  }

  /**
   * A partial without an id or name gets a random id on every render, and a morph replaces elements whose ids
   * differ. Giving the incoming markup the id that the page already has keeps them.
   */
  #keepId(incoming: HTMLElement): void {
    const [id, incomingId] = [this.#root.dataset.polarisId, incoming.dataset.polarisId];
    if (!id || !incomingId?.startsWith("polaris-auto-")) return;

    for (const element of [incoming, ...incoming.querySelectorAll("*")]) {
      for (const attribute of element.attributes) {
        if (attribute.value.includes(incomingId)) attribute.value = attribute.value.replaceAll(incomingId, id);
      }
    }
  }
}
