import { closest } from "../core/dom.ts";
import { Lifetime } from "../core/lifetime.ts";
import { type Outcome, Submission } from "./submission.ts";

/** The steps of a submission, in their order. One that starts always gets its `answer` and its `end`. */
export interface SubmissionObserver {
  /** A form is about to be submitted. `false` stops it, before any question, script or request. */
  allows?: (submission: Submission) => boolean;
  /** It is confirmed, and the fields hold what it sends. An app may still make it wait, as for a session token. */
  read?: (submission: Submission) => void;
  start?: (submission: Submission) => void;
  /** Its `outcome` is known. */
  answer?: (submission: Submission) => void;
  /** The server has saved the form, so a field may let go of what it has sent. */
  saved?: (submission: Submission) => void;
  /** Turbo is about to show this page for a refusal or a 5xx answer. `false` keeps it from doing so. */
  shows?: (submission: Submission, html: string) => boolean;
  /** The answer is on the page, or never will be. */
  end?: (submission: Submission) => void;
}

interface FetchResponse {
  response: Response;
  responseHTML: Promise<string | undefined>;
}

interface TurboDetail {
  fetchOptions: { headers: Record<string, string> };
  formSubmission: { formElement: HTMLFormElement; submitter?: HTMLElement; fetchRequest: { fetchOptions: object } };
  fetchResponse?: FetchResponse;
  success?: boolean;
}

/** How long to wait for a new page. Nothing tells a page that the answer was a download, or had no content. */
const PATIENCE = 10_000;

const observers = new Set<SubmissionObserver>();
/** A form's last `submit` event, and whether a script has read the form since. */
const attempts = new WeakMap<EventTarget, { submission: Submission; isRead?: boolean }>();
/** Turbo's events have only the options of their request in common. */
const requests = new WeakMap<object, Submission>();
const unanswered = new WeakMap<EventTarget, Submission>();
let link: WeakRef<HTMLElement> | undefined;

const LISTENERS = {
  click: noteLink,
  submit: attempt,
  formdata: noteReading,
  "turbo:before-fetch-request": read,
  "turbo:submit-start": start,
  "turbo:before-fetch-response": receive,
  "turbo:submit-end": conclude,
};

/** Tells `observer` of every submission on the page, with Turbo or without, for a lifetime or else for good. */
export function followSubmissions(lifetime: Lifetime | null, observer: SubmissionObserver): void {
  // They stay, because an answer may replace every controller that has asked for it.
  for (const [name, listener] of Object.entries(LISTENERS)) addEventListener(name, listener as EventListener, true);
  observers.add(observer);
  lifetime?.onEnd(() => observers.delete(observer));
}

function tell(submission: Submission, ...steps: Exclude<keyof SubmissionObserver, "shows">[]): void {
  for (const step of steps) for (const observer of observers) observer[step]?.(submission);
}

/** For a link with a method, Turbo submits a hidden form at the end of the page. */
function noteLink(event: Event): void {
  const found = closest(event, "a[data-turbo-method], a[data-turbo-stream]");
  if (found) link = new WeakRef(found);
}

function attempt(event: SubmitEvent): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  const isForLink = !event.submitter && form.matches("body > [hidden][data-turbo=true]");
  const submission = new Submission(form, event.submitter ?? null, isForLink ? link?.deref() : null);
  if ([...observers].some((observer) => observer.allows?.(submission) === false)) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  attempts.set(form, { submission });
  // Added anew, it runs after every listener that might cancel the event. What Turbo takes never gets there.
  removeEventListener("submit", sendNatively);
  addEventListener("submit", sendNatively, { once: true });
}

function noteReading({ target }: Event): void {
  const attempt = attempts.get(target!);
  if (attempt) attempt.isRead = true;
}

function sendNatively({ target, defaultPrevented, isTrusted }: Event): void {
  const { submission, isRead } = attempts.get(target!) ?? {};
  attempts.delete(target!);
  // A script that cancels the event has either refused the form, or read it to send it itself.
  if (!submission || (defaultPrevented ? !isRead : !isTrusted)) return;
  if (defaultPrevented) submission.by = "script";
  tell(submission, "read", "start");

  const waiting = new Lifetime();
  const end = (outcome: Outcome): void => {
    waiting.end();
    submission.outcome = outcome;
    tell(submission, "answer", "end");
  };
  if (defaultPrevented || submission.opensElsewhere) return end("elsewhere");
  waiting.after(PATIENCE, () => end("elsewhere"));
  waiting.listen(window, "pageshow", ({ persisted }: Partial<PageTransitionEvent>) => persisted && end("elsewhere"));
  // The browser does not say whether the person chose to stay.
  waiting.listen(window, "beforeunload", (event) => waiting.after(0, () => event.defaultPrevented && end("cancelled")));
}

