import { text } from "node:stream/consumers";
import { PassThrough } from "node:stream";
import { renderToPipeableStream, type PipeableStream } from "react-dom/server";
import { treeOf } from "../../controllers/react/tree.ts";
import type { Props, Registry } from "../../controllers/react/types.ts";

export interface RenderOptions {
  /** Leaves out the comments that hydration needs, for HTML that React never takes over. */
  static?: boolean;
  /** Keeps this island's `useId` values apart from another's. Give the browser the same one. */
  idPrefix?: string;
}

export type Renderer = (component: string, props?: Props, options?: RenderOptions) => Promise<string>;

const HYDRATION_MARKS = /<!--( |\/?\$)-->/g;

/** A function that renders a registered component to HTML. It waits for lazy components and for Suspense. */
export function createRenderer({ components, wrapper }: Registry): Renderer {
  return async (name, props = {}, options = {}) => {
    try {
      if (typeof props !== "object" || props === null || Array.isArray(props))
        throw new Error("props must be an object.");
      const ready = await new Promise<PipeableStream>((resolve, reject) => {
        const stream = renderToPipeableStream(treeOf({ components, wrapper, name, props }, new Map()), {
          identifierPrefix: options.idPrefix,
          // Otherwise React moves a large Suspense boundary into place with an inline script.
          progressiveChunkSize: Infinity,
          onError: reject,
          onShellError: reject,
          onAllReady: () => resolve(stream),
        });
      });

      // React 18 pads its buffer with zeros where a character of several bytes did not fit.
      const html = (await text(ready.pipe(new PassThrough()))).replaceAll("\0", "");
      return options.static ? html.replace(HYDRATION_MARKS, "") : html;
    } catch (cause) {
      throw new Error(`React island "${name}": ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  };
}
