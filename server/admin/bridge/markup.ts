/** The attributes that an element takes, and the same for each tag that it may hold. */
export interface Rule {
  attributes: string[];
  children?: Record<string, Rule>;
}

export const LINK = ["id", "name", "class", "href", "rel", "target", "onclick"];
export const BUTTON = ["id", "name", "class", "onclick", "type", "variant", "tone", "disabled", "loading"];

/** An unknown attribute is logged, and an unknown child throws. */
export function checkMarkup(element: Element, { attributes, children = {} }: Rule): void {
  for (const name of element.getAttributeNames()) {
    if (!attributes.includes(name) && !name.startsWith("data-"))
      console.error(`App Bridge does not know the attribute "${name}" of <${element.localName}>.`);
  }
  for (const child of element.children) {
    const rule = children[child.localName];
    if (!rule) throw new Error(`App Bridge does not allow <${child.localName}> in <${element.localName}>.`);
    checkMarkup(child, rule);
  }
}

/** An element that the admin draws. It hides itself with a style element, which a strict policy blocks. */
export class AdminElement extends HTMLElement {
  constructor() {
    super();
    const style = Object.assign(document.createElement("style"), { textContent: ":host { display: none }" });
    this.attachShadow({ mode: "open" }).append(style, document.createElement("slot"));
  }
}

const rules = new Map<string, Rule>();
const checked = new WeakMap<Element, string>();

export function define(tag: string, rule: Rule, base: typeof AdminElement = AdminElement): void {
  rules.set(tag, rule);
  customElements.define(tag, class extends base {});
}

/** Checks each of App Bridge's elements that is new or has changed. */
export function checkDocument(): void {
  for (const element of document.querySelectorAll([...rules.keys()].join())) {
    if (checked.get(element) === element.outerHTML) continue;
    checked.set(element, element.outerHTML);
    checkMarkup(element, rules.get(element.localName)!);
  }
}

/** Calls back after every change to the document. */
export function watchDocument(callback: () => void): void {
  new MutationObserver(callback).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
}
