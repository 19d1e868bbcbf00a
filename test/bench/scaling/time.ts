/** Answers each example on standard input with the processor time that Node takes to render it. */
import { createInterface } from "node:readline";
import { toMarkup } from "../../../stories/support/tree.ts";
import { processorTime } from "../measure.ts";

/** One render is too short to time, and the first ones run before V8 has optimized the code. */
const ROUNDS = 2;

for await (const line of createInterface(process.stdin)) {
  const { tree, repeats } = JSON.parse(line);
  const time = () => processorTime(() => Buffer.byteLength(String(toMarkup(tree))), ROUNDS * repeats);
  console.log(repeats * Math.min(time(), time(), time()));
}
