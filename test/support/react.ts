import { createRequire } from "node:module";
import { dirname } from "node:path";

/** esbuild's `alias` for a major version of React. 19 is installed by the private package test/react-19. */
export function reactAlias(version) {
  const root = createRequire(import.meta.url);
  const { resolve } = version === 19 ? createRequire(root.resolve("react-19/package.json")) : root;
  return Object.fromEntries(["react", "react-dom"].map((name) => [name, dirname(resolve(`${name}/package.json`))]));
}
