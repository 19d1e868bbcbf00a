import { useState } from "react";

/** Holds the state that a React app would own: `<State initial={…}>{(value, setValue) => …}</State>`. */
export function State({ initial, children }) {
  return children(...useState(initial));
}
