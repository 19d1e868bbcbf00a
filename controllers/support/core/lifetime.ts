export type EventFor<Name> = Name extends keyof DocumentEventMap ? DocumentEventMap[Name] : CustomEvent;

/** A stretch of time, such as "while connected" or "while open". Whatever it starts, `end` stops. */
export class Lifetime {
  readonly #abort = new AbortController();
  /** Aborts at the end, for `fetch` and for work that resumes after an `await`. */
  readonly signal = this.#abort.signal;
  #cleanups: (() => void)[] = [];

  listen<Name extends string>(
    target: EventTarget,
    name: Name,
    listener: (event: EventFor<Name>) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(name, listener as EventListener, { ...options, signal: this.signal });
  }

  /** Ties a ResizeObserver, IntersectionObserver or MutationObserver to this lifetime. */
  own<Observer extends { disconnect(): void }>(observer: Observer): Observer {
    this.onEnd(() => observer.disconnect());
    return observer;
  }

  after(milliseconds: number, callback: () => void): void {
    const timer = setTimeout(callback, milliseconds);
    this.onEnd(() => clearTimeout(timer));
  }

  /** A function that runs `callback` once in the next microtask, however often it is called before then. */
  batched(callback: () => void): () => void {
    let waiting = false;
    return () => {
      if (waiting) return;
      waiting = true;
      queueMicrotask(() => {
        waiting = false;
        if (!this.signal.aborted) callback();
      });
    };
  }

  /** Turbo and Turbolinks copy the page for Back after this event. The page may well stay, so prefer repairing in `connect`. */
  beforeCache(callback: () => void): void {
    this.listen(document, "turbo:before-cache", callback);
    this.listen(document, "turbolinks:before-cache", callback);
  }

  onEnd(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(): void {
    this.#abort.abort();
    for (const cleanup of this.#cleanups.splice(0).reverse()) cleanup();
  }
}
