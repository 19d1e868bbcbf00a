import { InvalidArgumentError } from "commander";

/** Resolves at the first signal to stop. A second one ends the process at once, as it would by default. */
export function signalled(): Promise<void> {
  return new Promise((done) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      done();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

export function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
