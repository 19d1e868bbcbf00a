import * as Polaris from "@shopify/polaris";
import * as Icons from "@shopify/polaris-icons";
import { createElement } from "react";
import { manifest } from "../../../server/manifest.ts";
import { alternatives } from "../../../server/schema.ts";
import * as adapters from "./adapters/index.ts";

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const isTree = (value) => Boolean(value?.$part ?? value?.$element);

/** An example as Polaris React elements. A partial without an adapter is the component of its name. */
export function toReact(tree, key) {
  if (typeof tree === "string") return tree;
  if (tree.$element) {
    const { class: className, for: htmlFor, style = "", ...attributes } = tree.attributes;
    const declarations = style
      .split(";")
      .filter((entry) => entry.trim())
      .map((entry) => entry.split(/:(.*)/).map((part) => part.trim()));
    const styles = Object.fromEntries(
      declarations.map(([name, value]) => [name.startsWith("--") ? name : camel(name.replaceAll("-", "_")), value]),
    );
    return createElement(
      tree.$element,
      { key, className, htmlFor, style: styles, ...attributes },
      ...tree.children.map(toReact),
    );
  }

  const { content: children, ...props } = toProp(tree.options, manifest.types[tree.$part]);
  const adapter = adapters[tree.$part] ?? ((given) => createElement(componentOf(tree.$part), given));
  return { ...adapter({ ...props, children }), key: key === undefined ? null : String(key) };
}

/** `layout_section` is `Layout.Section`. */
export function componentOf(partial) {
  const words = partial.split("_").map((word) => word[0].toUpperCase() + word.slice(1));
  for (let split = words.length; split > 0; split--) {
    const [outer, inner] = [words.slice(0, split).join(""), words.slice(split).join("")];
    const component = inner ? Polaris[outer]?.[inner] : Polaris[outer];
    if (component) return component;
  }
  throw new Error(`Polaris React has no component for ${partial}: add an adapter.`);
}

function toProp(value, type, key) {
  if (isTree(value)) return toReact(value, key);
  const types = alternatives(type, manifest.types);
  const of = (kind) => types.find((member) => member.kind === kind);

  if (of("any") || of("attributes")) return value;
  if (Array.isArray(value) && !of("list") && of("object")?.shorthand)
    return toProp(value, of("object").fields[of("object").shorthand].type);
  if (Array.isArray(value)) return value.map((item, index) => toProp(item, of("list")?.item ?? type, index));
  if (typeof value === "string" && of("icon") && value in Icons) return Icons[value];
  if (typeof value === "string" && of("date")) return new Date(`${value}T00:00`);
  if (typeof value !== "object" || value === null) {
    const shorthand = of("object")?.fields[of("object").shorthand];
    return shorthand ? toProp(value, shorthand.type) : value;
  }
  const given = Object.entries(value).filter(([name]) => !name.endsWith("attributes"));
  return Object.fromEntries(given.map(([name, entry]) => [camel(name), toProp(entry, of("object").fields[name].type)]));
}
