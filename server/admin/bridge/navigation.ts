import { appPath, type MenuItem } from "../protocol.ts";
import { onChange, type Admin } from "./admin.ts";
import { elementOf } from "./controls.ts";
import { define, LINK, watchDocument } from "./markup.ts";
import type { SaveBars } from "./save-bar.ts";

const MENU_LINKS = ":is(s-app-nav, ui-nav-menu) > [href]";

const addressOf = (link: Element): URL => new URL(link.getAttribute("href")!, document.baseURI);

export function showMenu(admin: Admin): void {
  const link = { attributes: LINK };
  define("s-app-nav", { attributes: ["id"], children: { a: link, "s-link": link } });
  define("ui-nav-menu", { attributes: ["id"], children: { a: link } });
  const tell = onChange<MenuItem[]>([], (items) => admin.call("menu", items));
  watchDocument(() =>
    tell(
      [...document.querySelectorAll(MENU_LINKS)].map((link) => ({
        label: link.textContent.trim(),
        path: appPath(addressOf(link)),
        home: link.getAttribute("rel") === "home",
      })),
    ),
  );
}

/** Answers the admin's menu, buttons and Back by clicking the app's elements. */
export function takeClicks(admin: Admin): void {
  admin.answer({
    visit(path) {
      const link = [MENU_LINKS, "a[href]"]
        .flatMap((selector) => [...document.querySelectorAll<HTMLElement>(selector)])
        .find((link) => addressOf(link).origin === location.origin && appPath(addressOf(link)) === path);
      return link ? isTakenOver(link) : false;
    },
    press(key) {
      const element = elementOf(key);
      if (!element?.hasAttribute("href")) return element?.click();
      const opens = element.getAttribute("target") === "_blank" ? "openTab" : "open";
      if (!isTakenOver(element)) void admin.call(opens, addressOf(element).href);
    },
  });
}

/** Turbo listens later than this, so only a listener on the link or an ancestor can take a click over. */
function isTakenOver(link: HTMLElement): boolean {
  let taken = true;
  const judge = (event: Event): void => {
    taken = event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener("click", judge);
  link.click();
  removeEventListener("click", judge);
  return taken;
}

/** The admin owns the history: the frame's entries are all replaced, and the admin's address follows. */
export function shareHistory(admin: Admin, saveBars: SaveBars): void {
  const replaceState = history.replaceState.bind(history);
  const tell = (replace: boolean): void => {
    if (!saveBars.isShowing) void admin.call("address", { path: appPath(new URL(location.href)), replace });
  };
  history.pushState = (...args) => (replaceState(...args), tell(false));
  history.replaceState = (...args) => (replaceState(...args), tell(true));
  tell(true);
}

/** Sends links and `open` that leave the frame to the admin, and stops them all while a save bar shows. */
export function watchLinks(admin: Admin, saveBars: SaveBars): void {
  const leavesFrame = (url: URL, target: string): boolean =>
    url.protocol === "shopify:" || ["_top", "_parent"].includes(target);
  const linkOf = (event: Event): HTMLAnchorElement | undefined =>
    event.composedPath().find((node) => node instanceof HTMLAnchorElement && /^(https?|shopify):/.test(node.href)) as
      HTMLAnchorElement | undefined;

  const block = (event: Event): void => {
    if (!saveBars.isShowing || !linkOf(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void saveBars.leaveConfirmation();
  };
  addEventListener("click", block, true);
  addEventListener("click", (event) => {
    const link = linkOf(event);
    if (!link || event.defaultPrevented || !leavesFrame(new URL(link.href), link.target)) return;
    event.preventDefault();
    void admin.call("open", link.href);
  });
  addEventListener("beforeunload", (event) => saveBars.isShowing && event.preventDefault());

  const open = window.open.bind(window);
  window.open = (address = "about:blank", target = "_blank", features) => {
    const url = new URL(address, document.baseURI);
    if (saveBars.isShowing) void saveBars.leaveConfirmation();
    else if (leavesFrame(url, target)) void admin.call("open", url.href);
    else return open(url, target, features);
    return null;
  };
}
