import type { Connection } from "../core/connection.ts";
import { watchSubmissions } from "./dialog-forms.ts";
import { closest, firstControl } from "../core/dom.ts";
import { returnFocus, wrapTab } from "../core/focus.ts";
import { addLayer, keepClicksInside } from "./layers.ts";
import { Lifetime } from "../core/lifetime.ts";
import { drawWhereHidden } from "./unhide.ts";

export type DialogCloseReason = "action" | "backdrop" | "escape" | "submit";

/** What a `Dialog` needs from the controller that owns it. */
export interface DialogOwner {
  root: HTMLElement;
  connection: Connection;
  findDialog: () => HTMLDialogElement;
  /** Whether the server's latest markup says that it is open. */
  sentOpen: () => boolean;
  allows: (verb: string, detail?: object) => boolean;
  report: (verb: string, detail?: object) => void;
}

/** Marks markup that has been live, so that the copy which Back restores starts closed. */
const SEEN = "data-polaris-seen";
/** Asks the stylesheet to keep the room of the page's scrollbar while the page is locked. */
const GUTTER = "data-polaris-gutter";

/** Names the dialog that has just been replaced by the answer to its failed form. */
let replaced: string | undefined;

/** The behaviour that modals and sheets share, on top of a native `<dialog>`. */
export class Dialog {
  readonly #owner: DialogOwner;
  #element: HTMLDialogElement;
  /** Lasts as long as the dialog is open. */
  #shown?: Lifetime;
  /** What had focus when a script called the element's own `showModal`. */
  #focusedBefore: Element | null = null;

