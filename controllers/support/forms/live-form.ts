import type { Connection } from "../core/connection.ts";
import { endCopiedBusyState } from "./filter-history.ts";
import { Lifetime } from "../core/lifetime.ts";
import { renderByMorph, type RenderDetail, turbo } from "./morphing.ts";
import type { Submission } from "./submission.ts";
import { followSubmissions } from "./submissions.ts";

/** Marks a form that has been live. The copy that Back restores holds the values of the page that came after it. */
const SEEN = "data-polaris-seen";

/**
 * A GET form that submits itself while the user goes on working in it. Turbo's answer is morphed into the frame or
 * page, so focus, the caret, open overlays and newer input all stay.
 */
export class LiveForm {
  readonly #connection: Connection;
  readonly #form: HTMLFormElement;
  #waiting?: Lifetime;
  #submission?: Submission;
  #answered = false;
  /** Whether a link or another form beside the fields, such as a saved view, has started what loads next. */
  #navigating = false;
  #sent: string;
  /** The field whose typing made the current history entry. */
  #typedIn?: Element;

  constructor(connection: Connection, form: HTMLFormElement) {
    [this.#connection, this.#form] = [connection, form];
    const reset = (): void => HTMLFormElement.prototype.reset.call(form);
    if (form.hasAttribute(SEEN)) reset();
    form.toggleAttribute(SEEN, true);
    this.#sent = this.#query;
    endCopiedBusyState(form);

    connection.keepOnMorph((element, name) => element === form && [SEEN, "data-turbo-action"].includes(name));
    connection.afterMorph(() => this.isBusy || (this.#sent = this.#query));
    connection.listen(window, "pageshow", (event) => (event as unknown as PageTransitionEvent).persisted && reset());
    connection.listen(window, "popstate", () => this.#cancel());
    connection.listen(document, "turbo:click", () => this.#cancel());
    connection.onEnd(() => this.#cancel());
    this.#followSubmissions();
  }

  /** Whether the form holds input that the server has yet to answer. */
  get isBusy(): boolean {
    return Boolean(this.#waiting ?? this.#submission);
  }

  /** False where a submission loads a new page, which would take the field from under someone who is typing. */
  get keepsPage(): boolean {
    return Boolean(turbo()?.morphChildren && turbo()?.session.elementIsNavigatable(this.#form));
  }

  /** Submits after a pause, if anything differs by then. Typing on in one field adds no further history entry. */
  submitAfter(delay: number, typedIn?: Element): void {
    this.#cancel();
    this.#waiting = new Lifetime();
    this.#waiting.after(delay, () => {
      this.#cancel();
      if (this.#query === this.#sent) return;
      this.#form.dataset.turboAction = typedIn && typedIn === this.#typedIn ? "replace" : "advance";
      this.#typedIn = typedIn;
      this.#form.requestSubmit();
    });
  }

  get #query(): string {
    return JSON.stringify([...new FormData(this.#form)]);
  }

  #cancel(): void {
    this.#waiting?.end();
    this.#waiting = undefined;
  }

  #followSubmissions(): void {
    const [connection, form] = [this.#connection, this.#form];
    followSubmissions(connection, {
      read: (submission) => {
        if (submission.form !== form || !submission.isSave) return;
        this.#cancel();
        this.#sent = this.#query;
      },
      start: (submission) => submission.form === form && submission.by === "turbo" && (this.#submission = submission),
      answer: (submission) => {
        if (submission !== this.#submission) return;
        this.#submission = undefined;
        this.#answered = !!submission.response;
        // The same query may be tried again.
        if (submission.outcome === "failed") this.#sent = "";
      },
    });
    for (const name of ["turbo:click", "turbo:submit-start"]) connection.on(name, () => (this.#navigating = true));
    for (const name of ["turbo:before-render", "turbo:before-frame-render"])
      connection.listen(document, name, (event) => this.#morphAnswer(event));
    for (const name of ["turbo:load", "turbo:frame-load"])
      connection.listen(document, name, ({ target }) => {
        if ((target as Node).contains(form)) this.#answered = this.#navigating = false;
      });
  }

  #morphAnswer(event: CustomEvent): void {
    const detail = event.detail as RenderDetail;
    const { newFrame, newBody, resume } = detail;
    const wanted = this.#answered || (newFrame && this.#navigating);
    const stays = (newFrame ?? newBody)?.querySelector(`#${CSS.escape(this.#form.getAttribute("id")!)}`);
    if (!wanted || !stays || !(event.target as Node).contains(this.#form) || !renderByMorph(detail)) return;
    if (newFrame || event.defaultPrevented) return;

    // Turbo copies the old page for Back in a timer, which has to run before that page changes.
    event.preventDefault();
    setTimeout(resume);
    const [left, top] = [scrollX, scrollY];
    this.#connection.listen(document, "turbo:load", () => scrollTo({ left, top }), { once: true });
  }
}

/** Makes a morph leave a field's value alone, while its default still follows the server. */
export function keepValue(field: HTMLInputElement, incoming: HTMLInputElement): void {
  if (/checkbox|radio/.test(field.type)) {
    incoming.checked = field.checked;
  } else if (field.type !== "file") {
    if (!incoming.hasAttribute("value")) incoming.setAttribute("value", "");
    incoming.value = field.value;
  }
}
