import { createElement, type ReactNode } from "react";
import { AddonPanel } from "storybook/internal/components";
import { addons, types, useAddonState, useChannel } from "storybook/manager-api";
import { create } from "storybook/theming";
import { SOURCES_EVENT, SourceTabs } from "../stories/support/docs/source-tabs.tsx";
import type { Source } from "../stories/support/source/index.ts";

const ID = "stimulus-polaris/markup";

function MarkupPanel(): ReactNode {
  const [{ sources }, setState] = useAddonState<{ sources: Source[] }>(ID, { sources: [] });
  useChannel({ [SOURCES_EVENT]: (received: Source[]) => void setState({ sources: received }) });
  return createElement(SourceTabs, { sources });
}

addons.setConfig({ theme: create({ base: "light", brandTitle: "stimulus-polaris" }), selectedPanel: ID });

addons.register(ID, () => {
  addons.add(ID, {
    type: types.PANEL,
    title: "Markup",
    render: ({ active }) =>
      createElement(AddonPanel, { active: Boolean(active), children: createElement(MarkupPanel) }),
  });
});
