import { once } from "node:events";
import type { Server } from "node:http";
import { setTimeout } from "node:timers/promises";

/** How long a client may go on sending or reading once the last render has ended. */
const GRACE = 2000;

/** Stops a server. Node's `close` alone waits for ever on a client that sends nothing, or half a request. */
export async function shutDown(server: Server, renders: Set<Promise<unknown>>): Promise<void> {
  const closed = once(server.close(), "close").then(() => true);
  do {
    await Promise.allSettled(renders);
    const grace = setTimeout(GRACE, false, { ref: false });
    if (await Promise.race([closed, grace])) return;
  } while (renders.size > 0);
  server.closeAllConnections();
  await closed;
}

export function isLoopback(name: string): boolean {
  return /^((.+\.)?localhost\.?|(::ffff:)?127(\.\d+){3}|::1|\[::1\])$/i.test(name);
}
