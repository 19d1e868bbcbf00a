import { isBranch, isField, isLoop, loopsOf, type Branch, type Field, type Loop } from "../records.ts";
import { isTree, tagsOf, type Part, type Tree } from "../tree.ts";
import { around, indent, wrap } from "./layout.ts";

/** What takes a line of its own in a block. */
export type Statement = Tree | Loop | Branch;

export const SAMPLES = "Sample records, in place of your own";

export interface Call {
  name: string;
  /** Content that goes first, without its name. */
  text: string | undefined;
  options: [name: string, value: string][];
}

/** How a template language spells things. */
export interface Dialect {
  nil: string;
  text: (text: string) => string;
  quote: (text: string) => string;
  key: (name: string) => string;
  /** A shorter spelling of a list, if the language has one for it. */
  list?: (items: unknown[]) => string | undefined;
  /** A call as another call's argument. */
  call: (call: Call) => string;
  print: (call: Call) => string;
  block: (call: Call) => [start: string, end: string];
  capture: (variable: string) => [start: string, end: string];
  comment: (text: string) => string;
  assign: (variable: string, value: string) => string;
  field: (field: Field) => string;
  loop: (loop: Loop) => [start: string, end: string];
  branch: (condition: string) => [start: string, middle: string, end: string];
  /** A list of `body` for each record, and what must come before it in a language that has no such expression. */
  map: (loop: Loop, body: string, option: string) => { list: string; before?: string };
}

/** Partials whose content is a few words. A first argument can mean something else to others: a page's is its title. */
const LABELS =
  /^(badge|button|index_table_cell|inline_code|keyboard_key|label|link|list_item|tag|text|toast|truncate)$/;

/** An example as a template would write it. The engine tests run this very text. */
export function writeTemplate(root: Tree, dialect: Dialect): string {
  /** Markup that an option needs is captured first, in a variable named after the option. */
  let captures: string[] = [];
  const uses = new Map<string, number>();

  /** A statement, after the captures that it needs. */
  function scope(statement: Statement): string {
    const before = captures;
    captures = [];
    const body = markup(statement);
    const written = [...captures, body].join("\n");
    captures = before;
    return written;
  }

  function markup(tree: Statement | string): string {
    if (typeof tree === "string") return dialect.text(tree);
    if (isLoop(tree)) return around(dialect.loop(tree), scope(tree.body as Tree));
    if (isBranch(tree)) {
      const [start, middle, end] = dialect.branch(dialect.field(tree.$if));
      return [start, indent(markup(tree.yes)), middle, indent(markup(tree.no)), end].join("\n");
    }
    if ("$element" in tree) {
      const [start, end] = tagsOf(tree);
      const body = tree.children.map(markup).join("");
      const holdsOne = tree.children.length === 1 && isTree(tree.children[0]) && /^(form|div)$/.test(tree.$element);
      return holdsOne ? around([start, end], body) : start + body + end;
    }
    const prose = proseOf(tree);
    const block = bodyOf(tree) ?? prose;
    if (!block) return dialect.print(call(tree));
    const tags = dialect.block(call({ ...tree, options: { ...tree.options, content: undefined } }));
    return around(tags, block.map(markup).join(prose ? "" : "\n"));
  }

  function call(part: Part): Call {
    const label = labelOf(part);
    const options = entries(label ? { ...part.options, content: undefined } : part.options);
    return { name: `polaris_${part.$part}`, text: label && value(label, "content"), options };
  }

  function entries(object: object): [string, string][] {
    return Object.entries(object).flatMap(([name, entry]): [string, string][] =>
      entry === undefined ? [] : [[name, value(entry, name)]],
    );
  }

  function value(given: unknown, option: string): string {
    if (given === null || given === undefined) return dialect.nil;
    if (typeof given === "string") return dialect.quote(given);
    if (typeof given !== "object") return JSON.stringify(given);
    if (isField(given)) return dialect.field(given);
    if (isLoop(given)) {
      const { list, before } = dialect.map(given, value(given.body, option), option);
      if (before) captures.push(before);
      return list;
    }
    if (Array.isArray(given))
      return (
        dialect.list?.(given) ??
        wrap(
          "[",
          given.map((item) => value(item, option)),
          "]",
        )
      );
    if (!isTree(given))
      return wrap(
        "{ ",
        entries(given).map(([name, entry]) => `${dialect.key(name)}: ${entry}`),
        " }",
      );
    if ("$part" in given && (bodyOf(given)?.length ?? 0) < 2) return dialect.call(call(given));

    const captured = markup(given);
    const count = (uses.get(option) ?? 0) + 1;
    uses.set(option, count);
    const variable = count > 1 ? `${option}_${count}` : option;
    const tags = dialect.capture(variable);
    captures.push(captured.includes("\n") ? around(tags, captured) : tags.join(captured));
    return variable;
  }

  const samples = loopsOf(root).map(({ $each, records }) => dialect.assign($each, value(records, $each)));
  return [...(samples.length > 0 ? [dialect.comment(SAMPLES), ...samples, ""] : []), scope(root)].join("\n");
}

/** Content that a template writes as a block. */
export function bodyOf({ options: { content } }: Part): Statement[] | undefined {
  const isStatement = (child: unknown): child is Statement => isTree(child) || isLoop(child) || isBranch(child);
  const children: unknown[] = Array.isArray(content) ? content : [content];
  return children.length > 0 && children.every(isStatement) ? children : undefined;
}

/** Content that a template gives as the first argument. */
export function labelOf({ $part, options: { content } }: Part): string | Field | undefined {
  const isText = isField(content) || (typeof content === "string" && content !== "");
  return isText && LABELS.test($part) ? content : undefined;
}

/** Content of text and elements mixed, such as a sentence with a link. */
export function proseOf({ options: { content } }: Part): (Tree | string)[] | undefined {
  if (!Array.isArray(content) || !content.some(isTree) || content.every(isTree)) return undefined;
  return content.every((child) => isTree(child) || typeof child === "string") ? content : undefined;
}
