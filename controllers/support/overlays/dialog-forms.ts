import { closest } from "../core/dom.ts";
import type { Lifetime } from "../core/lifetime.ts";

interface SubmitEnd {
  success?: boolean;
  fetchResponse?: { response: Response };
  formSubmission: { isSafe: boolean; submitter?: HTMLElement };
}

interface FrameMissing {
  response: Response;
  visit: (response: Response) => void;
}

/**
 * Follows what Turbo submits from a dialog while it is `shown`. A search is no success: only a form that changes
 * something is. Returns a function that says whether the last submission failed.
 */
export function watchSubmissions(
  shown: Lifetime,
  connection: Lifetime,
  dialog: HTMLElement,
  onSuccess: () => void,
): () => boolean {
  let failed = false;
  let link: Element | null = null;

  // For a link with a method, Turbo submits a hidden form at the end of the page.
  shown.listen(dialog, "click", (event) => (link = closest(event, "a[data-turbo-method]") ?? link));
  shown.listen(document, "turbo:visit", () => (failed = false));
  shown.listen(document, "turbo:submit-end", (event) => {
    const { success, fetchResponse, formSubmission } = event.detail as SubmitEnd;
    const form = event.target as HTMLElement;
    const sources = [form, formSubmission.submitter, form.hidden ? link : null];
    if (formSubmission.isSafe || !sources.some((source) => source?.closest("dialog") === dialog)) return;

    failed = !success;
    if (!success || form.closest("[data-polaris-keep-open]")) return;
    visitIfFrameIsMissing(connection, fetchResponse?.response);
    onSuccess();
  });
  return () => failed;
}

/** A form in a frame needs the frame for its errors, but the page that it redirects to rarely has one. */
function visitIfFrameIsMissing(connection: Lifetime, answer: Response | undefined): void {
  const listener = (event: CustomEvent): void => {
    const { response, visit } = event.detail as FrameMissing;
    if (response !== answer || event.defaultPrevented) return;
    event.preventDefault();
    visit(response);
  };
  connection.listen(document, "turbo:frame-missing", listener);
}
