import type { ShopifyGlobal } from "@shopify/app-bridge-types";

export interface AppBridgeToastOptions {
  duration?: number;
  isError?: boolean;
  action?: string;
  onAction?: () => void;
  onDismiss?: () => void;
}

/** The part of App Bridge that the kit calls. It is spelled out so that the published types need no other package. */
export interface AppBridge {
  loading: (isLoading: boolean) => void;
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

/** App Bridge, on a page that has loaded it. The return type holds `AppBridge` to Shopify's own declarations. */
export function appBridge(): AppBridge | undefined {
  return (window as { shopify?: ShopifyGlobal }).shopify;
}
