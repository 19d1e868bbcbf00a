/** Mounts markup that was written for another library, without a `data-controller`. */
import { AttributeObserver, type Application } from "@hotwired/stimulus";
import { Island } from "./island.ts";
import { readProps } from "./props.ts";
import { registries } from "./registry.ts";

const DIALECTS = {
  "react-rails": { name: "data-react-class", props: "data-react-props" },
  "data-component": { name: "data-component", props: "data-props" },
};

export type Dialect = keyof typeof DIALECTS;

/** A selector, which may match islands or what holds them; an element; or a list of them, as jQuery gives. */
type Scope = string | ParentNode | ArrayLike<ParentNode>;

class Adopter {
  readonly #application: Application;
  readonly #attributes: (typeof DIALECTS)[Dialect];
  readonly #islands = new WeakMap<Element, Island>();

  constructor(application: Application, dialect: Dialect) {
    this.#application = application;
    this.#attributes = DIALECTS[dialect];
  }

  start(): void {
    const { element: root } = this.#application;
    const { name, props } = this.#attributes;
    const mount = (element: Element): void => this.mount(element);

    new AttributeObserver(root, name, {
      elementMatchedAttribute: mount,
      elementAttributeValueChanged: mount,
      elementUnmatchedAttribute: (element) => this.#islands.get(element)?.release(),
    }).start();
    new MutationObserver((records) => new Set(records.map(({ target }) => target as Element)).forEach(mount)).observe(
      root,
      { subtree: true, attributeFilter: [props] },
    );
  }

  mount(element: Element): void {
    if (!element.isConnected || !this.#claims(element)) return;
    if (!this.#islands.has(element)) this.#islands.set(element, this.#islandFor(element));
    this.#islands.get(element)!.render();
  }

  unmount(element: Element): void {
    this.#islands.get(element)?.unmount();
  }

  /** Other libraries write `data-component` too, so without `data-props` only a registered name is an island. */
  #claims(element: Element): boolean {
    const { name, props } = this.#attributes;
    const component = element.getAttribute(name);
    if (component === null) return false;
    if (name !== "data-component" || element.hasAttribute(props)) return true;

    const { components } = registries.get(this.#application)!;
    const registered = [component, component.split(".")[0]!].some((key) => Object.hasOwn(components, key));
    return registered && !element.parentElement?.closest("[data-polaris-island]");
  }

  #islandFor(element: Element): Island {
    const { name, props } = this.#attributes;
    return new Island(element, {
      application: this.#application,
      name: () => element.getAttribute(name) ?? "",
      describe: () => ({
        ...registries.get(this.#application)!,
        props: readProps(element, props),
        hydrate: Boolean(element.getAttribute("data-hydrate")),
      }),
      recognises: (incoming) => incoming.hasAttribute(name),
      report: (verb, detail) =>
        element.dispatchEvent(new CustomEvent(`polaris-react:${verb}`, { bubbles: true, detail })),
    });
  }
}

const adopted = new WeakMap<Application, Set<Dialect>>();
let reactRails: Adopter | undefined;

export function adopt(application: Application, dialect: Dialect): void {
  if (!Object.hasOwn(DIALECTS, dialect))
    throw new Error(`registerReact cannot adopt "${dialect}". Allowed: ${Object.keys(DIALECTS).join(", ")}.`);
  const dialects = adopted.get(application) ?? new Set();
  if (dialects.has(dialect)) return;
  adopted.set(application, dialects.add(dialect));

  const adopter = new Adopter(application, dialect);
  if (dialect === "react-rails") {
    reactRails = adopter;
    Object.assign(window, { ReactRailsUJS });
  }
  // An element that the parser has not finished holds only a part of its placeholder.
  if (document.readyState !== "loading") adopter.start();
  else document.addEventListener("DOMContentLoaded", () => adopter.start(), { once: true });
}

/** For code that still calls react-rails. Islands mount and unmount by themselves, so calling twice is harmless. */
export const ReactRailsUJS = {
  mountComponents: (scope?: Scope): void => find(scope).forEach((element) => reactRails!.mount(element)),
  unmountComponents: (scope?: Scope): void => find(scope).forEach((element) => reactRails!.unmount(element)),
};

function find(scope: Scope = document): Element[] {
  if (!reactRails) throw new Error('ReactRailsUJS needs registerReact(application, { adopt: ["react-rails"] }).');
  const selector = `[${DIALECTS["react-rails"].name}]`;
  const roots = typeof scope === "string" ? document.querySelectorAll(scope) : scope instanceof Node ? [scope] : scope;
  // As an event listener, it is given the event.
  return (scope instanceof Event ? [document] : Array.from(roots)).flatMap((root) => [
    ...(root instanceof Element && root.matches(selector) ? [root] : []),
    ...root.querySelectorAll(selector),
  ]);
}
