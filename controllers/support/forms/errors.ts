import type { Connection } from "../core/connection.ts";
import { all, isShown } from "../core/dom.ts";
import { type Need, reveal, watchHidingPlaces } from "../core/reveal.ts";
import { followSubmissions, type SubmissionObserver } from "./submissions.ts";

const INVALID = "[aria-invalid=true]";

const observer: SubmissionObserver = {
  end({ form, outcome }) {
    if (outcome !== "refused") return;
    const action = form.getAttribute("action");
    // The answer may have replaced the form, and its controllers have yet to connect.
    setTimeout(() => {
      const answer = form.isConnected ? form : all(document, "form").find((it) => it.getAttribute("action") === action);
      revealFirstError(answer, "invalid");
    });
  },
};

/** Opens what hides an invalid field, whether the browser or the server says so. Calling it again does nothing. */
export function revealErrors(): void {
  watchHidingPlaces();
  followSubmissions(null, observer);
}

/** For a hiding place that may arrive with errors in it, as it does after a refusal without Turbo. */
export function revealRenderedErrors(connection: Connection, root: Element): void {
  const field = root.querySelector(INVALID);
  if (field && !connection.isPreview) connection.batched(() => revealFirstError(formOf(field), "rendered"))();
}

/** While one of a form's errors shows, the person has that to go on. */
function revealFirstError(form: Element | null | undefined, need: Need): void {
  const fields = form ? all(document, INVALID).filter((field) => formOf(field) === form) : [];
  if (fields[0] && !fields.some(isShown)) reveal(fields[0], need);
}

function formOf(field: Element): Element | null {
  return (field as HTMLInputElement).form ?? field.closest("form");
}
