import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { isLoopback, shutDown } from "./connections.ts";
import type { RenderPool } from "./pool.ts";
import { failure, parseRequest, STATUSES, type Answer } from "./protocol.ts";

export interface ServiceOptions {
  host: string;
  port: number;
  bodyLimit: number;
  /** Names that a request on loopback may be addressed to, beside those of loopback itself. */
  allowHost?: string[];
}

export interface Service {
  url: string;
  /** Takes no more connections, and resolves when the requests under way are answered. */
  close(): Promise<void>;
}

const METHODS: Record<string, string | undefined> = { "/render": "POST", "/health": "GET" };

export async function serve(
  pool: RenderPool,
  { host, port, bodyLimit, allowHost = [] }: ServiceOptions,
): Promise<Service> {
  const renders = new Set<Promise<Answer>>();
  const allowed = [host, ...allowHost].map((name) => name.toLowerCase());

  const answer = async (
    request: IncomingMessage,
    path: string,
    left: AbortSignal,
  ): Promise<Answer | { status: "ok" }> => {
    // A web page can point a name of its own at loopback, and its requests then count as of the same origin.
    const name = request.headers.host?.replace(/:\d*$/, "").toLowerCase() ?? host;
    if (isLoopback(address) && !isLoopback(name) && !allowed.includes(name))
      return failure(
        "forbidden_host",
        `The Host ${name} is not this machine. Behind a proxy, pass --allow-host ${name}.`,
      );

    const method = METHODS[path];
    if (!method) return failure("not_found", "The routes are POST /render and GET /health.");
    if (request.method !== method) return failure("method_not_allowed", `${path} takes ${method}.`);
    if (path === "/health") {
      const problem = await pool.problem();
      return problem === undefined
        ? { status: "ok" }
        : failure("unavailable", `The bundle cannot be loaded: ${problem}`);
    }

    // A web page cannot send this type to another origin unasked.
    if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? ""))
      return failure("unsupported_media_type", "Send Content-Type: application/json.");
    const body = await read(request, bodyLimit);
    if (body === undefined) return failure("body_too_large", `The body is over the limit of ${bodyLimit} bytes.`);
    const parsed = parseRequest(body);
    if ("error" in parsed) return parsed;

    const render = pool.render(parsed, left);
    renders.add(render);
    return render.finally(() => renders.delete(render));
  };

  const server = createServer((request, response) => {
    const path = `/${request.url!.slice(1).split("?")[0]}`;
    const left = new AbortController();
    response.on("close", () => response.writableEnded || left.abort());
    answer(request, path, left.signal).then(
      (result) => {
        const status = "error" in result ? STATUSES[result.error.code] : 200;
        if ("error" in result && status >= 500) console.error(result.error.message);
        if (status === STATUSES.method_not_allowed) response.setHeader("allow", METHODS[path]!);
        if (!server.listening) response.setHeader("connection", "close");
        response.statusCode = status;
        response.setHeader("content-type", "application/json; charset=utf-8").end(JSON.stringify(result));
      },
      // The client went away while it was sending.
      () => response.destroy(),
    );
  });
  await once(server.listen(port, host), "listening");

  const { address, port: bound } = server.address() as AddressInfo;
  return {
    url: `http://${address.includes(":") ? `[${address}]` : address}:${bound}`,
    close: () => shutDown(server, renders),
  };
}

/** A body over the limit is read to its end and thrown away, so that the client is still there to hear why. */
async function read(request: IncomingMessage, limit: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= limit) chunks.push(chunk);
  }
  return size > limit ? undefined : Buffer.concat(chunks).toString();
}
