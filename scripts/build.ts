/** Writes everything in dist/ except the type declarations, which `tsc` adds. */
import { buildBundles } from "./build/bundles.ts";
import { buildFrameworks } from "./build/frameworks.ts";
import { buildHelpers } from "./build/helpers.ts";
import { buildPartials } from "./build/partials.ts";
import { buildSnippets } from "./build/snippets.ts";
import { buildStyles } from "./build/styles.ts";
import { buildTheme } from "./build/theme.ts";

buildPartials();
buildHelpers();
buildFrameworks();
buildStyles();
buildTheme();
await buildBundles();
await buildSnippets();
