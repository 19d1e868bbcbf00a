import type { StorybookConfig } from "@storybook/html-vite";
import { writeGuides } from "./guides.ts";

const config: StorybookConfig = {
  framework: "@storybook/html-vite",
  stories: [{ directory: writeGuides(), files: "*.mdx" }, "../stories/**/*.stories.ts"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { actions: false, backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
};

export default config;
