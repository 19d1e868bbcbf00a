import { MessageChannel } from "node:worker_threads";
import type { Piscina } from "piscina";
import { failure, type Answer, type RenderRequest, type Task, type WorkerSettings } from "./protocol.ts";

export interface PoolOptions extends WorkerSettings {
  workers: number;
  timeout: number;
}

/** A fixed number of threads. One that crashes or runs out of time is replaced. */
export class RenderPool {
  readonly #threads: Piscina<Task, Answer>;
  readonly #timeout: number;

  private constructor(threads: Piscina<Task, Answer>, timeout: number) {
    this.#threads = threads;
    this.#timeout = timeout;
  }

  /** Rejects when the bundle cannot be loaded. */
  static async start({ workers, timeout, bundle, replayConsole }: PoolOptions): Promise<RenderPool> {
    const { Piscina } = await import("piscina");
    const threads = new Piscina<Task, Answer>({
      filename: new URL("prerender-worker.js", import.meta.url).href,
      workerData: { bundle, replayConsole } satisfies WorkerSettings,
      minThreads: workers,
      maxThreads: workers,
      // An idle thread that waits on an atomic would hold back its timers and its output until the next request.
      atomics: "disabled",
    });
    threads.on("error", (error) => console.error("A worker crashed between requests:", error));

    const pool = new RenderPool(threads, timeout);
    try {
      await Promise.all(Array.from({ length: workers }, () => pool.#run(undefined, new AbortController())));
    } catch (error) {
      await pool.stop();
      throw error;
    }
    return pool;
  }

  async render(request: RenderRequest): Promise<Answer> {
    const deadline = new AbortController();
    const island = `React island "${request.component}"`;
    try {
      return await this.#run(request, deadline);
    } catch (error) {
      if (deadline.signal.aborted) return failure("timeout", `${island}: it was stopped after ${this.#timeout} ms.`);
      return failure("worker_crashed", `${island}: its worker crashed: ${String(error)}`);
    }
  }

  stop(): Promise<void> {
    return this.#threads.destroy();
  }

  /** The time counts from the start of the render, so that a request does not pay for a looping one ahead of it. */
  async #run(request: RenderRequest | undefined, deadline: AbortController): Promise<Answer> {
    const { port1, port2: started } = new MessageChannel();
    let timer: NodeJS.Timeout | undefined;
    if (request) port1.once("message", () => (timer = setTimeout(() => deadline.abort(), this.#timeout)));
    try {
      return await this.#threads.run({ request, started }, { signal: deadline.signal, transferList: [started] });
    } finally {
      port1.removeAllListeners().close();
      clearTimeout(timer);
    }
  }
}
