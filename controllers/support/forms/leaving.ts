import type { Lifetime } from "../core/lifetime.ts";

interface Navigator {
  visit: (url: string, options?: { action: "replace" }) => void;
}

/** Goes to an address with Turbo or Turbolinks where there is one. */
export function visit(url: string, options?: { action: "replace" }): void {
  const { Turbo, Turbolinks } = window as { Turbo?: Navigator; Turbolinks?: Navigator };
  const navigator = Turbo ?? Turbolinks;
  if (navigator) navigator.visit(url, options);
  else location.assign(url);
}

/**
 * Holds back visits while `applies`, and passes `ask` the function that carries one out after all. When the whole
 * page unloads, only the browser can ask.
 */
export function guardLeaving(lifetime: Lifetime, applies: () => boolean, ask: (leave: () => void) => void): void {
  let clicked = false;
  lifetime.listen(document, "turbo:click", () => (clicked = true));
  lifetime.listen(window, "beforeunload", (event) => applies() && event.preventDefault());

  let allowed = false;
  const onVisit = (event: CustomEvent & { data?: unknown }): void => {
    const { url } = (event.detail ?? event.data) as { url: string };
    // A refresh that morphs keeps what has been typed.
    const morphs =
      !clicked && url === location.href && document.querySelector("meta[name=turbo-refresh-method][content=morph]");
    clicked = false;
    if (allowed || morphs || event.defaultPrevented || !applies()) return;
    event.preventDefault();
    ask(() => {
      allowed = true;
      visit(url);
      allowed = false;
    });
  };
  for (const name of ["turbo:before-visit", "turbolinks:before-visit"]) lifetime.listen(document, name, onVisit);
}
