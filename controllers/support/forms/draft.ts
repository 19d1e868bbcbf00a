import { all } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";
import { keepAllEdits } from "./edits.ts";
import { isLeaving, isSamePage } from "./leaving.ts";
import { renderByMorph, type RenderDetail, turbo } from "./morphing.ts";
import type { Submission } from "./submission.ts";
import { followSubmissions } from "./submissions.ts";

export interface DraftOwner {
  findForm: () => HTMLFormElement | null;
  /** Whether the form holds changes that must not be lost. */
  isDirty: () => boolean;
  /** Whether they are all in the values of its fields, where a morph can tell them from the server's. */
  isMergeable: () => boolean;
  /** Whether a submission took along all that the form holds. */
  hasAll: (submission: Submission) => boolean;
  showErrorPage: (html: string) => void;
}

/** Keeps a form's unsaved changes when Turbo draws its page or frame anew, or an error page in its place. */
export class Draft {
  readonly #owner: DraftOwner;
  /** The submission whose answer is about to be drawn. */
  #answered?: Submission;
  /** Whether that answer, and the visit under way, are of the page or frame that the form is in. */
  #answerStays = false;
  #visitStays = false;
  #isShielded = false;
  #rendering?: Lifetime;

  constructor(lifetime: Lifetime, owner: DraftOwner) {
    this.#owner = owner;
    let home: string | undefined;
    followSubmissions(lifetime, {
      start: () => (home = owner.findForm()?.closest<HTMLIFrameElement>("turbo-frame[src]")?.src),
      answer: (submission) => {
        const { response, isSafe, frame } = (this.#answered = submission);
        const isHome = !!response && isSamePage(response.url, frame ? home : undefined);
        this.#answerStays = isHome || (!isSafe && response?.redirected === false);
      },
      shows: (submission, html) => this.#shows(submission, html),
      end: (submission) => submission === this.#answered && (this.#answered = undefined),
    });

    // The address has already changed for Back, but not for any other visit.
    lifetime.listen(document, "turbo:visit", ({ detail }: CustomEvent<{ action: string; url: string }>) => {
      this.#visitStays = detail.action !== "restore" && isSamePage(detail.url) && !isLeaving();
    });
    lifetime.listen(document, "turbo:load", () => (this.#visitStays = false));
    lifetime.listen(document, "turbo:before-fetch-response", this.#onRefreshAnswer.bind(this));
    for (const name of ["turbo:before-render", "turbo:before-frame-render"])
      lifetime.listen(document, name, this.#onRender.bind(this));
    lifetime.onEnd(() => this.#rendering?.end());
  }

  /** Whether the morph under way leaves the whole form alone. */
  get isShielded(): boolean {
    return this.#isShielded;
  }

  /** A refresh that meets an error or a login page is given up, as the person did not ask to go there. */
  #onRefreshAnswer(event: CustomEvent<{ fetchResponse: { response: Response } }>): void {
    const { ok, url } = event.detail.fetchResponse.response;
    if (!this.#visitStays || event.target !== document.documentElement || (ok && isSamePage(url))) return;
    if (!this.#owner.isDirty()) return;
    event.preventDefault();
    turbo()?.navigator.currentVisit?.fail();
  }

  #onRender({ target, detail }: CustomEvent<RenderDetail>): void {
    const [form, answered] = [this.#owner.findForm(), this.#answered];
    const stays = answered ? this.#answerStays : this.#visitStays && !detail.newFrame;
    if (!stays || !form || !(target as Node).contains(form) || !this.#owner.isDirty()) return;
    if (!holdsTwin((detail.newFrame ?? detail.newBody)!, form)) return;
    // An answer that is no redirect renders the values that it was sent.
    if (answered && !answered.response?.redirected && this.#owner.hasAll(answered)) return;

    renderByMorph(detail);
    this.#rendering?.end();
    const rendering = (this.#rendering = new Lifetime());
    const done = detail.newFrame ? "turbo:frame-render" : "turbo:render";
    rendering.listen(target!, done, (event) => event.target === target && rendering.end());
    keepAllEdits(rendering, form);

    const knowsDraft = answered?.form === form && (answered.isSave || !answered.response?.redirected);
    if (knowsDraft || this.#owner.isMergeable()) return;
    this.#isShielded = true;
    rendering.onEnd(() => (this.#isShielded = false));
    rendering.listen(form, "turbo:before-morph-element", (event) => event.preventDefault());
  }

  #shows({ form: sent, frame, response, meetsLogin }: Submission, html: string): boolean {
    const form = this.#owner.findForm();
    // A failure goes to the frame around its form, whichever frame a success would go to.
    const replaced = frame ? (sent.closest("turbo-frame") ?? frame) : document;
    if (!form || !replaced.contains(form) || !this.#owner.isDirty()) return true;
    // Another form may be the one that logs out.
    if (meetsLogin && sent !== form) return true;
    const page = new DOMParser().parseFromString(html, "text/html");
    const offersWayOn = !meetsLogin && !/^(5|40[134])/.test(String(response!.status)) && page.querySelector("form");
    if (offersWayOn || (response!.status < 500 && holdsTwin(page, form))) return true;
    this.#owner.showErrorPage(html);
    return false;
  }
}

function holdsTwin(root: ParentNode, form: HTMLFormElement): boolean {
  const agrees = (other: Element): boolean =>
    ["id", "action"].every((name) => other.getAttribute(name) === form.getAttribute(name));
  return all(root, "form").some(agrees);
}
