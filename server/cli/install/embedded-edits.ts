/** The lines that the files of a shopify_app app need. */
import { IN_TAG, instruct, layout, LAYOUT_COMMENTS, printer, RUBY_COMMENTS, type Edit } from "./edits.ts";

/** The line by which a controller gets the gem's authentication. */
export const AUTHENTICATION =
  /^([ \t]*)(?:include[ \t(]+(?:::)?ShopifyApp::Ensure(?:HasSession|Installed)\b|(class) .*<\s*(?:::)?ShopifyApp::AuthenticatedController[ \t]*$)/m;

export function embeddedController(path: string): Edit {
  const line = "include PolarisEmbedded";
  return {
    path,
    apply(file) {
      if (file?.find(/\bPolarisEmbedded\b/, RUBY_COMMENTS)) return [];
      const found = file?.find(AUTHENTICATION, RUBY_COMMENTS);
      if (!file || !found) return instruct("Add after ShopifyApp::EnsureHasSession", [line]);
      file.insertAfter(found.index, [`${found[1]}${found[2] ? "  " : ""}${line}`]);
      return [];
    },
  };
}

/** At Active Storage's own address, so that every field finds it. Pages outside the admin send no token, and pass by. */
export function uploadRoute(): Edit {
  const lines = [
    "# Direct uploads from inside the Shopify admin, which come with an ID token.",
    'post "#{ActiveStorage.routes_prefix}/direct_uploads", to: "polaris_direct_uploads#create", as: nil,',
    "  constraints: ->(request) { request.authorization.present? }",
  ];
  return {
    path: "config/routes.rb",
    apply(file) {
      if (file?.find(/^[^#\r\n]*(#\{.*)?polaris_direct_uploads/m)) return [];
      const draw = file?.find(/\.routes\.draw do[ \t]*$/m, RUBY_COMMENTS);
      if (!file || !draw) return instruct("Add to the routes", lines);
      file.insertAfter(draw.index, [...lines.map((line) => `  ${line}`), ""]);
      return [];
    },
  };
}

/** For a layout that is the user's own: what every layout needs, and what the admin does. */
export function embeddedLayout(path: string): Edit {
  const print = printer(path);
  return {
    path,
    apply(file) {
      const find = (pattern: RegExp): RegExpExecArray | null | undefined => file?.find(pattern, LAYOUT_COMMENTS);
      const place = (pattern: RegExp): ReturnType<typeof find> => (path.endsWith(".erb") ? find(pattern) : undefined);

      const appBridge = (): string[] => {
        if (find(/polaris[_/](shopify_)?app_bridge\b|shopifycloud\/app-bridge\.js/)) return [];
        const lines = [print("polaris_shopify_app_bridge")];
        const head = place(new RegExp(`<head(?=[\\s>])${IN_TAG}>(\\s*<meta charset${IN_TAG}>)?\\s*`, "i"));
        if (!head) return instruct("Add to the head, before every script", lines);
        file!.insertBefore(head.index + head[0].length, lines);
        return [];
      };

      const tokens = (): string[] => {
        if (find(/\bpolaris-id-token\b/)) return [];
        const body = place(new RegExp(`<body(?=[\\s>])${IN_TAG}>`, "i"));
        const names = body && /\sdata-controller\s*=\s*["']/i.exec(body[0]);
        const attribute = 'data-controller="polaris-id-token"';
        if (names) file!.insert(body.index + names.index + names[0].length, "polaris-id-token ");
        else if (body && !/\bcontroller\b/.test(body[0])) file!.insert(body.index + "<body".length, ` ${attribute}`);
        else return instruct("Give the body this attribute", [attribute]);
        return [];
      };

      const banner = (): string[] => {
        if (find(/\bpolaris_flash_banner\b/)) return [];
        const lines = [print("polaris_flash_banner")];
        const page = place(/<%=\s*yield\s*-?%>/);
        const toasts = find(/\bpolaris_flash_toasts\b/);
        if (!page || (toasts && toasts.index < page.index))
          return instruct("Add above the page, and before polaris_flash_toasts", lines);
        file!.insertBefore(page.index, lines);
        return [];
      };

      const old = find(/@shopify\/app-bridge(@|["'/])/)
        ? [
            "Remove the old App Bridge: its script, the shopify-app-init element and layouts/flash_messages. The App Store refuses it.",
          ]
        : [];
      return [...appBridge(), ...tokens(), ...banner(), ...layout(path).apply(file), ...old];
    },
  };
}
