import { Lifetime } from "../core/lifetime.ts";

/** Of Turbo's `submit-start` and `submit-end` events. */
export interface SubmitDetail {
  success?: boolean;
  formSubmission: { submitter?: HTMLElement; isSafe: boolean };
}

/**
 * Turbo disables a button while its form is sent, which takes focus from it. The button has it back when `sending`
 * ends, unless the person has moved on: another button may be waiting for it by then.
 */
export function refocus(sending: Lifetime, button: HTMLElement): void {
  let isLast = true;
  sending.listen(document, "focusin", ({ target }) => (isLast = target === button));
  sending.onEnd(() => isLast && document.activeElement === document.body && button.focus({ preventScroll: true }));
}

/** Does so for a submission that Turbo has just started, ahead of whatever else hears of its end. */
export function refocusWhenSent({ formSubmission }: SubmitDetail): void {
  const sending = new Lifetime();
  const onEnd = ({ detail }: CustomEvent<SubmitDetail | null>): unknown =>
    detail?.formSubmission === formSubmission && sending.end();
  refocus(sending, formSubmission.submitter!);
  sending.listen(window, "turbo:submit-end", onEnd, { capture: true });
}
