import { adminApi } from "./support/admin/app-bridge.ts";
import { AdminSaveBar, clickPastSaveBar } from "./support/admin/save-bar.ts";
import { PolarisController } from "./support/core/controller.ts";
import { all, setAttribute } from "./support/core/dom.ts";
import { returnFocus } from "./support/core/focus.ts";
import { SAVE } from "./support/forms/destination.ts";
import { Draft } from "./support/forms/draft.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { fingerprint, resetForm } from "./support/forms/form-values.ts";
import { LeavingGuard, visit } from "./support/forms/leaving.ts";
import { forgetAnswer, savedIn, Saving, UNKNOWN } from "./support/forms/saving.ts";
import type { Submission } from "./support/forms/submission.ts";
import { followSubmissions } from "./support/forms/submissions.ts";
import { showErrorPage } from "./support/overlays/error-page.ts";

/** How long fields get to follow a reset. */
const RESET_TIME = 100;

export class ContextualSaveBarController extends PolarisController {
  static override afterLoad = keepEditsOnMorph;
  static override targets = ["save", "discard", "status", "dialog"];
  static override values = { form: String, saved: String, confirm: Boolean, guard: { type: Boolean, default: true } };

  declare formValue: string;
  declare savedValue: string;
  declare confirmValue: boolean;
  declare guardValue: boolean;

  /** The form that `savedValue` describes. */
  #tracked?: HTMLFormElement | null;
  #saving?: Saving;
  #admin?: AdminSaveBar;
  #shown = false;
  #confirmed = false;
  #focusedBefore: Element | null = null;
  /** The visit that waits for the dialog's answer. */
  #leave?: () => void;

  override connect(): void {
    super.connect();
    const { connection } = this;
    const form = (this.#tracked = this.#form);
    const sync = connection.batched(() => this.#sync());
    if (this.formValue && !form) throw new Error(`${this.identifier} finds no form with the id "${this.formValue}".`);

    for (const name of ["input", "change"]) connection.listen(document, name, sync);
    connection.listen(document, "reset", () => connection.after(0, sync));
    connection.listen(window, "pageshow", sync);
    connection.afterMorph(sync);
    connection.on("close", () => (this.#leave = undefined), { capture: true });
    connection.listen(document, "focusin", ({ target }) => {
      if (this.#form?.contains(target as Node) && !this.element.contains(target as Node))
        this.#focusedBefore = target as Element;
    });
    connection.onEnd(() => (this.#shown = false));
    const guards = (): boolean => !!form && this.guardValue && this.#wouldLose;
    this.#admin = adminApi("saveBar") && new AdminSaveBar(connection, () => this.#adminBar, guards);
    // Other controllers may still prepare their fields, so the first look waits for them.
    sync();
    if (!form) return;

    connection.own(new MutationObserver(sync)).observe(form.parentNode!, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["value", "disabled"],
    });
    this.#followServer(sync);
    this.#awaitCustomFields(form, sync);
    this.#protect();
  }

  save(): void {
    clickPastSaveBar(this.part("save"));
  }

  /** Resets the form, after asking if it is set to. A link or a submit button does its own work instead. */
  discard(event?: Event): void {
    const button = this.optionalPart("discard");
    const ownWork = event?.currentTarget === button && button?.matches("a, [type=submit]");
    if (this.confirmValue && !this.#confirmed) this.#ask();
    else if (!this.#saving?.isUnderWay && this.allows("discard")) {
      if (ownWork) return this.#letLeave();
      this.#reset();
    }
    event?.preventDefault();
  }

  /** The answer yes, from the kit's dialog or the admin's. */
  confirm(): void {
    const leave = this.#leave;
    this.part<HTMLDialogElement>("dialog").close();
    this.#confirmed = true;
    if (leave) leave();
    else clickPastSaveBar(this.part("discard"));
    this.#confirmed = false;
  }

  get #form(): HTMLFormElement | null {
    return this.formValue ? document.querySelector(`form#${CSS.escape(this.formValue)}`) : this.element.closest("form");
  }

  get #adminBar(): HTMLElement {
    return this.element.querySelector("ui-save-bar")!;
  }

  get #isDirty(): boolean {
    const form = this.#form;
    return form ? fingerprint(form) !== this.savedValue : !this.formValue;
  }

  get #wouldLose(): boolean {
    return !this.#confirmed && !this.#admin?.isAbandoned && this.#isDirty;
  }

  #protect(): void {
    const { connection } = this;
    const findForm = (): HTMLFormElement | null => this.#form;
    const isDirty = (): boolean => this.#wouldLose;
    const saving = (this.#saving = new Saving(connection, {
      findForm,
      saved: () => this.savedValue,
      onChange: (submission, saved) => this.#onSave(submission, saved),
    }));
    new LeavingGuard(connection, {
      findForm,
      applies: () => this.guardValue && isDirty(),
      ask: (leave) => this.#ask(leave),
    });
    const draft = new Draft(connection, {
      findForm,
      isDirty,
      isMergeable: () => fingerprint(this.#form!, true) === this.savedValue,
      hasAll: (submission) => saving.hasAll(submission),
      showErrorPage: (html) => showErrorPage(connection, html, all(this.part("dialog"), "[command=close]").at(-1)!),
    });
    connection.keepOnMorph((element) => element === this.element && draft.isShielded);
    // App Bridge would have the browser ask before any form that unloads the page, even a save.
    followSubmissions(connection, { start: ({ by }) => by === "browser" && this.#admin?.withdraw() });
  }

  #onSave({ outcome, response }: Submission, saved?: string): void {
    if (saved) this.savedValue = saved;
    this.#sync();
    // A question that was asked during the save has lost its reason.
    if (saved && this.#leave) this.part<HTMLDialogElement>("dialog").close();
    if (outcome === "failed") this.report("failed", { status: response?.status });
  }

  /** What the server renders is what is saved. */
  #followServer(sync: () => void): void {
    for (const name of ["turbo:morph-element", "turbo:frame-load"]) {
      this.connection.listen(document, name, ({ target }) => {
        const form = this.#form;
        const morphed = name === "turbo:morph-element" && target === form && !form?.contains(this.element);
        const loaded = name === "turbo:frame-load" && !this.#shown && form?.contains(target as Node);
        if (morphed || loaded) this.savedValue = "";
        if (target === form || loaded) sync();
      });
    }
  }

  /** A custom element has no value until it is defined, and the one that it then has is no edit. */
  #awaitCustomFields(form: HTMLFormElement, sync: () => void): void {
    for (const name of new Set(all(form, "[name]:not(:defined)").map(({ localName }) => localName))) {
      void customElements.whenDefined(name).then(() => {
        if (this.savedValue !== UNKNOWN) this.savedValue = "";
        sync();
      }, sync);
    }
  }

  #ask(leave?: () => void): void {
    if (this.#admin && leave) return this.#admin.ask(leave);
    this.#leave = leave;
    this.part<HTMLDialogElement>("dialog").showModal();
  }

  #letLeave(): void {
    const form = this.#form;
    if (form) this.savedValue = fingerprint(form);
    this.#sync();
  }

