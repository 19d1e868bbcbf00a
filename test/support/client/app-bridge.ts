/**
 * A stand-in for App Bridge. Load it with `scripts: ["app-bridge", "turbo", "kit"]`. `window.admin` holds what the
 * Shopify admin would show, and does what a merchant would do there.
 */
import type { ShopifyGlobal, ToastOptions } from "@shopify/app-bridge-types";

interface Toast extends ToastOptions {
  id: string;
  message: string;
}

class SaveBar extends HTMLElement implements Pick<UISaveBarElement, "showing" | "show" | "hide" | "toggle"> {
  get showing(): boolean {
    return admin.saveBarId === this.id;
  }

  async show(): Promise<void> {
    admin.saveBarId = this.id;
    this.dispatchEvent(new Event("show"));
  }

  async hide(): Promise<void> {
    if (this.showing) admin.saveBarId = null;
    this.dispatchEvent(new Event("hide"));
  }

  toggle(): Promise<void> {
    return this.showing ? this.hide() : this.show();
  }
}

function saveBar(id: string | null): SaveBar {
  const element = document.getElementById(id ?? "");
  if (element instanceof SaveBar) return element;
  throw new Error(`There is no ui-save-bar with the id ${id}.`);
}

function saveBarButton(name: "save" | "discard"): HTMLButtonElement | null {
  return saveBar(admin.saveBarId).querySelector(name === "save" ? "button[variant=primary]" : "button:not([variant])");
}

let toastCount = 0;
let confirmLeaving: (() => void) | undefined;

const admin = {
  loading: false,
  toasts: [] as Toast[],
  /** It stays set when its element is removed, so that a bar which was never hidden shows up in a test. */
  saveBarId: null as string | null,

  /** The save bar as the merchant sees it, or null. */
  get saveBar() {
    if (!admin.saveBarId) return null;
    const [save, discard] = (["save", "discard"] as const).map((name) => {
      const button = saveBarButton(name);
      return button && (button.hasAttribute("loading") ? "loading" : button.disabled ? "disabled" : "ready");
    });
    return { save, discard, discardConfirmation: saveBar(admin.saveBarId).hasAttribute("discardConfirmation") };
  },

  get asksToLeave(): boolean {
    return confirmLeaving !== undefined;
  },

  pressSaveBar(name: "save" | "discard"): void {
    saveBarButton(name)?.click();
  },

  answerLeaving(leaves: boolean): void {
    if (leaves) confirmLeaving?.();
    confirmLeaving = undefined;
  },

  pressToastAction(index = 0): void {
    admin.toasts[index]?.onAction?.();
  },

  dismissToast(index = 0): void {
    admin.toasts.splice(index, 1)[0]?.onDismiss?.();
  },
};

const shopify: Pick<ShopifyGlobal, "loading" | "toast" | "saveBar"> = {
  loading(isLoading = false) {
    admin.loading = isLoading;
  },
  toast: {
    show(message, options) {
      const id = `toast-${++toastCount}`;
      admin.toasts.push({ id, message, ...options });
      return id;
    },
    hide(id) {
      admin.toasts = admin.toasts.filter((toast) => toast.id !== id);
    },
  },
  saveBar: {
    show: async (id) => saveBar(id).show(),
    hide: async (id) => saveBar(id).hide(),
    toggle: async (id) => saveBar(id).toggle(),
    leaveConfirmation: () => new Promise((resolve) => (admin.saveBarId ? (confirmLeaving = resolve) : resolve())),
  },
};

customElements.define("ui-save-bar", SaveBar);
Object.assign(window, { shopify, admin });
