/** Runs in each thread of the pool, one render at a time. */
import { format } from "node:util";
import { workerData } from "piscina";
import { loadBundle } from "./bundle.ts";
import type { Renderer } from "./index.ts";
import { failure, type Answer, type Log, type Progress, type Task, type WorkerSettings } from "./protocol.ts";

const { pin, replayConsole } = workerData as WorkerSettings;
let logs: Log[] = [];

for (const level of replayConsole ? (["debug", "log", "info", "warn", "error"] as const) : []) {
  const print = console[level].bind(console);
  console[level] = (...values: unknown[]): void => {
    logs.push({ level, message: format(...values) });
    print(...values);
  };
}

let render: Renderer | undefined;

export default async function work({ request, progress }: Task): Promise<Answer | undefined> {
  const report = (message: Progress): void => progress.postMessage(message);
  if (!render) report({ stage: "loading" });
  try {
    render ??= await loadBundle(pin);
  } catch (error) {
    report({ stage: "failed", cause: error instanceof Error ? error.message : String(error) });
    // The pool now ends this thread. An answer would let it take another task first.
    return new Promise(() => {});
  }
  report({ stage: "rendering" });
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
