import type { Settings } from "./settings.ts";
import { USER_ID, type Tokens } from "./tokens.ts";

export type Answer = [status: number, body: unknown];

const EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";
const ID_TOKEN = "urn:ietf:params:oauth:token-type:id_token";
const ONLINE = "urn:shopify:params:oauth:token-type:online-access-token";
const OFFLINE = "urn:shopify:params:oauth:token-type:offline-access-token";
// They never change, because an app keeps them in its database from one start of the stand-in to the next.
const ACCESS_TOKEN = "stand-in-access-token";
const REFRESH_TOKEN = "stand-in-refresh-token";
const HOUR = 3600;

/** Answers `POST /admin/oauth/access_token`. */
export function grantAccess(settings: Settings, tokens: Tokens, request: Record<string, unknown>): Answer {
  const refuse = (error: string, description: string): Answer => [400, { error, error_description: description }];
  const { grant_type: grant, requested_token_type: type = OFFLINE } = request;
  if (request.client_id !== settings.apiKey || request.client_secret !== settings.secret)
    return refuse("invalid_client", "The client id or secret is not the one that the stand-in admin was started with.");

  const access = { access_token: ACCESS_TOKEN, scope: settings.scopes };
  const expiring = { ...access, expires_in: HOUR, refresh_token: REFRESH_TOKEN, refresh_token_expires_in: 2160 * HOUR };
  if (grant === "refresh_token")
    return request.refresh_token === REFRESH_TOKEN
      ? [200, expiring]
      : refuse("invalid_grant", "Unknown refresh token.");
  if (grant !== EXCHANGE) return refuse("unsupported_grant_type", "Use token exchange or a refresh token.");
  if (request.subject_token_type !== ID_TOKEN || !tokens.isValid(String(request.subject_token)))
    return refuse("invalid_subject_token", "The ID token has expired, or is not for this app and shop.");
  if (type === OFFLINE) return [200, String(request.expiring) === "1" ? expiring : access];
  if (type !== ONLINE) return refuse("invalid_requested_token_type", "Ask for an online or offline access token.");

  const user = {
    id: USER_ID,
    first_name: "Sample",
    last_name: "Merchant",
    email: "merchant@example.com",
    email_verified: true,
    account_owner: true,
    locale: settings.locale,
    collaborator: false,
  };
  return [200, { ...access, expires_in: 24 * HOUR, associated_user_scope: settings.scopes, associated_user: user }];
}

/** Answers `POST /admin/api/VERSION/graphql.json`. */
export async function queryApi(
  { graphql }: Settings,
  accessToken: unknown,
  { query, variables }: Record<string, unknown>,
): Promise<Answer> {
  if (accessToken !== ACCESS_TOKEN) return [401, { errors: "The access token is not one that the stand-in granted." }];
  if (typeof query !== "string") return [400, { errors: "The request has no query." }];
  const own = await graphql?.({ query, variables: (variables ?? {}) as Record<string, unknown> });
  const answer = own ?? aboutWebhooks(query);
  if (answer) return [200, answer];
  return [501, { errors: `The stand-in admin has no Admin API. Use --graphql to answer this query: ${query}` }];
}

/** Shopify's libraries subscribe to webhooks after an installation. None is ever sent. */
function aboutWebhooks(query: string): unknown {
  if (/\bwebhookSubscriptions\b/.test(query)) return { data: { webhookSubscriptions: { edges: [], nodes: [] } } };
  if (!/\bwebhookSubscriptionCreate\b/.test(query)) return undefined;
  const webhookSubscription = { id: "gid://shopify/WebhookSubscription/1" };
  return { data: { webhookSubscriptionCreate: { userErrors: [], webhookSubscription } } };
}
