import type { Lifetime } from "../core/lifetime.ts";
import { hasEdits } from "../forms/edits.ts";
import { followSubmissions } from "../forms/submissions.ts";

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
  shown.listen(document, "turbo:visit", () => (failed = false));
  followSubmissions(shown, {
    answer({ form, source, by, isSafe, isSave, deletes, succeeded, meetsLogin, response }) {
      if (by !== "turbo" || isSafe || ![form, source].some((element) => element.closest("dialog") === dialog)) return;
      failed = !succeeded;
      if (meetsLogin) visitIfFrameIsMissing(connection, response);
      // A preview leaves the person with work to finish.
      const isInterim = !isSave && !deletes && !response?.redirected && hasEdits(form);
      if (failed || isInterim || form.closest("[data-polaris-keep-open]")) return;
      visitIfFrameIsMissing(connection, response);
      onSuccess();
    },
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
