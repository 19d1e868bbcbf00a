import type { Connection } from "../core/connection.ts";
import { setAttribute } from "../core/dom.ts";
import { isInAdmin } from "./app-bridge.ts";

/** Tells the stylesheet whether to show what a partial draws for use outside the admin. */
export function markFallback(connection: Connection, element: Element): void {
  const mark = (): void => setAttribute(element, "data-polaris-in-admin", isInAdmin());
  connection.afterMorph(mark);
  mark();
}
