const WIDTH = 84;

export const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");

export const around = ([start, end]: [string, string], body: string): string => `${start}\n${indent(body)}\n${end}`;

/** Items between brackets: on one line if they fit, otherwise one on each. */
export function wrap(open: string, items: string[], close: string): string {
  const line = items.length === 0 ? open.trim() + close.trim() : open + items.join(", ") + close;
  return line.length <= WIDTH && !line.includes("\n")
    ? line
    : `${open.trim()}\n${indent(items.join(",\n"))}\n${close.trim()}`;
}
