import { adminApi } from "./app-bridge.ts";

/** The part of an Action Cable consumer that `authenticateCable` needs. */
export interface CableConsumer {
  readonly url: string;
  connection: {
    open(): unknown;
    webSocket?: WebSocket;
  };
}

/** Whether a request to this address gets an ID token: only in the admin, and only to the page's own origin. */
export function takesToken(address: string): boolean {
  const { protocol, host } = Object.assign(document.createElement("a"), { href: address });
  return !!adminApi("idToken") && protocol.replace(/^ws/, "http") === location.protocol && host === location.host;
}

export function idToken(): Promise<string> {
  return adminApi("idToken")!();
}

/** Makes an Action Cable consumer put a new ID token in its address each time that it connects. */
export function authenticateCable<Consumer extends CableConsumer>(consumer: Consumer): Consumer {
  const { connection, url } = consumer;
  if (Object.hasOwn(consumer, "url") || !takesToken(url)) return consumer;
  const address = new URL(url);
  const open = connection.open.bind(connection);
  Object.defineProperty(consumer, "url", { get: () => address.href });
  connection.open = async () => {
    address.searchParams.set("id_token", await idToken());
    open();
  };

  // Turbo's stream sources connect as soon as they are defined, and the server would refuse that for good.
  const early = connection.webSocket;
  if (early && early.readyState <= WebSocket.OPEN) {
    early.onmessage = early.onclose = null;
    early.close();
    connection.open();
  }
  return consumer;
}
