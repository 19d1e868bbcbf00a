import type { Channel } from "../channel.ts";
import type { AdminCalls, AppCalls } from "../protocol.ts";

/** The admin, as the app's frame sees it. */
export type Admin = Channel<AdminCalls, AppCalls>;

/** A function that tells the admin of a state, unless that is what it was told last. */
export function onChange<State>(initial: State, tell: (state: State) => unknown): (state: State) => void {
  let last = JSON.stringify(initial);
  return (state) => {
    if (last === JSON.stringify(state)) return;
    last = JSON.stringify(state);
    tell(state);
  };
}