function read({ target, detail }: CustomEvent<TurboDetail>): void {
  const submission = attempts.get(target!)?.submission;
  if (!submission) return;
  attempts.delete(target!);
  requests.set(detail.fetchOptions, submission);
  submission.by = "turbo";
  submission.frame = document.getElementById(detail.fetchOptions.headers["Turbo-Frame"] ?? "");
  tell(submission, "read");
}

function start({ detail }: CustomEvent<Partial<TurboDetail> | null>): void {
  if (!detail?.formSubmission?.fetchRequest) return;
  const { formElement, submitter, fetchRequest } = detail.formSubmission;
  let submission = requests.get(fetchRequest.fetchOptions);
  // A script can hand Turbo a form with no event, and a form can leave the page while its question is open.
  if (!submission) {
    submission = Object.assign(new Submission(formElement, submitter ?? null), { by: "turbo" as const });
    requests.set(fetchRequest.fetchOptions, submission);
    tell(submission, "read");
  }
  unanswered.set(formElement, submission);
  tell(submission, "start");
}

function receive({ target, detail }: CustomEvent<TurboDetail>): void {
  const [submission, answer] = [unanswered.get(target!), detail.fetchResponse!];
  if (!submission) return;
  submission.response = answer.response;
  if (submission.succeeded || isStream(answer.response)) return;
  // Turbo cannot be made to wait here, but it leaves the page alone if it finds no HTML.
  const value = answer.responseHTML.then((html) =>
    html && [...observers].some((observer) => observer.shows?.(submission, html) === false) ? undefined : html,
  );
  Object.defineProperty(answer, "responseHTML", { value, configurable: true });
}

function conclude({ detail }: CustomEvent<Partial<TurboDetail> | null>): void {
  const submission = requests.get(detail?.formSubmission?.fetchRequest?.fetchOptions ?? {});
  if (!detail || !submission) return;
  if (unanswered.get(submission.form) === submission) unanswered.delete(submission.form);
  submission.response ??= detail.fetchResponse?.response;
  submission.outcome = outcomeOf(submission, detail.success);
  tell(submission, "answer");
  if (submission.outcome === "saved") tell(submission, "saved");
  if (detail.fetchResponse) awaitRendering(submission, detail.fetchResponse);
  else tell(submission, "end");
}

/** Turbo gives no `success` for a request that it has aborted, nor for a 200 where it demands a redirect. */
function outcomeOf({ response, isSave, meetsLogin }: Submission, success: boolean | undefined): Outcome {
  if (!response) return success === undefined ? "cancelled" : "failed";
  if (!response.ok || meetsLogin) return response.status < 500 ? "refused" : "failed";
  if (response.headers.get("content-disposition")?.startsWith("attachment")) return "elsewhere";
  return !success ? "failed" : isSave ? "saved" : "elsewhere";
}

function awaitRendering(submission: Submission, answer: FetchResponse): void {
  const waiting = new Lifetime();
  const end = (): void => waiting.end();
  waiting.onEnd(() => tell(submission, "end"));
  waiting.after(PATIENCE, end);
  waiting.listen(document, "turbo:render", end);
  waiting.listen(document, "turbo:before-visit", (event) => waiting.after(0, () => event.defaultPrevented && end()));
  waiting.listen(
    document,
    "turbo:frame-render",
    ({ detail }: CustomEvent<TurboDetail>) => detail.fetchResponse === answer && end(),
  );
  waiting.listen(
    document,
    "turbo:frame-missing",
    ({ detail }: CustomEvent<{ response: Response }>) => detail.response === answer.response && end(),
  );
  answer.responseHTML.then((html) => {
    if (!html) end();
    // No event follows a stream's actions, which run just before the next paint.
    else if (isStream(answer.response)) requestAnimationFrame(() => waiting.after(0, end));
  }, end);
}

function isStream(response: Response): boolean {
  return !!response.headers.get("content-type")?.includes("turbo-stream");
}
