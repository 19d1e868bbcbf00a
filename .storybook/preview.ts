import { locales } from "#generated/data";
import { Application } from "@hotwired/stimulus";
import type { Preview } from "@storybook/html-vite";
import { registerControllers } from "stimulus-polaris";
import "stimulus-polaris/styles.css";
import "stimulus-polaris/next.css";
import { addons } from "storybook/preview-api";
import { registerIslands } from "../stories/react/islands.ts";
import { ComponentPage } from "../stories/support/docs/component-page.tsx";
import { SOURCES_EVENT } from "../stories/support/docs/source-tabs.tsx";
import { sourcesOfStory } from "../stories/support/source/index.ts";
import "./preview.css";

const THEMES = ["light", "next", "light-mobile", "light-high-contrast-experimental", "dark-experimental"];

const application = Application.start();
registerControllers(application);
registerIslands(application);

// A story's links and forms lead nowhere, so following them would only lose the page.
for (const type of ["click", "submit"]) {
  addEventListener(type, (event) => {
    const source = (event.target as Element).closest(type === "click" ? "a[href]" : "form:not([method=dialog])");
    if (source?.closest("#storybook-root, .sb-story")) event.preventDefault();
  });
}

const preview: Preview = {
  tags: ["autodocs"],
  parameters: {
    docs: { page: ComponentPage, toc: { title: "On this page", headingSelector: "h2", ignoreSelector: ".sb-story *" } },
    controls: { expanded: true },
    options: {
      storySort: {
        order: ["Introduction", "Getting started", "Overview", "Patterns", "Guides", "Shopify admin", "*", "React"],
      },
    },
  },
  globalTypes: {
    theme: { description: "Theme", toolbar: { icon: "paintbrush", items: THEMES, dynamicTitle: true } },
    locale: { description: "Locale", toolbar: { icon: "globe", items: Object.keys(locales), dynamicTitle: true } },
  },
  initialGlobals: { theme: "light", locale: "en" },
  decorators: [
    (story, { args, globals, parameters, viewMode }) => {
      const { theme, locale } = globals as { theme: string; locale: string };
      const root = document.documentElement;
      root.lang = locale;
      for (const name of THEMES) root.classList.toggle(`p-theme-${name}`, name === theme);
      if (viewMode === "story") addons.getChannel().emit(SOURCES_EVENT, sourcesOfStory(args, parameters, locale));
      return story();
    },
  ],
};

export default preview;
