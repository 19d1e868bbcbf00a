import type { ShopifyGlobal } from "@shopify/app-bridge-types";

export interface AppBridgeToastOptions {
  duration?: number;
  isError?: boolean;
  action?: string;
  onAction?: () => void;
  onDismiss?: () => void;
}

export interface PickerOptions {
  type: "product" | "variant" | "collection";
  action?: "select";
  multiple?: boolean | number;
  query?: string;
  selectionIds?: { id: string }[];
  filter?: { draft?: boolean; archived?: boolean; hidden?: boolean; variants?: boolean; query?: string };
}

export interface AdminResource {
  id: string;
  title: string;
  displayName?: string;
  image?: { originalSrc: string } | null;
  images?: { originalSrc: string }[];
}

/** The part of App Bridge that the kit calls. It is spelled out so that the published types need no other package. */
export interface AppBridge {
  idToken: () => Promise<string>;
  loading: (isLoading: boolean) => void;
  resourcePicker: (options: PickerOptions) => Promise<AdminResource[] | undefined>;
  toast: {
    show: (message: string, options?: AppBridgeToastOptions) => string;
    hide: (id: string) => void;
  };
  saveBar: {
    show: (id: string) => Promise<void>;
    hide: (id: string) => Promise<void>;
    leaveConfirmation: () => Promise<void>;
  };
}

/** `s-app-window` or `ui-save-bar`, which have their methods only once App Bridge has defined them. */
export interface AdminOverlay extends HTMLElement {
  readonly showing?: boolean;
  show?: () => Promise<void>;
  hide?: () => Promise<void>;
}

/** One of App Bridge's APIs, if it is there and has an admin to talk to. The return type holds it to Shopify's types. */
export function adminApi<Name extends keyof AppBridge>(name: Name): AppBridge[Name] | undefined {
  // An element with the id "shopify" is a property of the window too, but an inherited one.
  if (!Object.hasOwn(window, "shopify")) return undefined;
  const { shopify } = window as { shopify?: Partial<ShopifyGlobal> };
  const { embedded = true, mobile, pos } = shopify?.environment ?? {};
  const api = (shopify satisfies Partial<AppBridge> | undefined)?.[name] as AppBridge[Name] | undefined;
  const isCallable = typeof ((api as { show?: unknown } | undefined)?.show ?? api) === "function";
  return isCallable && (embedded || mobile || pos) ? api : undefined;
}

export function isInAdmin(): boolean {
  return !!adminApi("idToken");
}
