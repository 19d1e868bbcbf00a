import { readFileSync, realpathSync } from "node:fs";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import type { Piscina } from "piscina";
import { failure, type Answer, type Progress, type RenderRequest, type Task, type WorkerSettings } from "./protocol.ts";

export interface PoolOptions {
  bundle: string;
  replayConsole: boolean;
  workers: number;
  timeout: number;
}

const LOAD_TIMEOUT = 60_000;

/** A fixed number of threads. One that crashes, runs out of time or cannot load the bundle is replaced. */
export class RenderPool {
  readonly #threads: Piscina<Task, Answer | undefined>;
  readonly #options: PoolOptions;
  #tasks = 0;
  /** Why the last thread that tried could not load the bundle. */
  #problem?: string;
  #checking?: Promise<string | undefined>;

  private constructor(threads: Piscina<Task, Answer | undefined>, options: PoolOptions) {
    this.#threads = threads;
    this.#options = options;
  }

  /** Rejects when the bundle cannot be loaded. */
  static async start(options: PoolOptions): Promise<RenderPool> {
    const { workers, bundle, replayConsole } = options;
    const { Piscina } = await import("piscina");
    const pin = { path: realpathSync(bundle), source: readFileSync(bundle, "utf8"), time: Date.now() };
    const threads = new Piscina<Task, Answer | undefined>({
      filename: new URL("prerender-worker.js", import.meta.url).href,
      workerData: { pin, replayConsole } satisfies WorkerSettings,
      minThreads: workers,
      maxThreads: workers,
      // An idle thread that waits on an atomic would hold back its timers and its output until the next request.
      atomics: "disabled",
    });
    threads.on("error", (error) => console.error("A worker crashed between requests:", error));

    const pool = new RenderPool(threads, options);
    const problem = await pool.problem();
    if (problem === undefined) return pool;
    await pool.stop();
    throw new Error(problem);
  }

  /** `abandoned` takes the request out of the queue, if it is still there. */
  async render(request: RenderRequest, abandoned: AbortSignal): Promise<Answer> {
    return (await this.#run(request, abandoned))!;
  }

  /** Has each idle thread load the bundle, and says why one could not. Busy threads are not waited for. */
  problem(): Promise<string | undefined> {
    if (this.#checking) return this.#checking;
    const idle = Math.max(this.#options.workers - this.#tasks, 0);
    return (this.#checking = Promise.all(Array.from({ length: idle }, () => this.#run())).then((answers) => {
      this.#checking = undefined;
      const failed = answers.find((answer) => answer && "error" in answer);
      return failed && "error" in failed ? (this.#problem ?? failed.error.message) : this.#problem;
    }));
  }

  stop(): Promise<void> {
    return this.#threads.destroy();
  }

  /** Time counts from when a thread takes the task, so that a request does not pay for a looping one ahead of it. */
  async #run(request?: RenderRequest, abandoned?: AbortSignal): Promise<Answer | undefined> {
    const { port1, port2: progress } = new MessageChannel();
    const { timeout } = this.#options;
    // Piscina ends the thread of an aborted task, and starts another.
    const end = new AbortController();
    let stage: Progress["stage"] | undefined;
    let timer: NodeJS.Timeout | undefined;

    port1.on("message", (report: Progress) => {
      stage = report.stage;
      clearTimeout(timer);
      if (report.stage === "failed") return end.abort(report.cause);
      if (stage === "rendering" && !request) return;
      const limit = stage === "loading" ? Math.max(timeout, LOAD_TIMEOUT) : timeout;
      timer = setTimeout(() => end.abort(`it was stopped after ${limit} ms.`), limit);
    });
    abandoned?.addEventListener("abort", () => stage === undefined && end.abort("its client has left."));

    this.#tasks++;
    try {
      const answer = await this.#threads.run({ request, progress }, { signal: end.signal, transferList: [progress] });
      this.#problem = undefined;
      return answer;
    } catch (error) {
      // The news of a crash can overtake what the thread said last.
      for (let last; (last = receiveMessageOnPort(port1));) stage = (last.message as Progress).stage;
      const island = request ? `React island "${request.component}": ` : "";
      const cause = end.signal.aborted ? String(end.signal.reason) : `its worker crashed: ${String(error)}`;
      if (stage === "rendering" || stage === undefined)
        return failure(end.signal.aborted ? "timeout" : "worker_crashed", island + cause);
      this.#problem = cause;
      return failure("unavailable", `${island}the bundle cannot be loaded: ${cause}`);
    } finally {
      this.#tasks--;
      port1.removeAllListeners().close();
      clearTimeout(timer);
    }
  }
}
