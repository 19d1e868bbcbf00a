import { destination, endsAtLogin, saves } from "./destination.ts";

/**
 * How a submission ended. Only a save can be `saved`. `refused` is a 4xx answer or a login page, and `failed` a 5xx,
 * one that Turbo cannot use, or a dropped connection. `elsewhere` is a success that was no save, or an answer that the
 * page never sees.
 */
export type Outcome = "saved" | "refused" | "failed" | "cancelled" | "elsewhere";

/** One sending of a form: by what, to where, and how it ended. `followSubmissions` reports them. */
export class Submission {
  readonly form: HTMLFormElement;
  readonly submitter: HTMLElement | null;
  /** The link with a method for which Turbo has made the form. */
  readonly link: HTMLElement | null;
  /** In lower case, and as the server reads it: a `_method` field counts. */
  readonly method: string;
  /** Whether it goes by GET. */
  readonly isSafe: boolean;
  /** Whether its answer goes to another window, an iframe or a dialog's return value. */
  readonly opensElsewhere: boolean;
  readonly isSave: boolean;

  by: "turbo" | "browser" | "script" = "browser";
  /** The Turbo Frame that asked for the answer. */
  frame: HTMLElement | null = null;
  response?: Response;
  outcome?: Outcome;

  constructor(form: HTMLFormElement, submitter: HTMLElement | null, link: HTMLElement | null = null) {
    [this.form, this.submitter, this.link] = [form, submitter, link];
    const { method, verb, opensElsewhere } = destination(form, submitter);
    this.method = method;
    this.isSafe = !/^(post|put|patch|delete)$/.test(verb);
    this.opensElsewhere = opensElsewhere;
    this.isSave = saves(form, submitter);
  }

  /** What the person pressed, or else the form. */
  get source(): HTMLElement {
    return this.link ?? this.submitter ?? this.form;
  }

  /** Where a server has no DELETE, a red button tells. */
  get deletes(): boolean {
    return this.method === "delete" || this.source.matches("[class*=toneCritical], [class*=--destructive]");
  }

  /** Whether the server has taken it, be it a save or not. */
  get succeeded(): boolean {
    return this.outcome !== "failed" && !!this.response?.ok && !this.meetsLogin;
  }

  /** Whether it was turned away to log in. A deletion may be how one logs out. */
  get meetsLogin(): boolean {
    return !this.isSafe && !this.deletes && endsAtLogin(this.form, this.response);
  }
}
