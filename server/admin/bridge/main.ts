/** The script that an app loads in place of App Bridge. */
import type { ShopifyGlobal } from "@shopify/app-bridge-types";
import { Channel } from "../channel.ts";
import { appPath } from "../protocol.ts";
import type { Admin } from "./admin.ts";
import { defineAppWindow } from "./app-window.ts";
import { checkScript, readConfig } from "./config.ts";
import { authenticated, bounce } from "./fetch.ts";
import { checkDocument, watchDocument } from "./markup.ts";
import { shareHistory, showMenu, takeClicks, watchLinks } from "./navigation.ts";
import { SaveBars } from "./save-bar.ts";
import { showTitleBar } from "./title-bar.ts";
import { toastApi } from "./toasts.ts";

type Api = Pick<
  ShopifyGlobal,
  "config" | "origin" | "ready" | "environment" | "idToken" | "loading" | "toast" | "saveBar" | "resourcePicker"
>;

function start(script: HTMLOrSVGScriptElement | null): void {
  checkScript(script);
  const config = readConfig(script);
  const { origin } = new URL(script.src);
  const embedded = parent !== window;
  if (!embedded && !config.disabledFeatures.includes("auto-redirect"))
    return location.assign(`${origin}/apps/${config.apiKey}${appPath(new URL(location.href))}`);

  const admin: Admin = new Channel(() => (embedded ? parent : null), origin);
  const ready = admin.call("start", config.apiKey);
  const send = authenticated(fetch.bind(window), admin, config);
  const query = new URLSearchParams(location.search);
  const target = query.get("shopify-reload");
  if (target && !query.has("id_token")) return void bounce(target, send);

  if (embedded && !config.disabledFeatures.includes("fetch")) window.fetch = send;
  const saveBars = new SaveBars(admin);
  showMenu(admin);
  showTitleBar(admin);
  defineAppWindow(admin);
  watchDocument(checkDocument);
  if (embedded) {
    takeClicks(admin);
    shareHistory(admin, saveBars);
    watchLinks(admin, saveBars);
  }
  const environment = { embedded, mobile: false, pos: false, intent: false };
  Object.assign(window, { shopify: { ...calls(admin, saveBars), config, origin, ready, environment } satisfies Api });
}

function calls(admin: Admin, saveBars: SaveBars): Omit<Api, "config" | "origin" | "ready" | "environment"> {
  return {
    idToken: () => admin.call("idToken"),
    loading: (isLoading = false) => void admin.call("loading", isLoading),
    toast: toastApi(admin),
    saveBar: {
      show: async (id) => saveBars.find(id).show(),
      hide: async (id) => saveBars.find(id).hide(),
      toggle: async (id) => saveBars.find(id).toggle(),
      leaveConfirmation: () => saveBars.leaveConfirmation(),
    },
    async resourcePicker(options) {
      const picked = await admin.call("pick", options);
      return (picked && Object.defineProperty(picked, "selection", { value: [...picked] })) as never;
    },
  };
}

start(document.currentScript);
