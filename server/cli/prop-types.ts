/** react-rails' words for the type of a prop, as TypeScript types. */
import { suggest } from "../suggest.ts";
import { UsageError } from "./errors.ts";

export interface PropType {
  type: string;
  /** How the generated component shows the value. */
  shown: "child" | "text" | "json" | "button";
  /** Types of the app's own that it names. */
  own?: string[];
}

const RECORD = "Record<string, unknown>";
const WORDS: Record<string, PropType> = {
  string: { type: "string", shown: "child" },
  number: { type: "number", shown: "child" },
  bool: { type: "boolean", shown: "text" },
  boolean: { type: "boolean", shown: "text" },
  node: { type: "ReactNode", shown: "child" },
  element: { type: "ReactElement", shown: "child" },
  func: { type: "() => void", shown: "button" },
  function: { type: "() => void", shown: "button" },
  array: { type: "unknown[]", shown: "json" },
  object: { type: RECORD, shown: "json" },
  shape: { type: RECORD, shown: "json" },
  any: { type: "unknown", shown: "json" },
  // Without braces, these say nothing yet of what is allowed.
  instanceOf: { type: "object", shown: "json" },
  oneOf: { type: "string", shown: "child" },
  oneOfType: { type: "unknown", shown: "json" },
};

/** The classes that a browser has, and the ones that stand for a word. */
const CLASSES: Record<string, PropType | undefined> = {
  ...Object.fromEntries(
    [
      "Date",
      "RegExp",
      "Error",
      "URL",
      "File",
      "Blob",
      "Element",
      "HTMLElement",
      "Set<unknown>",
      "Map<unknown, unknown>",
    ].map((type) => [type.replace(/<.*/, ""), { type, shown: "text" }]),
  ),
  String: WORDS.string,
  Number: WORDS.number,
  Boolean: WORDS.bool,
  Array: WORDS.array,
  Object: WORDS.object,
  Function: WORDS.func,
  Record: WORDS.object,
  ReactNode: WORDS.node,
  ReactElement: WORDS.element,
};

export function propType(word: string): PropType {
  const [, head = word, inside] = /^(\w+)\{(.*)\}$/.exec(word) ?? [];
  const members = inside?.split(",").map((member) => member.trim());
  if (members?.includes("")) throw new UsageError(`${word} has an empty entry between its braces.`);

  if (!members && Object.hasOwn(WORDS, word)) return WORDS[word]!;
  if (!members && /^[A-Z]/.test(word)) return instanceOf(word);
  if (members && head === "instanceOf") return instanceOf(inside!.trim());
  if (members && head === "oneOf")
    return { type: union(members.map((value) => JSON.stringify(value))), shown: "child" };
  if (members && head === "oneOfType") return oneOfType(members.map(propType));

  const hint = /^(oneOf|instanceOf)/.test(word)
    ? "Quote it, as in 'state:oneOf{draft,live}', or the shell takes its braces. "
    : "";
  throw new UsageError(`"${word}" is not a type. ${hint}${suggest(head, Object.keys(WORDS))}`);
}

function instanceOf(name: string): PropType {
  if (!/^[A-Z]\w*$/.test(name)) throw new UsageError(`"${name}" is not the name of a class, such as Date.`);
  return CLASSES[name] ?? { type: name, shown: "json", own: [name] };
}

function oneOfType(members: PropType[]): PropType {
  return {
    type: union(members.map(({ type }) => (type.includes("=>") ? `(${type})` : type))),
    shown: members.every(({ shown }) => shown === "child") ? "child" : "json",
    own: members.flatMap(({ own = [] }) => own),
  };
}

function union(types: string[]): string {
  return [...new Set(types)].join(" | ");
}