  constructor(owner: DialogOwner) {
    const { root, connection } = (this.#owner = owner);
    const dialog = (this.#element = owner.findDialog());
    const resumes = replaced === this.#name;
    const opensNow = resumes || dialog.matches(":modal") || (owner.sentOpen() && !root.hasAttribute(SEEN));
    root.toggleAttribute(SEEN, true);
    // A copied or moved dialog is still open, but no longer modal.
    if (!dialog.matches(":modal")) dialog.close();

    connection.listen(document, "click", (event) => this.#obey(event));
    connection.on("focusin", ({ relatedTarget }) => this.isOpen || (this.#focusedBefore = relatedTarget as Element));
    connection
      .own(new MutationObserver(() => this.#follow()))
      .observe(root, { subtree: true, attributeFilter: ["open"] });
    connection.onEnd(() => this.#shown?.end());
    this.#surviveMorphs();

    if (opensNow && !connection.isPreview) this.open();
    if (resumes) for (const entrance of dialog.getAnimations()) entrance.finish();
  }

  get isOpen(): boolean {
    return this.#shown !== undefined;
  }

  open(opener = document.activeElement): void {
    if (this.isOpen) return;
    const dialog = (this.#element = this.#owner.findDialog());
    if (!this.#owner.allows("open")) return dialog.close();

    const shown = (this.#shown = new Lifetime());
    dialog.toggleAttribute(GUTTER, innerWidth > document.documentElement.clientWidth);
    if (!dialog.matches(":modal")) {
      dialog.open = false;
      dialog.showModal();
    }
    shown.onEnd(() => {
      this.#shown = undefined;
      dialog.close();
      returnFocus(opener, `[commandfor="${CSS.escape(dialog.id)}"]`);
    });

    drawWhereHidden(shown, dialog);
    keepClicksInside(shown, dialog);
    this.#holdFocus(shown);
    this.#closeOnRequest(shown);
    this.#closeOnSuccess(shown);
    this.#owner.report("opened");
  }

  close(reason: DialogCloseReason): void {
    if (this.isOpen && this.#owner.allows("close", { reason })) this.#end(reason);
  }

  /** What tells this dialog from others in a new rendering of the page, where a generated id differs. */
  get #name(): string {
    const dialog = this.#element;
    const form = dialog.querySelector("form") ?? dialog.closest("form");
    return (dialog.id.startsWith("polaris-auto-") && form?.getAttribute("action")) || dialog.id;
  }

  #end(reason: DialogCloseReason): void {
    this.#shown?.end();
    this.#owner.report("closed", { reason });
  }

  /** Carries out a button's `command` in the browser's place, since some lack it and none asks before closing. */
  #obey(event: Event): void {
    const button = closest<HTMLButtonElement>(event, "[commandfor], a, button");
    if (!button || event.defaultPrevented || (button.form && button.type === "submit")) return;
    const { root } = this.#owner;
    const isActivator = root !== this.#element && root.contains(button) && button === firstControl(root);
    if (!isActivator && button.getAttribute("commandfor") !== this.#element.id) return;

    const command = button.getAttribute("command") ?? "show-modal";
    if (command === "show-modal") this.open(button);
    else if (command.endsWith("close")) this.close("action");
    else return;
    event.preventDefault();
  }

  /** A script or a form with `method="dialog"` may open or close the element itself. */
  #follow(): void {
    if (this.#element.open) this.open(this.#focusedBefore);
    else if (this.isOpen) this.#end("action");
  }

  #surviveMorphs(): void {
    const { connection, sentOpen } = this.#owner;
    let [wasSentOpen, isRefresh] = [sentOpen(), false];
    connection.keepOnMorph(
      (element, name) => name === SEEN || (element === this.#element && ["open", GUTTER].includes(name)),
    );
    connection.beforeMorph(() => {
      [wasSentOpen, isRefresh] = [sentOpen(), false];
      // A morph that moves the dialog takes it out of the top layer.
      queueMicrotask(() => {
        if (connection.signal.aborted) return;
        if (this.isOpen && !this.#element.matches(":modal")) this.#end("action");
        // A refresh that repeats `open` does not bring back what the user has closed.
        if (sentOpen() && !(wasSentOpen && isRefresh)) this.open();
      });
    });
    connection.listen(document, "turbo:morph", () => (isRefresh = true));
  }

  #holdFocus(shown: Lifetime): void {
    const dialog = this.#element;
    const own = (selector: string): HTMLElement | null => dialog.querySelector(`${selector}:not(:scope dialog *)`);
    /** From a refused submission until its errors arrive. */
    let refused = false;
    const focus = (): void => {
      const invalid = own("[aria-invalid=true]");
      if (invalid) refused = false;
      dialog.focus();
      (invalid ?? own("[autofocus]"))?.focus();
    };
    // It waits a task, because the body is also active while focus moves from one control to the next.
    const check = (): void =>
      shown.after(
        0,
        () => (document.activeElement === document.body || (refused && own("[aria-invalid=true]"))) && focus(),
      );
    focus();
    wrapTab(shown, dialog);

    shown.listen(dialog, "input", () => (refused = false));
    shown.listen(dialog, "turbo:submit-end", ({ detail }) => {
      if ((refused = !(detail as { success?: boolean }).success)) check();
    });
    // A frame or a stream may replace the control that has focus, or the dialog itself.
    const observer = new MutationObserver(() => (dialog.isConnected ? check() : shown.end()));
    shown.own(observer).observe(this.#owner.root, { subtree: true, childList: true });
  }

  #closeOnRequest(shown: Lifetime): void {
    const dialog = this.#element;
    addLayer(shown, () => this.close("escape"));
    shown.listen(dialog, "cancel", (event) => {
      if (event.target !== dialog) return;
      event.preventDefault();
      this.close("escape");
    });

    const isOnBackdrop = ({ target, clientX: x, clientY: y }: MouseEvent): boolean => {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      return target === dialog && (x < left || x > right || y < top || y > bottom);
    };
    // A press that dismisses a popover, or a drag that selects text, leaves the dialog open.
    let pressed = false;
    const onPress = (event: MouseEvent): void => {
      pressed = isOnBackdrop(event) && !dialog.querySelector(".Polaris-Popover__PopoverOverlay:popover-open");
    };
    shown.listen(window, "pointerdown", onPress, { capture: true });
    shown.listen(dialog, "click", (event) => pressed && isOnBackdrop(event) && this.close("backdrop"));
  }

  #closeOnSuccess(shown: Lifetime): void {
    const { connection } = this.#owner;
    const hasFailed = watchSubmissions(shown, connection, this.#element, () => this.close("submit"));
    shown.onEnd(() => {
      if (!hasFailed() || !connection.signal.aborted) return;
      replaced = this.#name;
      setTimeout(() => (replaced = undefined));
    });
  }
}
