import type { ComponentParameters } from "../index.ts";
import { unroll } from "../records.ts";
import { isTree, type Part, type PlainElement, type Tree } from "../tree.ts";

const ADDRESS = /(^|_)(url|action|src)$/;

/** A story as a user would write it: without what stages it, and with addresses that an app could have. */
export function snippetOf(args: object, { partial, within, written, unwritten = [] }: ComponentParameters): Tree[] {
  // Storybook's controls change the unrolled options alone.
  const isAsWritten = written && JSON.stringify(unroll(written)) === JSON.stringify(args);
  const own: Part = { $part: partial, options: { ...(isAsWritten ? written : args) } };

  /** Only the surroundings are unwrapped, never what the story's own options hold. */
  function unwrap(value: unknown): unknown[] {
    if (Array.isArray(value)) return value.flatMap(unwrap);
    if (value === own || !isTree(value)) return value === undefined ? [] : [value];
    if ("$element" in value) {
      const children = unwrap(value.children);
      return value.$scaffold || value.$element === "div" ? children : [{ ...value, children }];
    }
    const { content, ...options } = value.options;
    if (value.$scaffold) return unwrap(content);
    if (typeof content !== "object") return [value];
    const children = unwrap(content);
    return [{ ...value, options: { ...options, content: children.length === 1 ? children[0] : children } }];
  }

  function tidy(value: unknown, key = ""): unknown {
    if (typeof value === "string") return appAddress(value, key);
    if (Array.isArray(value)) return value.map((item) => tidy(item));
    if (typeof value !== "object" || value === null) return value;
    const kept = Object.entries(isTree(value) && "$element" in value ? unstyled(value) : value).filter(
      ([name]) => !unwritten.includes(name),
    );
    return Object.fromEntries(kept.map(([name, entry]) => [name, tidy(entry, name)]));
  }

  return tidy(unwrap(within ? within(own) : own)) as Tree[];
}

/** Examples draw their pictures in `data:` addresses, and link to fragments so as to lead nowhere. */
function appAddress(text: string, option: string): string {
  if (text.startsWith("data:image/")) return "/images/example.png";
  return ADDRESS.test(option) ? text.replace(/^#(?=.*=)/, "?").replace(/^#/, "/") : text;
}

/** The colours and padding of filler text only make a layout visible. */
function unstyled(element: PlainElement): PlainElement {
  if (!/^(div|p)$/.test(element.$element)) return element;
  return {
    ...element,
    attributes: Object.fromEntries(Object.entries(element.attributes).filter(([name]) => name !== "style")),
  };
}