  #reset(): void {
    const form = this.#form;
    if (form) resetForm(form);
    this.report("discarded");
    // A reset cannot bring back removed rows, or the values from before a failed save. The server can.
    const saved = this.savedValue;
    this.connection.after(RESET_TIME, () => {
      const isOvertaken = this.#saving?.isUnderWay || this.savedValue !== saved;
      if (!form || isOvertaken || fingerprint(form, true) === saved) return;
      this.#letLeave();
      forgetAnswer();
      const frame = form.closest<HTMLElement & { reload: () => void }>("turbo-frame[src]");
      if (frame) frame.reload();
      else visit(location.href.split("#")[0]!, { action: "replace" });
    });
  }

  #sync(): void {
    const form = this.#form;
    if (form && (!this.savedValue || form !== this.#tracked)) {
      this.savedValue = savedIn(form);
      this.#tracked = form;
    }
    // Whichever of its buttons submits, the answer is what is saved.
    for (const name of ["save", "discard"]) for (const button of this.parts(name)) setAttribute(button, SAVE, "");

    const admin = this.#admin;
    const shown = this.#isDirty;
    const saving = !!this.#saving?.isUnderWay;
    // Its buttons are about to go. After a tap, focus on a field would bring up the screen's keyboard.
    if ((saving || !shown) && this.element.querySelector(":focus-visible")) returnFocus(this.#focusedBefore);
    setAttribute(this.element, "data-state", admin || !shown ? "hidden" : saving ? "saving" : "shown");
    for (const button of all(this.#adminBar, "button")) {
      const isSave = button.hasAttribute("variant");
      const own = this.part(isSave ? "save" : "discard");
      button.toggleAttribute("loading", (saving && isSave) || own.ariaBusy === "true");
      button.toggleAttribute("disabled", (saving && !isSave) || (!saving && own.matches(".Polaris-Button--disabled")));
    }
    admin?.toggle(shown);

    if (shown === this.#shown) return;
    this.#shown = shown;
    const status = this.part("status");
    status.textContent = shown && !admin && !this.connection.isPreview ? status.dataset.message! : "";
    this.report(shown ? "shown" : "hidden");
  }
}
