import type { Lifetime } from "../core/lifetime.ts";
import { SAVE } from "./destination.ts";
import { turbo } from "./morphing.ts";
import type { Submission } from "./submission.ts";
import { followSubmissions } from "./submissions.ts";

interface Navigator {
  visit: (url: string, options?: { action: "replace" }) => void;
}

export interface LeavingOwner {
  findForm: () => HTMLFormElement | null;
  /** Whether leaving now would lose something. */
  applies: () => boolean;
  /** Gets the function that carries out what was held back. */
  ask: (leave: () => void) => void;
}

let isAllowed = false;

/** True while what the person has agreed to is set off. One answer counts for every form on the page. */
export function isLeaving(): boolean {
  return isAllowed;
}

/** Goes to an address with Turbo or Turbolinks where there is one. */
export function visit(url: string, options?: { action: "replace" }): void {
  const { Turbo, Turbolinks } = window as { Turbo?: Navigator; Turbolinks?: Navigator };
  const navigator = Turbo ?? Turbolinks;
  if (navigator) navigator.visit(url, options);
  else location.assign(url);
}

export function isSamePage(url: string, other = location.href): boolean {
  return url.split("#")[0] === other.split("#")[0];
}

/** Asks before a visit, a link or an answer takes a form away. When the whole page unloads, only the browser can ask. */
export class LeavingGuard {
  readonly #owner: LeavingOwner;
  #click?: Event;
  /** The submission that was agreed to, and that may take the page when it is answered. */
  #agreed?: HTMLFormElement;
  #latest?: Submission;
  #unanswered?: Submission;
  /** The address that a frame has just loaded, and may now make the page's own by a visit that draws nothing. */
  #framed?: string | null;

  constructor(lifetime: Lifetime, owner: LeavingOwner) {
    this.#owner = owner;
    lifetime.listen(window, "turbo:click", this.#onClick.bind(this), { capture: true });
    lifetime.listen(document, "turbo:frame-load", ({ target }) => (this.#framed = (target as HTMLIFrameElement).src));
    lifetime.listen(document, "turbo:load", () => (this.#latest = undefined));
    for (const name of ["turbo:before-visit", "turbolinks:before-visit"])
      lifetime.listen(document, name, (event) => this.#onVisit(event));
    lifetime.listen(window, "beforeunload", (event) => this.#onUnload(event));
    followSubmissions(lifetime, {
      allows: (submission) => this.#allows(submission),
      start: (submission) => submission.opensElsewhere || (this.#latest = this.#unanswered = submission),
      answer: (submission) => submission === this.#unanswered && (this.#unanswered = undefined),
    });
  }

  get #applies(): boolean {
    return !isAllowed && this.#owner.applies();
  }

  #ask(leave: () => void): void {
    this.#owner.ask(() => {
      isAllowed = true;
      leave();
      isAllowed = false;
    });
  }

  /** A link that loads the frame around the form makes no visit. */
  #onClick(event: CustomEvent<{ originalEvent: Event }>): void {
    const link = event.target as HTMLElement;
    this.#click = event.detail.originalEvent;
    if (!frameOf(link)?.contains(this.#owner.findForm()) || !this.#applies) return;
    for (const click of [event, this.#click]) click.preventDefault();
    event.stopImmediatePropagation();
    this.#ask(() => link.click());
  }

  /** A link with a method changes something before its visit begins, so the question comes first. */
  #allows({ form, link, isSafe, deletes }: Submission): boolean {
    const guarded = this.#owner.findForm();
    if (!link || isSafe || guarded?.contains(link) || link.hasAttribute("data-turbo-stream")) return true;
    const staysInFrame = frameOf(link)?.contains(guarded) === false;
    if (staysInFrame || (deletes && link.hasAttribute("data-turbo-confirm")) || !this.#applies) return true;
    this.#ask(() => (this.#agreed = form).requestSubmit());
    return false;
  }

  #onVisit(event: CustomEvent & { data?: unknown }): void {
    const { url } = (event.detail ?? event.data) as { url: string };
    // An event has a phase only until it has been handled.
    const isClicked = !!this.#click?.eventPhase;
    const answered = !isClicked && isSamePage(url, this.#latest?.response?.url ?? "") ? this.#latest : undefined;
    const isRefresh = !isClicked && isSamePage(url);
    const isFramed = isRefresh && url === this.#framed;
    this.#framed = undefined;
    if (event.defaultPrevented || isFramed) return;

    // Any visit aborts the request of a form, and that form's answer will be newer than a refresh.
    const sending = this.#unanswered?.by === "turbo" && !this.#unanswered.frame ? this.#unanswered : undefined;
    const isSaving = sending?.isSave && sending.form === this.#owner.findForm();
    if (isRefresh && (isSaving || (sending && this.#applies))) return event.preventDefault();
    if (!this.#applies) return;
    if ((isRefresh && morphs()) || (answered && this.#mayLead(answered))) return;
    event.preventDefault();
    this.#ask(() => visit(url));
  }

  /** After a deletion there is nothing to go on editing, and a button that posts the form has taken its values along. */
  #mayLead(submission: Submission): boolean {
    const { form, deletes, isSafe, isSave } = submission;
    return form === this.#agreed || (!isSafe && !isSave && this.#carriesForm(submission)) || (deletes && !isSafe);
  }

  #carriesForm({ form, submitter }: Submission): boolean {
    return form === this.#owner.findForm() && submitter?.closest(`[${SAVE}]`)?.getAttribute(SAVE) !== "false";
  }

  /** A form that the browser sends unloads the page once. If the page stays, as for a download, the next time asks. */
  #onUnload(event: Event): void {
    const submission = this.#unanswered;
    if (submission?.by === "browser" && this.#carriesForm(submission)) this.#unanswered = undefined;
    else if (this.#applies) event.preventDefault();
  }
}

/** Whether a refresh will keep what has been typed. With a Turbo that lends its morphing, `Draft` sees to that. */
function morphs(): boolean {
  return !!(turbo()?.morphBodyElements ?? document.querySelector("meta[name=turbo-refresh-method][content=morph]"));
}

function frameOf(link: Element): Element | null | undefined {
  const around = link.closest("turbo-frame");
  const id = link.getAttribute("data-turbo-frame") ?? around?.getAttribute("target");
  if (id === "_top") return null;
  if (id === "_parent") return around?.parentElement?.closest("turbo-frame");
  return (id && document.querySelector(`turbo-frame#${CSS.escape(id)}`)) || around;
}
