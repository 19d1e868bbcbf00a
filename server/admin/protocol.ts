/** What the stand-in's two scripts, one in the admin's page and one in the app's, say to each other. */

export interface MenuItem {
  label: string;
  path: string;
  home: boolean;
}

/** A button that the admin draws for an element of the app. Pressing it clicks that element. */
export interface Control {
  key: number;
  label: string;
  disabled: boolean;
  loading: boolean;
  critical: boolean;
}

export interface ControlGroup {
  label: string;
  controls: Control[];
}

export interface TitleBar {
  title: string;
  badge?: string;
  back?: Control;
  primary?: Control;
  secondary: (Control | ControlGroup)[];
}

export interface SaveBar {
  save?: Control;
  discard?: Control;
  discardConfirmation: boolean;
}

export interface Toast {
  id: string;
  message: string;
  duration: number;
  isError: boolean;
  action?: string;
}

export interface Resource {
  id: string;
  title: string;
  [field: string]: unknown;
}

export interface Product extends Resource {
  status?: "ACTIVE" | "DRAFT" | "ARCHIVED";
  variants?: Resource[];
}

/** What the resource picker offers. */
export interface Resources {
  products: Product[];
  collections: Resource[];
}

export interface PickerOptions {
  type: "product" | "variant" | "collection";
  action?: "add" | "select";
  multiple?: boolean | number;
  query?: string;
  selectionIds?: { id: string; variants?: { id: string }[] }[];
  filter?: { draft?: boolean; archived?: boolean };
}

export interface AdminCalls {
  /** A new document has loaded App Bridge. */
  start(apiKey: string): void;
  idToken(): Promise<string>;
  loading(isLoading: boolean): void;
  menu(items: MenuItem[]): void;
  titleBar(bar: TitleBar | null): void;
  saveBar(bar: SaveBar | null): void;
  leaveConfirmation(): Promise<boolean>;
  showToast(toast: Toast): void;
  hideToast(id: string): void;
  address(change: { path: string; replace: boolean }): void;
  /** Takes the admin's own window to an address. */
  open(url: string): void;
  openTab(url: string): void;
  /** Resolves when the window has closed. */
  showWindow(path: string): Promise<void>;
  hideWindow(): void;
  pick(options: PickerOptions): Promise<Resource[] | undefined>;
}

export interface AppCalls {
  press(key: number): void;
  /** Gives false when the app has not taken the visit over. */
  visit(path: string): boolean;
  /** The merchant has agreed to lose their changes. */
  abandon(): void;
  toastAction(id: string): void;
  toastDismissed(id: string): void;
}

/** What the admin's page is told by its server. */
export interface ShellSettings {
  app: string;
  apiKey: string;
  shop: string;
  name: string;
  resources: Resources;
}

/** The parameters that the admin adds to the frame's address, and keeps out of its own. */
export const FRAME_PARAMETERS = ["embedded", "hmac", "host", "id_token", "locale", "session", "shop", "timestamp"];

export function isLoopback(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

export function isLocal({ protocol, hostname }: URL): boolean {
  return /^https?:$/.test(protocol) && isLoopback(hostname);
}

/** An address within the app, without what the admin added to it. */
export function appPath(address: URL): string {
  const url = new URL(address);
  for (const name of FRAME_PARAMETERS) if (url.searchParams.has(name)) url.searchParams.delete(name);
  return url.pathname + url.search + url.hash;
}
