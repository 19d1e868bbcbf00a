import { fingerprint } from "./form-values.ts";
import type { Lifetime } from "../core/lifetime.ts";

/** The action of the form whose submission has just failed. The answer may replace the form and its controllers. */
let rejected: string | null | undefined;

/** Says, once, whether the server has rendered this form with values that it did not save. */
export function wasRejected(form: HTMLFormElement): boolean {
  if (rejected !== form.getAttribute("action")) return false;
  forgetRejection();
  return true;
}

export function forgetRejection(): void {
  rejected = undefined;
}

/** Follows a form's submissions, with Turbo or without, and blocks a second one or a reset meanwhile. */
export class Saving {
  /** The fingerprint of what is on its way. */
  #sent?: string;

  /** `onChange` runs when a submission starts or ends, and after a success it gets the fingerprint of what was saved. */
  constructor(lifetime: Lifetime, findForm: () => HTMLFormElement | null, onChange: (saved?: string) => void) {
    const listen = (name: string, listener: (event: CustomEvent) => void, capture = false): void =>
      lifetime.listen(window, name, (event) => event.target === findForm() && listener(event), { capture });
    const start = (): void => {
      this.#sent = fingerprint(findForm()!);
      onChange();
    };
    const end = (saved?: string): void => {
      this.#sent = undefined;
      onChange(saved);
    };

    for (const name of ["submit", "reset"]) listen(name, (event) => this.isUnderWay && event.preventDefault(), true);
    // By the time it reaches the window, Turbo or a script has taken over any submit that it wants.
    listen("submit", ({ defaultPrevented }) => defaultPrevented || findForm()!.getAttribute("target") || start());
    listen("turbo:submit-start", start);
    listen("turbo:submit-end", ({ detail }) => {
      const { success, fetchResponse } = detail as { success?: boolean; fetchResponse?: object };
      rejected = fetchResponse && !success ? findForm()!.getAttribute("action") : undefined;
      document.addEventListener("turbo:visit", forgetRejection, { once: true });
      end(success ? this.#sent : undefined);
    });
    lifetime.listen(window, "pageshow", () => end());
  }

  get isUnderWay(): boolean {
    return this.#sent !== undefined;
  }
}
