/**
 * How a submission ended. Only a save can be `saved`. `refused` is a 4xx answer, and `failed` a 5xx, one that Turbo
 * cannot use, or a dropped connection. `elsewhere` is a success that was no save, or an answer that the page never sees.
 */
export type Outcome = "saved" | "refused" | "failed" | "cancelled" | "elsewhere";

/** Says on a button, or around it, that it saves its form wherever it sends it, or with "false" that it never does. */
export const SAVE = "data-polaris-save";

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
  /** Whether it sends the form where and how the form itself says, as Save and Enter do, and Preview does not. */
  readonly isSave: boolean;

  by: "turbo" | "browser" | "script" = "browser";
  /** The Turbo Frame that asked for the answer. */
  frame: HTMLElement | null = null;
  response?: Response;
  outcome?: Outcome;

  constructor(form: HTMLFormElement, submitter: HTMLElement | null, link: HTMLElement | null = null) {
    [this.form, this.submitter, this.link] = [form, submitter, link];
    const [usual, actual] = [destination(form, null), destination(form, submitter)];
    this.method = actual.method;
    this.isSafe = !/^(post|put|patch|delete)$/.test(actual.verb);
    this.opensElsewhere = actual.verb === "dialog" || !/^(_self|_top|_parent|)$/i.test(actual.target);

    const said = submitter?.closest(`[${SAVE}]`)?.getAttribute(SAVE);
    const isUsual =
      actual.url === usual.url && actual.method === usual.method && [usual.frame, "_top"].includes(actual.frame);
    this.isSave = !this.opensElsewhere && (typeof said === "string" ? said !== "false" : isUsual);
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
    return this.outcome !== "failed" && !!this.response?.ok;
  }
}

interface Destination {
  url: string;
  verb: string;
  method: string;
  target: string;
  frame: string | null;
}

/** Reads attributes, because a field named "action" or "method" hides the form's property. */
function destination(form: HTMLFormElement, submitter: HTMLElement | null): Destination {
  const setting = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const verb = setting("method")?.toLowerCase() || "get";
  const override = submitter?.matches("[name=_method]") ? submitter : form.querySelector("input[name=_method]:enabled");
  const link = Object.assign(document.createElement("a"), { href: setting("action") ?? "" });
  return {
    url: link.href.split("#")[0]!,
    verb,
    method: (verb === "post" && override?.getAttribute("value")?.toLowerCase()) || verb,
    target: setting("target") ?? document.querySelector<HTMLBaseElement>("base[target]")?.target ?? "",
    frame: submitter?.getAttribute("data-turbo-frame") ?? form.getAttribute("data-turbo-frame"),
  };
}
