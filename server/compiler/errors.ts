class CompileError extends Error {}

/** Runs a step, and puts the file and line before the message of whatever it throws. */
export function atLine<T>(file: string, line: number, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof CompileError || !(error instanceof Error)) throw error;
    throw new CompileError(`${file}:${line}: ${error.message}`, { cause: error });
  }
}
