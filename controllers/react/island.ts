import type { Application } from "@hotwired/stimulus";
import { setAttribute } from "../support/core/dom.ts";
import { Lifetime } from "../support/core/lifetime.ts";
import { Placeholder } from "./placeholder.ts";
import type { IslandRoot } from "./root.ts";
import type { Description } from "./types.ts";

const STATE = "data-polaris-island";
type State = "loading" | "mounted" | "failed" | "unmounted";

/** What an island asks of the controller or the adopted markup that it serves. */
export interface IslandHost {
  application: Application;
  name(): string;
  /** May throw, for props that cannot be read. */
  describe(): Omit<Description, "name"> & { hydrate?: boolean; idPrefix?: string };
  /** Whether the element that a morph pairs with the container is still such an island. */
  recognises(incoming: Element): boolean;
  report(verb: "mounted" | "unmounted" | "error", detail: object): void;
}

const islands = new WeakMap<Element, Island>();

/** One React root in one element, through everything that Turbo does to the element. */
export class Island {
  readonly container: Element;
  /** False for markup that has held React before, such as a page from Turbo's cache. */
  readonly isFresh: boolean;
  readonly #host: IslandHost;
  readonly #placeholder: Placeholder;
  #life?: Lifetime;
  #leaving?: Lifetime;
  #root?: IslandRoot;
  #name = "";
  #state?: State;
  #outdated = false;

  constructor(container: Element, host: IslandHost) {
    islands.get(container)?.unmount();
    islands.set(container, this);
    this.container = container;
    this.isFresh = !container.hasAttribute(STATE);
    this.#host = host;
    this.#placeholder = new Placeholder(container);
    // Turbo sometimes copies a page before its controllers disconnect, and the copy then holds React's output.
    if (container.getAttribute(STATE) === "mounted") this.#placeholder.restore();
    if (!this.isFresh) this.#enter("unmounted");
  }

  /** Mounts the component, or gives the mounted one its current props. */
  render(): void {
    this.#leaving?.end();
    if (this.#name !== this.#host.name()) this.unmount();
    if (!this.#life) return void this.#mount();
    // An update would make React give up a hydration that is under way.
    this.#outdated = this.#state !== "mounted";
    if (this.#outdated) return;

    try {
      this.#root!.render({ ...this.#host.describe(), name: this.#name });
    } catch (error) {
      this.#report(error);
    }
  }

  /** Unmounts, unless the element is only being moved, or carried to the next page, and renders again at once. */
  release(): void {
    const permanent = this.container.closest("[data-turbo-permanent], [data-turbolinks-permanent]");
    if (!permanent && !this.container.isConnected) return this.unmount();

    this.#leaving?.end();
    this.#leaving = new Lifetime();
    if (permanent) this.#leaving.after(0, () => this.unmount());
    else this.#leaving.batched(() => this.unmount())();
  }

  unmount(): void {
    if (!this.#life) return;
    const wasMounted = this.#state === "mounted";
    this.#life.end();
    this.#root?.unmount();
    if (this.#root) this.#placeholder.restore();
    this.#life = this.#root = undefined;
    this.#enter("unmounted");
    if (wasMounted) this.#host.report("unmounted", { component: this.#name });
  }

  async #mount(): Promise<void> {
    const life = (this.#life = new Lifetime());
    const untouched = !this.#state;
    const fail = (error: unknown): void => {
      if (life.signal.aborted) return;
      this.unmount();
      this.#enter("failed");
      this.#report(error);
    };
    this.#name = this.#host.name();
    this.#enter("loading");
    life.listen(this.container, "turbo:before-morph-element", (event) => this.#morph(event));

    try {
      const { startRoot } = await import("./root.ts");
      if (life.signal.aborted) return;

      const { hydrate, idPrefix, ...description } = this.#host.describe();
      this.#outdated = false;
      this.#placeholder.copyFrom(this.container);
      this.#root = startRoot(
        this.container,
        { ...description, name: this.#name },
        {
          hydrate: hydrate && untouched,
          idPrefix,
          onCommit: life.batched(() => this.#committed()),
          // React cannot unmount a root while it commits.
          onError: (error) => queueMicrotask(() => fail(error)),
        },
      );
    } catch (error) {
      fail(error);
    }
  }

  #committed(): void {
    this.#placeholder.stow();
    this.#enter("mounted");
    if (this.#outdated) this.render();
    this.#host.report("mounted", { component: this.#name });
  }

  /** Takes the server's attributes and placeholder from a morph, and keeps the morph away from what React drew. */
  #morph(event: CustomEvent): void {
    const { newElement } = event.detail as { newElement?: Element };
    if (event.target !== this.container || event.defaultPrevented || !newElement) return;
    if (!this.#host.recognises(newElement)) return this.unmount();

    newElement.setAttribute(STATE, this.#state!);
    if (!this.#root) return;
    event.preventDefault();
    morphAttributes(this.container, newElement);
    this.#placeholder.copyFrom(newElement);
    if (this.#state === "mounted") this.#placeholder.stow();
  }

  #enter(state: State): void {
    setAttribute(this.container, STATE, (this.#state = state));
  }

  #report(cause: unknown): void {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const error = new Error(`React island "${this.#name}": ${reason}`, { cause });
    this.#host.application.handleError(error, "Error in a React island", { element: this.container });
    this.#host.report("error", { component: this.#name, error });
  }
}

/** What Turbo would do to the attributes, with its event, so that other controllers can still keep their own. */
function morphAttributes(element: Element, incoming: Element): void {
  for (const attributeName of new Set([...incoming.getAttributeNames(), ...element.getAttributeNames()])) {
    const value = incoming.getAttribute(attributeName);
    const detail = { attributeName, mutationType: value === null ? "remove" : "update" };
    const event = new CustomEvent("turbo:before-morph-attribute", { bubbles: true, cancelable: true, detail });
    if (element.dispatchEvent(event)) setAttribute(element, attributeName, value);
  }
}
