/** Runs in each thread of the pool, one render at a time. */
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { workerData } from "piscina";
import type { Renderer } from "./index.ts";
import { failure, type Answer, type Log, type Task, type WorkerSettings } from "./protocol.ts";

const { bundle, replayConsole } = workerData as WorkerSettings;
let logs: Log[] = [];

for (const level of replayConsole ? (["debug", "log", "info", "warn", "error"] as const) : []) {
  const print = console[level].bind(console);
  console[level] = (...values: unknown[]): void => {
    logs.push({ level, message: format(...values) });
    print(...values);
  };
}

async function load(): Promise<Renderer> {
  const module = (await import(pathToFileURL(bundle).href)) as { default?: { default?: unknown } };
  // A CommonJS bundle has its default export one level down.
  const renderer = module.default?.default ?? module.default;
  if (typeof renderer === "function") return renderer as Renderer;
  throw new Error("it must end in `export default createRenderer({ components })`, from stimulus-polaris/prerender.");
}

let loading: Promise<Renderer> | undefined;

export default async function work({ request, started }: Task): Promise<Answer | undefined> {
  const render = await (loading ??= load());
  started.postMessage(true);
  if (!request) return;

  logs = [];
  try {
    return { html: await render(request.component, request.props, request), logs };
  } catch (error) {
    const { message, cause } = error as Error;
    const unknown = cause instanceof Error && cause.name === "UnknownComponentError";
    return { ...failure(unknown ? "unknown_component" : "render_failed", message), logs };
  }
}
