import type { Partial } from "../ast.ts";
import type { Library } from "../library.ts";
import { curlyComment } from "./curly.ts";
import { erbComment, toErb } from "./erb.ts";
import { toJinja } from "./jinja.ts";
import { toTwig } from "./twig.ts";

/** The template engines, by the name that `add --format` takes. */
export const engines = { erb: toErb, jinja: toJinja, twig: toTwig } satisfies Record<
  string,
  (partial: Partial, library: Library) => string
>;

/** How each engine writes a comment. */
export const comments: Record<keyof typeof engines, (text: string) => string> = {
  erb: erbComment,
  jinja: curlyComment,
  twig: curlyComment,
};
