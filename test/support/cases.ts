/** Examples with hostile text in every text option, which the escaping test and the engine tests share. */
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";
import { isTree, partsOf } from "../../stories/support/tree.ts";

const PIECES = [
  '"><img data-injected>',
  "' data-injected='",
  '" data-injected="',
  "</textarea><b data-injected>",
  "&amp;&lt;",
  "<!--",
  "{{ 7*7 }}",
  "<%= 7 %>",
  "#{7}",
  "$& \\1",
  "é😀",
];

export function hostileText(random) {
  return `x${PIECES.slice(0, 4).join("")}${random.pick(PIECES)}${random.pick(PIECES)}x`;
}

/** For each partial and each path to a text option, a function that gives a story's tree with that text there. */
export function textOptions(examples) {
  const found = new Map();
  for (const { $part, options } of examples.flatMap(({ tree }) => partsOf(tree))) {
    for (const { path, given, put } of slots(options, manifest.types[$part], "")) {
      // A story that sets the option is the likeliest to print it.
      const name = $part + path;
      if (!found.has(name) || (given && !found.get(name).given))
        found.set(name, { name, given, treeWith: (text) => ({ $part, options: put(text) }) });
    }
  }
  return [...found.values()];
}

function* slots(value, type, path) {
  const types = alternatives(type, manifest.types);
  const of = (...kinds) => types.find(({ kind }) => kinds.includes(kind));
  const isObject = typeof value === "object" && value !== null && !isTree(value);

  if (of("string", "node")) yield { path, given: value !== undefined, put: (text) => text };
  if (of("list") && Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      for (const slot of slots(item, of("list").item, `${path}[]`))
        yield { ...slot, put: (text) => value.with(index, slot.put(text)) };
    }
  } else if (of("object") && value !== undefined && (isObject || of("object").shorthand)) {
    const object = isObject ? value : { [of("object").shorthand]: value };
    for (const [name, field] of Object.entries(of("object").fields)) {
      for (const slot of slots(object[name], field.type, `${path}.${name}`))
        yield { ...slot, put: (text) => ({ ...object, [name]: slot.put(text) }) };
    }
  }
}
