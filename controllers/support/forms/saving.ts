import type { Lifetime } from "../core/lifetime.ts";
import { fingerprint } from "./form-values.ts";
import type { Submission } from "./submission.ts";
import { followSubmissions } from "./submissions.ts";

/** In place of the saved values' fingerprint, when the server has rendered values that it did not save. */
export const UNKNOWN = "unknown";

/** What is saved of a form whose answer may repeat unsaved values. That answer may replace its controllers too. */
let carried: { id: string | null; action: string | null; saved: string } | undefined;

/** The fingerprint of what is saved, for a form that the server has just rendered. */
export function savedIn(form: HTMLFormElement): string {
  const { id, action, saved } = carried ?? {};
  if (!saved || !(action === form.getAttribute("action") || (id && id === form.getAttribute("id"))))
    return fingerprint(form, true);
  forgetAnswer();
  return saved;
}

export function forgetAnswer(): void {
  carried = undefined;
}

export interface SavingOwner {
  findForm: () => HTMLFormElement | null;
  /** The fingerprint of what is saved. */
  saved: () => string;
  /** Runs when a save starts and when it has its outcome. After a success it gets the fingerprint of what was saved. */
  onChange: (submission: Submission, saved?: string) => void;
}

/** Follows a form's saves, and meanwhile blocks a reset and whatever would take the save's place. */
export class Saving {
  readonly #sent = new WeakMap<Submission, string>();
  #current?: Submission;

  constructor(lifetime: Lifetime, { findForm, saved, onChange }: SavingOwner) {
    const isBusy = (form: unknown): boolean => this.isUnderWay && form === findForm();
    lifetime.listen(window, "reset", (event) => isBusy(event.target) && event.preventDefault(), { capture: true });
    followSubmissions(lifetime, {
      allows: ({ form, opensElsewhere }) => opensElsewhere || !isBusy(form),
      read: (submission) => submission.form === findForm() && this.#sent.set(submission, fingerprint(submission.form)),
      start: (submission) => {
        if (submission.isSave && this.#sent.has(submission)) onChange((this.#current = submission));
      },
      answer: (submission) => {
        const sent = this.#sent.get(submission);
        if (sent) carryOver(submission, sent, saved());
        if (submission !== this.#current) return;
        this.#current = undefined;
        if (submission.outcome !== "saved") return onChange(submission);
        // A drop zone is about to let go of its files, which is no new change.
        if (this.hasAll(submission)) queueMicrotask(() => onChange(submission, fingerprint(submission.form)));
        onChange(submission, sent);
      },
    });
  }

  get isUnderWay(): boolean {
    return this.#current !== undefined;
  }

  /** Whether a submission took along all that its form holds now. */
  hasAll(submission: Submission): boolean {
    return this.#sent.has(submission) && this.#sent.get(submission) === fingerprint(submission.form);
  }
}

/** A refusal renders what it was sent, and so may a preview. A page after a redirect knows only what is saved. */
function carryOver({ form, response, outcome, isSave }: Submission, sent: string, saved: string): void {
  forgetAnswer();
  if (!response || response.redirected || outcome === "saved" || (!isSave && sent === saved)) return;
  carried = { id: form.getAttribute("id"), action: form.getAttribute("action"), saved: isSave ? UNKNOWN : saved };
  document.addEventListener("turbo:visit", forgetAnswer, { once: true });
}
