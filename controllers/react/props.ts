import type { Props } from "./types.ts";

/** The JSON object in an attribute. An absent or empty attribute, and `null`, stand for no props. */
export function readProps(element: Element, attribute: string): Props {
  const json = element.getAttribute(attribute)?.trim() || "null";
  const expected = `${attribute} must be a JSON object, such as {"name": "x"}, but is ${json.slice(0, 80)}`;
  let props: unknown;
  try {
    props = JSON.parse(json) ?? {};
  } catch (cause) {
    throw new Error(`${expected} (${(cause as Error).message}).`, { cause });
  }
  if (typeof props !== "object" || Array.isArray(props)) throw new Error(`${expected}.`);
  return props as Props;
}
