import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const forbid = (message, ...group) => ({ "no-restricted-imports": ["error", { patterns: [{ group, message }] }] });

/** The rooms of controllers/support, and the other rooms that each may import. */
const rooms = {
  core: [],
  admin: ["core"],
  locale: ["core"],
  navigation: ["core"],
  forms: ["core", "admin"],
  files: ["core", "admin"],
  overlays: ["core", "admin", "forms"],
  lists: ["core", "forms", "overlays"],
  tables: ["core", "forms", "locale"],
};

function roomRules([room, allowed]) {
  const patterns = [
    {
      regex: `^\\.\\./(?!(${[room, ...allowed].join("|")})/[^./])`,
      message: `support/${room} may import ${allowed.join(", ") || "no other room"}, and no controller.`,
    },
    { group: ["react", "react-*"], message: "Only controllers/react may load React." },
  ];
  return { files: [`controllers/support/${room}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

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
  ...Object.entries(rooms).map(roomRules),
  {
    files: ["controllers/support/**"],
    ignores: Object.keys(rooms).map((room) => `controllers/support/${room}/**`),
    rules: { "no-restricted-syntax": ["error", { selector: "Program", message: "Put this file in a room." }] },
  },
  // Playwright reads what a fixture needs from its first parameter's pattern, even an empty one.
  { files: ["test/**"], rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] } },
  { files: ["server/**"], rules: forbid("Server code knows no controller.", "**/controllers/**") },
  {
    files: ["server/cli/**"],
    ignores: ["server/cli/project.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "ImportSpecifier[imported.name=/^(writeFile|appendFile|copyFile|cp|mkdir|rename|rm|unlink)(Sync)?$/]",
          message: "Write with writeInProject, which keeps the command inside the project.",
        },
      ],
    },
  },
  // Hydration needs the server to render the very tree that the browser renders.
  {
    files: ["server/prerender/index.ts"],
    rules: forbid("Server code knows no controller.", "**/controllers/*.ts", "**/controllers/support/**"),
  },
);
