import { all } from "../core/dom.ts";

type Render = (current: Element, incoming: Element) => void;

interface Turbo {
  session: { elementIsNavigatable(element: Element): boolean };
  navigator: { currentVisit?: { fail(): void } };
  morphChildren?: Render;
  morphBodyElements?: Render;
}

/** The detail of `turbo:before-render` and `turbo:before-frame-render`. */
export interface RenderDetail {
  newFrame?: Element;
  newBody?: Element;
  renderMethod?: string;
  render: Render;
  resume: () => void;
}

export function turbo(): Turbo | undefined {
  return (window as { Turbo?: Turbo }).Turbo;
}

/** Makes Turbo morph a page or frame that it was about to replace, and says whether that has changed anything. */
export function renderByMorph(detail: RenderDetail): boolean {
  const morph = detail.newFrame ? turbo()?.morphChildren : turbo()?.morphBodyElements;
  if (!morph || detail.renderMethod === "morph") return false;
  detail.render = (current, incoming) => {
    // Turbo puts each permanent element back where its placeholder is.
    for (const { content } of all<HTMLMetaElement>(incoming, "meta[name=turbo-permanent-placeholder]"))
      document.getElementById(content)?.remove();
    for (const element of all(incoming, "[autofocus]:not(dialog *)")) element.autofocus = false;
    morph(current, incoming);
  };
  return true;
}
