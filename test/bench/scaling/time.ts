/** Answers each example on standard input with the processor time that Node takes to render it. */
import { createInterface } from "node:readline";
import { toMarkup } from "../../../stories/support/tree.ts";
import { processorTime } from "../measure.ts";

/** One render is too short to time. */
const ROUNDS = 5;

for await (const line of createInterface(process.stdin)) {
  const { tree, repeats } = JSON.parse(line);
  console.log(repeats * processorTime(() => Buffer.byteLength(String(toMarkup(tree))), ROUNDS * repeats));
}
