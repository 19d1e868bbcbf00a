/** Says on a button, or around it, that it saves its form wherever it sends it, or with "false" that it never does. */
export const SAVE = "data-polaris-save";

/** The addresses that Rails, Devise, Django, Flask and Symfony give a login page. */
const LOGIN = /^[^?#]*\/((log|sign)[-_]?in|session\/new)([/?#]|$)/i;

interface Destination {
  url: string;
  verb: string;
  method: string;
  frame: string | null;
  opensElsewhere: boolean;
}

/** Where and how a button sends a form. Reads attributes, because a field named "action" or "method" hides the property. */
export function destination(form: HTMLFormElement, submitter?: HTMLElement | null): Destination {
  const setting = (name: string): string | null => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const verb = setting("method")?.toLowerCase() || "get";
  const override = submitter?.matches("[name=_method]") ? submitter : form.querySelector("input[name=_method]:enabled");
  const link = Object.assign(document.createElement("a"), { href: setting("action") ?? "" });
  const target = setting("target") ?? document.querySelector<HTMLBaseElement>("base[target]")?.target ?? "";
  return {
    url: link.href.split("#")[0]!,
    verb,
    method: (verb === "post" && override?.getAttribute("value")?.toLowerCase()) || verb,
    frame: submitter?.getAttribute("data-turbo-frame") ?? form.getAttribute("data-turbo-frame"),
    opensElsewhere: verb === "dialog" || !/^(_self|_top|_parent|)$/i.test(target),
  };
}

/** Whether a button sends the form where and how the form itself says, as Save and Enter do, and Preview does not. */
export function saves(form: HTMLFormElement, submitter?: HTMLElement | null): boolean {
  const [usual, actual] = [destination(form), destination(form, submitter)];
  const said = submitter?.closest(`[${SAVE}]`)?.getAttribute(SAVE);
  const isUsual =
    actual.url === usual.url && actual.method === usual.method && [usual.frame, "_top"].includes(actual.frame);
  return !actual.opensElsewhere && (typeof said === "string" ? said !== "false" : isUsual);
}

/** Whether a form was turned away to log in. One that is itself about logging in may well end there. */
export function endsAtLogin(form: HTMLFormElement, response?: Response): boolean {
  if (!response?.redirected || !LOGIN.test(response.url)) return false;
  return !LOGIN.test(location.href) && !LOGIN.test(destination(form).url) && !form.querySelector("[type=password]");
}
