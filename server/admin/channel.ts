type Call<Calls, Name extends keyof Calls> = Extract<Calls[Name], (argument: never) => unknown>;

type Message = { id: string; name: string; argument: unknown } | { id: string; result?: unknown; error?: string };

/** Calls between two windows of different origins, in both directions. */
export class Channel<Theirs, Ours> {
  readonly #peer: () => Window | null;
  readonly #origin: string;
  readonly #handlers: Partial<Ours> = {};
  readonly #waiting = new Map<string, (answer: { result?: unknown; error?: string }) => void>();

  constructor(peer: () => Window | null, origin: string, signal?: AbortSignal) {
    this.#peer = peer;
    this.#origin = origin;
    const listener = ({ source, origin, data }: MessageEvent<{ standIn?: Message } | null>): void => {
      if (source === peer() && origin === this.#origin && data?.standIn) void this.#receive(data.standIn);
    };
    addEventListener("message", listener, { signal });
  }

  answer(handlers: Partial<Ours>): void {
    Object.assign(this.#handlers, handlers);
  }

  call<Name extends keyof Theirs & string>(
    name: Name,
    ...[argument]: Parameters<Call<Theirs, Name>>
  ): Promise<Awaited<ReturnType<Call<Theirs, Name>>>> {
    // A count would let a late answer to the last document settle a call of this one.
    const id = String(Math.random());
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) => (error ? reject(new Error(error)) : resolve(result as never)));
      this.#post({ id, name, argument });
    });
  }

  async #receive(message: Message): Promise<void> {
    const { id } = message;
    if (!("name" in message)) {
      this.#waiting.get(id)?.(message);
      return void this.#waiting.delete(id);
    }
    const handler = this.#handlers[message.name as keyof Ours] as ((argument: unknown) => unknown) | undefined;
    try {
      this.#post({ id, result: await handler?.(message.argument) });
    } catch (error) {
      this.#post({ id, error: error instanceof Error ? error.message : String(error) });
    }
  }

  #post(standIn: Message): void {
    this.#peer()?.postMessage({ standIn }, this.#origin);
  }
}
