import { appPath, isLocal, type MenuItem } from "../protocol.ts";
import { button, h, redraw } from "./dom.ts";
import type { Pane } from "./pane.ts";
import { settings } from "./server.ts";

const BASE = `/apps/${settings.apiKey}`;

/** The admin's menu, address and history. */
export class Router {
  readonly menu = h("nav", { "aria-label": "App menu" });
  readonly #pane: Pane;
  #items: MenuItem[] = [];
  /** The place in the history of the page that shows. */
  #index = indexOf(history.state);

  constructor(pane: Pane) {
    this.#pane = pane;
    pane.app.answer({
      menu: (items) => this.#drawMenu(items),
      address: ({ path, replace }) => this.#setAddress(path, replace),
      open: (url) => this.open(url),
    });
    addEventListener("popstate", ({ state }) => void this.#traverse(indexOf(state)));
    this.#drawMenu();
    void pane.load(this.#path);
  }

  /** Follows an address on this machine. Any other is shown, as the stand-in never leaves for the network. */
  open(address: string): void {
    const url = new URL(address);
    const path = pathInApp(url);
    if (path) return this.#load(path);
    if (isLocal(url)) return location.assign(url);
    const back = button("Back to the app", () => this.#pane.load(this.#path));
    this.#pane.show(h("h2", {}, "The app left the admin"), h("p", {}, h("code", {}, address)), back);
  }

  get #path(): string {
    return pathInApp(new URL(location.href))!;
  }

  async #choose(path: string): Promise<void> {
    if ((await this.#pane.mayLeave()) && !(await this.#pane.visit(path))) this.#load(path);
  }

  async #traverse(index: number): Promise<void> {
    if (index === this.#index) return;
    if (!(await this.#pane.mayLeave())) return history.go(this.#index - index);
    this.#index = index;
    this.#drawMenu();
    if (!(await this.#pane.visit(this.#path))) await this.#pane.load(this.#path);
  }

  #load(path: string): void {
    this.#setAddress(path, false);
    void this.#pane.load(path);
  }

  #setAddress(path: string, replace: boolean): void {
    if (replace || path === this.#path) history.replaceState({ index: this.#index }, "", BASE + path);
    else history.pushState({ index: ++this.#index }, "", BASE + path);
    this.#drawMenu();
  }

  #drawMenu(items = this.#items): void {
    this.#items = items;
    const home = { label: settings.name, path: items.find(({ home }) => home)?.path ?? "/" };
    const listed = items.filter(({ home }) => !home);
    const folderOf = (path: string): string => path.replace(/\/?([?#].*)?$/, "/");
    const [current = home] = listed
      .filter(({ path }) => folderOf(this.#path).startsWith(folderOf(path)))
      .sort((a, b) => b.path.length - a.path.length);
    const links = [home, ...listed].map((item) => {
      const onclick = (event: Event): void => (event.preventDefault(), void this.#choose(item.path));
      return h("a", { href: BASE + item.path, ariaCurrent: item === current ? "page" : null, onclick }, item.label);
    });
    redraw(this.menu, ...links);
  }
}

function indexOf(state: unknown): number {
  return (state as { index?: number } | null)?.index ?? 0;
}

/** The app's path for one of its own addresses, or for its page in this admin or the real one. */
function pathInApp(url: URL): string | undefined {
  if (url.origin === settings.app) return appPath(url);
  const isAdmin = url.protocol === "shopify:" || [location.host, "admin.shopify.com", settings.shop].includes(url.host);
  const rest = new RegExp(`^(?:/admin|/store/[^/]+)?${BASE}(?:/|(?=[?#]|$))(.*)`).exec(appPath(url))?.[1];
  return isAdmin && rest !== undefined ? `/${rest}` : undefined;
}
