import type { Type } from "../schema.ts";
import { suggest } from "../suggest.ts";
import type { Expression, Typed } from "./ast.ts";

/** Words that Ruby, Jinja or Twig would not take as a variable, and those that the targets use themselves. */
const RESERVED = new Set(
  `alias and begin binding break caller carried case class def defined do else elsif end ensure false for forloop if in is loop
  module next nil none not null or polaris redo rescue retry return self super then true undef unknown unless until
  when while yield`.split(/\s+/),
);

export function checkName(name: string): void {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) throw new Error(`${name} is not in snake case`);
  if (RESERVED.has(name)) throw new Error(`${name} is a reserved word in one of the template engines`);
}

/**
 * The variables in reach at one point of a template. One that is first assigned in a loop, a block or only
 * some branches is out of reach afterwards, so no engine meets an undefined name.
 */
export class Scope {
  /** The innermost `for`. It gains an `index` when its body mentions `forloop`. */
  loop?: { item: string; list: Expression; index?: string };
  #variables = new Map<string, Typed>();
  /** Paths such as `action.url` that a surrounding condition has shown to be there. */
  #present = new Set<string>();

  get(name: string): Typed {
    const variable = this.#variables.get(name);
    if (!variable) throw new Error(`${name} is not defined here. ${suggest(name, [...this.#variables.keys()])}`);
    return variable;
  }

  has(name: string): boolean {
    return this.#variables.has(name);
  }

  set(name: string, { type, optional }: Typed): void {
    checkName(name);
    this.#variables.set(name, { type, optional });
    for (const path of this.#present) if (path.split(".")[0] === name) this.#present.delete(path);
  }

  knows(expression: Expression): boolean {
    return this.#present.has(pathOf(expression) ?? "");
  }

  /** A copy for a nested body, which runs only if `condition` holds. */
  inner(condition?: Expression): Scope {
    const scope = new Scope();
    scope.loop = this.loop;
    scope.#variables = new Map(this.#variables);
    scope.#present = new Set([...this.#present, ...provenBy(condition)]);
    return scope;
  }

  /** Takes over what holds after any one of the given bodies has run. */
  join(outcomes: Scope[]): void {
    for (const name of outcomes[0]!.#variables.keys()) {
      const values = outcomes.map((scope) => scope.#variables.get(name));
      if (values.includes(undefined) || values.every((value) => value === this.#variables.get(name))) continue;
      this.set(name, {
        type: unite(values.map((value) => value!.type)),
        optional: values.some((value) => value!.optional),
      });
    }
  }
}

export function unite(types: Type[]): Type {
  const members = [...new Set(types.flatMap((type) => (type.kind === "union" ? type.members : type)))];
  return members.length === 1 ? members[0]! : { kind: "union", members };
}

function provenBy(condition?: Expression): string[] {
  if (condition?.is === "logic" && condition.operator === "and") {
    return [...provenBy(condition.left), ...provenBy(condition.right)];
  }
  const paths: string[] = [];
  if (condition?.is !== "present") return paths;

  for (let part: Expression | false = condition.of; part; part = part.is === "field" && part.of) {
    const path = pathOf(part);
    if (path) paths.push(path);
  }
  return paths;
}

function pathOf(expression: Expression): string | undefined {
  if (expression.is === "variable") return expression.name;
  const parent = expression.is === "field" && pathOf(expression.of);
  return parent ? `${parent}.${expression.name}` : undefined;
}
