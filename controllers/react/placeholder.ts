/** The server's HTML of an island. While React is there it waits in a template, where a copy of the page keeps it. */
export class Placeholder {
  readonly #container: Element;
  readonly #template: HTMLTemplateElement;

  constructor(container: Element) {
    this.#container = container;
    this.#template =
      container.querySelector(":scope > template[data-polaris-placeholder]") ?? document.createElement("template");
    this.#template.dataset.polarisPlaceholder = "";
  }

  copyFrom(source: Element): void {
    this.#template.content.replaceChildren(...source.cloneNode(true).childNodes);
  }

  stow(): void {
    const { childElementCount, textContent } = this.#template.content;
    if (childElementCount > 0 || textContent.trim()) this.#container.append(this.#template);
  }

  restore(): void {
    this.#container.replaceChildren(this.#template.content);
  }
}
