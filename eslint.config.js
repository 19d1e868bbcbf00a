import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const forbid = (message, ...group) => ({ "no-restricted-imports": ["error", { patterns: [{ group, message }] }] });

export default defineConfig(
  globalIgnores(["**/dist", "storybook-static", "test-results", "**/.cache"]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { "no-eval": "error" } },
  {
    files: ["{controllers,server,scripts,stories,examples}/**/*.{ts,tsx}"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["controllers/*.ts"],
    rules: forbid("Only controllers/react may load React.", "react", "react-*", "**/server/**"),
  },
  { files: ["controllers/support/**"], rules: forbid("Support code knows no controller.", "../*", "react", "react-*") },
  // Playwright reads what a fixture needs from its first parameter's pattern, even an empty one.
  { files: ["test/**"], rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] } },
  { files: ["server/**"], rules: forbid("Server code knows no controller.", "**/controllers/**") },
  // Hydration needs the server to render the very tree that the browser renders.
  {
    files: ["server/prerender/index.ts"],
    rules: forbid("Server code knows no controller.", "**/controllers/*.ts", "**/controllers/support/**"),
  },
);
