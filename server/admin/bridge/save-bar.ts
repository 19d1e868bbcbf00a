import type { SaveBar } from "../protocol.ts";
import { onChange, type Admin } from "./admin.ts";
import { ChangedForms } from "./changed-forms.ts";
import { controlOf } from "./controls.ts";
import { AdminElement, BUTTON, define, watchDocument } from "./markup.ts";

class SaveBarElement extends AdminElement {
  #showing = false;

  get showing(): boolean {
    return this.#showing;
  }

  get discardConfirmation(): boolean {
    return this.hasAttribute("discardConfirmation");
  }

  set discardConfirmation(asks: boolean) {
    this.toggleAttribute("discardConfirmation", asks);
  }

  show(): Promise<void> {
    return this.#set(true);
  }

  hide(): Promise<void> {
    return this.#set(false);
  }

  toggle(): Promise<void> {
    return this.#set(!this.#showing);
  }

  /** The admin hears of it through the document, so a bar that is hidden after its removal stays. */
  #set(showing: boolean): Promise<void> {
    if (showing !== this.#showing) {
      this.#showing = showing;
      this.dispatchEvent(new Event(showing ? "show" : "hide", { bubbles: true }));
    }
    return Promise.resolve();
  }
}

/** The admin's one save bar, which a `ui-save-bar` or a form with `data-save-bar` can show. */
export class SaveBars {
  readonly #admin: Admin;
  readonly #shown = new Set<SaveBarElement>();
  readonly #forms = new ChangedForms(() => this.#update());
  readonly #tell = onChange<SaveBar | null>(null, (bar) => this.#admin.call("saveBar", bar));

  constructor(admin: Admin) {
    this.#admin = admin;
    const rule = { attributes: ["id", "discardconfirmation"], children: { button: { attributes: BUTTON } } };
    define("ui-save-bar", rule, SaveBarElement);
    const follow = ({ type, target }: Event): void => {
      if (!(target instanceof SaveBarElement)) return;
      this.#shown[type === "show" ? "add" : "delete"](target);
      this.#update();
    };
    for (const type of ["show", "hide"]) document.addEventListener(type, follow);
    watchDocument(() => this.#update());
    admin.answer({ abandon: () => this.#abandon() });
  }

  get isShowing(): boolean {
    return this.#state !== null;
  }

  find(id: string): SaveBarElement {
    const element = document.getElementById(id);
    if (element instanceof SaveBarElement) return element;
    throw new Error(`There is no ui-save-bar with the id "${id}".`);
  }

  /** It never settles if the merchant stays. */
  async leaveConfirmation(): Promise<void> {
    if (!this.isShowing) return;
    if (await this.#admin.call("leaveConfirmation")) this.#abandon();
    else await new Promise(() => {});
  }

  get #state(): SaveBar | null {
    const element = [...this.#shown].at(-1);
    if (!element) return this.#forms.saveBar;
    return {
      save: controlOf(element.querySelector("button[variant=primary]")),
      discard: controlOf(element.querySelector("button:not([variant])")),
      discardConfirmation: element.discardConfirmation,
    };
  }

  #update(): void {
    this.#tell(this.#state);
  }

  #abandon(): void {
    for (const element of document.querySelectorAll<SaveBarElement>("ui-save-bar")) void element.hide();
    this.#shown.clear();
    this.#forms.resetAll();
    this.#update();
  }
}
