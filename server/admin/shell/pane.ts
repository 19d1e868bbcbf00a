import { Channel } from "../channel.ts";
import { isLocal, type AdminCalls, type AppCalls } from "../protocol.ts";
import type { Control, ControlGroup, SaveBar, TitleBar } from "../protocol.ts";
import { ask, controlButton, fill, h, redraw } from "./dom.ts";
import { pick } from "./picker.ts";
import { post, settings } from "./server.ts";
import { hideToast, showToast } from "./toasts.ts";

/** One frame of the app, with the bars that the admin draws for it. */
export class Pane {
  readonly element: HTMLElement;
  readonly app: Channel<AppCalls, AdminCalls>;
  readonly #name: string;
  readonly #ended = new AbortController();
  readonly #titleBar = h("section", { className: "title-bar", "aria-label": "Title bar" });
  readonly #saveBar = h("section", { className: "save-bar", "aria-label": "Unsaved changes" });
  readonly #progress = h("progress", { "aria-label": "Loading" });
  readonly #view = h("div", { className: "view" });
  #frame?: HTMLIFrameElement;
  #hasBridge = false;
  #question?: Promise<boolean>;

  constructor(name: string, ...buttons: HTMLElement[]) {
    this.#name = name;
    const bars = h("div", { className: "bars" }, this.#titleBar, ...buttons, this.#saveBar, this.#progress);
    this.element = h("div", { className: "pane" }, bars, this.#view);
    this.app = new Channel(() => this.#frame?.contentWindow ?? null, settings.app, this.#ended.signal);
    this.app.answer({
      start: (apiKey) => this.#start(apiKey),
      idToken: async () => (await post("/id-token")).id_token!,
      loading: (isLoading) => (this.#progress.hidden = !isLoading),
      titleBar: (bar) => this.#drawTitleBar(bar),
      saveBar: (bar) => this.#drawSaveBar(bar),
      leaveConfirmation: () => this.#askToLeave(),
      showToast: (toast) => showToast(toast, (what) => void this.app.call(what, toast.id)),
      hideToast,
      openTab,
      pick: (options) => pick(settings.resources, options),
    });
    this.#clear();
  }

  /** A new frame each time, because a new address for the old one would add to the history. */
  async load(path: string): Promise<void> {
    const { url } = await post("/frame-url", { path });
    this.show((this.#frame = h("iframe", { name: this.#name, title: settings.name, src: url })));
  }

  /** Offers the app a visit, and says whether it took it. */
  async visit(path: string): Promise<boolean> {
    // A page without App Bridge, such as an error page, never answers.
    const silence = new Promise<boolean>((resolve) => setTimeout(resolve, 2000, false));
    return this.#hasBridge && Promise.race([this.app.call("visit", path), silence]);
  }

  show(...content: HTMLElement[]): void {
    this.#clear();
    fill(this.#view, ...content);
  }

  /** Asks first if there are unsaved changes, which the app then drops. */
  async mayLeave(): Promise<boolean> {
    if (this.#saveBar.hidden) return true;
    if (!(await this.#askToLeave())) return false;
    await this.app.call("abandon");
    return true;
  }

  remove(): void {
    this.#ended.abort();
    this.element.remove();
  }

  #start(apiKey: string): void {
    if (apiKey === settings.apiKey) {
      this.#clear();
      this.#hasBridge = true;
    } else {
      const message = `The page gives App Bridge the key "${apiKey}", and the admin has "${settings.apiKey}".`;
      this.show(h("h2", {}, "The app has the wrong API key"), h("p", {}, message));
    }
  }

  #clear(): void {
    this.#hasBridge = false;
    this.#progress.hidden = true;
    this.#drawTitleBar(null);
    this.#drawSaveBar(null);
  }

  #askToLeave(): Promise<boolean> {
    return (this.#question ??= ask("Leave page with unsaved changes?", "Stay", "Leave page").finally(
      () => (this.#question = undefined),
    ));
  }

  #drawTitleBar(bar: TitleBar | null): void {
    const { title, badge, back, primary, secondary = [] } = bar ?? {};
    redraw(
      this.#titleBar,
      back && this.#button(back, "back"),
      h("h1", {}, title || settings.name),
      h("span", {}, badge && h("mark", {}, badge)),
      ...secondary.map((item) => ("controls" in item ? this.#menu(item) : this.#button(item))),
      primary && this.#button(primary, "primary"),
    );
  }

  #menu({ label, controls }: ControlGroup): HTMLElement {
    const list = h("div", { onclick: () => (menu.open = false) }, ...controls.map((item) => this.#button(item)));
    const menu: HTMLDetailsElement = h("details", {}, h("summary", {}, label), list);
    return menu;
  }

  #drawSaveBar(bar: SaveBar | null): void {
    const { save, discard, discardConfirmation } = bar ?? {};
    const confirmDiscard = async (): Promise<void> => {
      if (!discardConfirmation || (await ask("Discard all unsaved changes?", "Continue editing", "Discard changes")))
        await this.app.call("press", discard!.key);
    };
    this.#saveBar.hidden = !bar;
    redraw(
      this.#saveBar,
      h("span", {}, "Unsaved changes"),
      discard && controlButton({ ...discard, label: "Discard" }, confirmDiscard),
      save && this.#button({ ...save, label: "Save" }, "primary"),
    );
  }

  #button(control: Control, className?: string): HTMLElement {
    return controlButton(control, () => this.app.call("press", control.key), className);
  }
}

function openTab(url: string): void {
  if (isLocal(new URL(url))) open(url, "_blank", "noopener");
  else showToast({ id: "new-tab", message: `A new tab would show ${url}`, duration: 5000, isError: false }, () => {});
}
