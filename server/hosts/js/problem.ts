import { figure, limits } from "../../limits.ts";

/** What is wrong with a value, as the end of a sentence. Each option and index around it adds to the path. */
export class Problem extends Error {
  path = "";
}

/** Runs a step, and makes its problem the error that a user sees. */
export function naming<Given, Result>(caller: string, subject: string, step: (given: Given) => Result) {
  return (given: Given): Result => {
    try {
      return step(given);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const path = error.path.slice(1).replace(/^(.{80}).{2,}$/, "$1…");
      throw new TypeError(`Polaris ${caller}: ${path || subject} ${error.message}`, { cause: error });
    }
  };
}

/** The depth of what is inside a value at this depth. */
export function deeper(depth: number): number {
  if (depth < limits.depth) return depth + 1;
  throw new Problem(`is nested deeper than the limit of ${limits.depth} levels, or contains itself.`);
}

export function overLimit(limit: number, unit: string): never {
  throw new Problem(`is over the limit of ${figure(limit)} ${unit}.`);
}
