import type { StorybookConfig } from "@storybook/html-vite";
import { writeGuides } from "./guides.ts";
import { writeMarkdown } from "./markdown.ts";
import { hidingTestCases } from "./shown-stories.ts";

const config: StorybookConfig = {
  framework: "@storybook/html-vite",
  stories: ["../stories/*.mdx", { directory: writeGuides(), files: "*.mdx" }, "../stories/**/*.stories.ts"],
  staticDirs: [await writeMarkdown(), { from: "../docs/images", to: "images" }],
  experimental_indexers: (indexers = []) => indexers.map(hidingTestCases),
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { actions: false, backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
};

export default config;
