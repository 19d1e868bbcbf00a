/** What the service's HTTP side and its workers say to each other and to a client. docs/prerendering.md spells it out. */
import type { MessagePort } from "node:worker_threads";
import { limits } from "../limits.ts";
import type { Pin } from "./pin.ts";

export const STATUSES = {
  invalid_request: 400,
  forbidden_host: 403,
  not_found: 404,
  method_not_allowed: 405,
  body_too_large: 413,
  unsupported_media_type: 415,
  unknown_component: 422,
  render_failed: 500,
  worker_crashed: 500,
  unavailable: 503,
  timeout: 504,
};

export interface RenderRequest {
  component: string;
  props: Record<string, unknown>;
  static: boolean;
  idPrefix: string;
}

export interface Log {
  level: string;
  message: string;
}

export interface Failure {
  error: { code: keyof typeof STATUSES; message: string };
  logs?: Log[];
}

export type Answer = { html: string; logs: Log[] } | Failure;

export interface Task {
  /** Without one, the worker only shows that it can load the bundle. */
  request?: RenderRequest;
  /** Gets each `Progress`. */
  progress: MessagePort;
}

export type Progress = { stage: "loading" | "rendering" } | { stage: "failed"; cause: string };

export interface WorkerSettings {
  pin: Pin;
  replayConsole: boolean;
}

export function failure(code: Failure["error"]["code"], message: string): Failure {
  return { error: { code, message } };
}

export function parseRequest(body: string): RenderRequest | Failure {
  const wrong = (message: string): Failure => failure("invalid_request", message);
  let given: unknown;
  try {
    given = JSON.parse(body);
  } catch (error) {
    return wrong(`The body is not JSON: ${(error as Error).message}`);
  }
  if (!isObject(given)) return wrong("The body must be a JSON object.");

  const { component, props, static: isStatic, idPrefix, ...others } = given;
  const request = { component, props: props ?? {}, static: isStatic ?? false, idPrefix: idPrefix ?? "" };
  const [unknown] = Object.keys(others);
  if (unknown) return wrong(`"${unknown}" is not a field. Allowed: ${Object.keys(request).join(", ")}.`);
  if (typeof component !== "string" || !component) return wrong('"component" must be the name of a component.');
  if (!isObject(request.props)) return wrong('"props" must be a JSON object.');
  if (isDeeperThan(limits.depth, request.props))
    return wrong(`"props" is nested deeper than the limit of ${limits.depth} levels.`);
  if (typeof request.static !== "boolean") return wrong('"static" must be true or false.');
  if (typeof request.idPrefix !== "string") return wrong('"idPrefix" must be a string.');
  return request as RenderRequest;
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((entry) => isDeeperThan(levels - 1, entry));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
