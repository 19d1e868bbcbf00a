import { parseFragment } from "parse5";

/** Every element of some HTML, in order, as a browser would parse it. */
export function elementsOf(html) {
  const walk = (node) =>
    (node.content ?? node).childNodes?.flatMap((child) => (child.tagName ? [child, ...walk(child)] : [])) ?? [];
  return walk(parseFragment(String(html))).map(({ tagName, attrs }) => ({
    tag: tagName,
    attributes: Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
  }));
}

const BLOCKS =
  /^(div|p|ul|ol|li|dl|dt|dd|table|thead|tbody|tfoot|tr|th|td|caption|section|nav|form|fieldset|legend|h[1-6]|dialog|option|optgroup|template|#document-fragment)$/;
const LISTS = /^(class|style|data-action|data-controller|aria-describedby|aria-labelledby)$/;

/** HTML as lines that are equal when the DOM is. Whitespace counts where it could show, and random ids are numbered. */
export function outline(html) {
  const ids = new Map();
  const numbered = String(html).replace(
    /polaris-auto-\w{10}/g,
    (id) => ids.get(id) ?? ids.set(id, `auto-${ids.size}`).get(id),
  );
  const isBlock = (node) => BLOCKS.test(node.nodeName);

  const lines = (node, depth) =>
    (node.content ?? node).childNodes
      .filter(({ nodeName }) => nodeName !== "#comment")
      .flatMap((child, index, siblings) => {
        const indent = " ".repeat(depth);
        if (child.nodeName !== "#text") {
          const attributes = child.attrs.map(
            ({ name, value }) =>
              `${name}="${LISTS.test(name) ? value.replace(/\s+/g, " ").replace(/ ?; ?/g, ";").trim() : value}"`,
          );
          return [`${indent}<${[child.tagName, ...attributes.sort()].join(" ")}>`, ...lines(child, depth + 1)];
        }
        if (/^(textarea|pre)$/.test(node.nodeName)) return indent + JSON.stringify(child.value);

        let text = child.value.replace(/[ \t\r\n]+/g, " ");
        if (isBlock(siblings[index - 1] ?? node)) text = text.replace(/^ /, "");
        if (isBlock(siblings[index + 1] ?? node)) text = text.replace(/ $/, "");
        return text ? indent + JSON.stringify(text) : [];
      });
  return lines(parseFragment(numbered), 0);
}
