import { createHmac, randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import { FRAME_PARAMETERS } from "./protocol.ts";
import type { Settings } from "./settings.ts";

export type Claims = Record<string, unknown>;

export const USER_ID = 1;
const LIFETIME = 60;
/** What Shopify's libraries allow for clocks that differ, in seconds. */
const LEEWAY = 10;

const now = (): number => Math.floor(Date.now() / 1000);
const encode = (value: object): string => Buffer.from(JSON.stringify(value)).toString("base64url");

/** Signs and checks what the admin gives an app: ID tokens, and the address of its frame. */
export class Tokens {
  readonly #settings: Settings;
  readonly #session = randomBytes(32).toString("hex");
  #expiresNext = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  sign(claims: Claims = {}): string {
    const { shop, apiKey } = this.#settings;
    const time = now();
    const body = `${encode({ alg: "HS256", typ: "JWT" })}.${encode({
      iss: `https://${shop}/admin`,
      dest: `https://${shop}`,
      aud: apiKey,
      sub: String(USER_ID),
      exp: time + LIFETIME,
      nbf: time,
      iat: time,
      jti: randomUUID(),
      sid: this.#session,
      ...claims,
    })}`;
    return `${body}.${this.#hmac(body, "base64url")}`;
  }

  expireNext(): void {
    this.#expiresNext = true;
  }

  /** The token for the app's page. */
  next(): string {
    const issued = now() - (this.#expiresNext ? 3 * LIFETIME : 0);
    this.#expiresNext = false;
    return this.sign({ iat: issued, nbf: issued, exp: issued + LIFETIME });
  }

  isValid(token: string): boolean {
    const [, body = "", payload = "", signature = ""] = /^([\w-]+\.([\w-]+))\.([\w-]+)$/.exec(token) ?? [];
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.#hmac(body, "base64url"))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return false;
    const { exp, nbf, aud, dest } = JSON.parse(Buffer.from(payload, "base64url").toString()) as Claims;
    const { apiKey, shop } = this.#settings;
    return (
      Number(exp) > now() - LEEWAY && Number(nbf) <= now() + LEEWAY && aud === apiKey && dest === `https://${shop}`
    );
  }

  /** The address at which the admin loads a path of the app. */
  frameUrl(path: string): string {
    const { app, shop, locale } = this.#settings;
    // Joined as text, because a path such as "//host" would resolve to another origin.
    const url = new URL(`${app}/${path.replace(/^\//, "")}`);
    const query = url.searchParams;
    for (const name of FRAME_PARAMETERS) query.delete(name);
    const host = Buffer.from(`admin.shopify.com/store/${shop.split(".")[0]}`).toString("base64url");
    const added = { embedded: 1, host, id_token: this.next(), locale, session: this.#session, shop, timestamp: now() };
    for (const [name, value] of Object.entries(added)) query.set(name, String(value));
    query.sort();
    query.set("hmac", this.#hmac(query.toString(), "hex"));
    return url.href;
  }

  #hmac(text: string, encoding: "hex" | "base64url"): string {
    return createHmac("sha256", this.#settings.secret).update(text).digest(encoding);
  }
}
