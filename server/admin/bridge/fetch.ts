import type { Admin } from "./admin.ts";
import type { Config } from "./config.ts";

/** A `fetch` that gives the app's own server a token, and obeys the two headers with which it can answer. */
export function authenticated(native: typeof fetch, admin: Admin, { appOrigins, locale }: Config): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    const { hostname, origin, protocol } = new URL(request.url);
    const isOwn = protocol === location.protocol && `.${hostname}`.endsWith(`.${location.hostname}`);
    if (!isOwn && !appOrigins.includes(origin)) return native(request);

    const { headers } = request;
    if (!headers.has("X-Requested-With")) headers.set("X-Requested-With", "XMLHttpRequest");
    if (!headers.has("Accept-Language")) headers.set("Accept-Language", locale);
    const sendWithToken = async (copy: Request): Promise<Response> => {
      copy.headers.set("Authorization", `Bearer ${await admin.call("idToken")}`);
      return native(copy);
    };

    // A request that brings its own token is not tried again.
    const hasToken = headers.has("Authorization");
    let response = await (hasToken ? native(request) : sendWithToken(request.clone()));
    if (!hasToken && response.headers.has("X-Shopify-Retry-Invalid-Session-Request"))
      response = await sendWithToken(request);

    const elsewhere = response.headers.get("X-Shopify-API-Request-Failure-Reauthorize-Url");
    if (!elsewhere) return response;
    void admin.call("open", new URL(elsewhere, location.href).href);
    return new Promise(() => {});
  };
}

/** Replaces the bounce page with the page that it stands for, fetched with a token. */
export async function bounce(target: string, send: typeof fetch): Promise<void> {
  const url = new URL(target, location.href);
  if (url.origin !== location.origin) throw new Error(`shopify-reload must be on the app's origin, not ${url.origin}.`);
  url.searchParams.delete("shopify-reload");
  history.replaceState(null, "", url);
  const response = await send(url, { headers: { Accept: "text/html", "X-Shopify-Bounce": "1" } });
  const type = response.headers.get("Content-Type");
  if (!type?.startsWith("text/html")) throw new Error(`Only HTML can bounce, and ${url.pathname} is ${type}.`);

  const html = await response.text();
  if (document.readyState === "loading") await new Promise((done) => addEventListener("DOMContentLoaded", done));
  document.open();
  document.write(html);
  document.close();
}
