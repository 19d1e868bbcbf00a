/** Examples are plain data, so that one example can be rendered by Node, by each engine and by Polaris React. */
import { html, raw, render, type Markup, type PartialName, type PartialOptions } from "stimulus-polaris/partials";

export type Tree = (Part | PlainElement) & { $scaffold?: true };

export interface Part {
  $part: PartialName;
  options: Record<string, unknown>;
}

export interface PlainElement {
  $element: string;
  attributes: Record<string, string>;
  children: (Tree | string)[];
}

export const VOID_ELEMENTS = /^(br|col|hr|img|input|link|meta|source)$/;

/** A partial inside an example. */
export function part<Name extends PartialName>(name: Name, options?: PartialOptions<Name, Tree>): Part {
  return { $part: name, options: { ...options } };
}

/** Plain HTML inside an example. */
export function element(
  tag: string,
  attributes: Record<string, string> = {},
  ...children: (Tree | string)[]
): PlainElement {
  return { $element: tag, attributes, children };
}

/** Marks a wrapper that only stages an example. It is drawn, and a snippet has its content in its place. */
export function scaffold(wrapper: Tree): Tree {
  return { ...wrapper, $scaffold: true };
}

export function isTree(value: unknown): value is Tree {
  return typeof value === "object" && value !== null && ("$part" in value || "$element" in value);
}

/** Every partial in an example, outermost first. */
export function partsOf(value: unknown): Part[] {
  if (typeof value !== "object" || value === null) return [];
  return [...("$part" in value ? [value as Part] : []), ...Object.values(value).flatMap(partsOf)];
}

/** Content made only of elements, which a template would write as a block with one on each line. */
export function blockOf({ options: { content } }: Part): Tree[] | undefined {
  const children: unknown[] = Array.isArray(content) ? content : [content];
  return children.length > 0 && children.every(isTree) ? children : undefined;
}

export function tagsOf({ $element, attributes }: PlainElement): [start: string, end: string] {
  const pairs = Object.entries(attributes).map(([name, value]) => String(html` ${name}="${value}"`));
  return [`<${$element}${pairs.join("")}>`, VOID_ELEMENTS.test($element) ? "" : `</${$element}>`];
}

export function toMarkup(tree: Tree, locale?: string): Markup {
  const convert = (value: unknown): unknown => {
    if (isTree(value)) return toMarkup(value, locale);
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, convert(entry)]));
  };
  if ("$part" in tree) {
    const lines = blockOf(tree)?.flatMap((child) => ["\n", child]);
    const options = lines ? { ...tree.options, content: lines.slice(1) } : tree.options;
    return render(tree.$part, convert(options) as never, { locale });
  }

  const [start, end] = tagsOf(tree);
  return html`${raw(start)}${convert(tree.children)}${raw(end)}`;
}
