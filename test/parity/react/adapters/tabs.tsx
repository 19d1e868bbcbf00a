import { LegacyTabs, Tabs } from "@shopify/polaris";
import { State } from "../state.tsx";

export const toTabs = (tabs) =>
  tabs.map((tab, index) => ({
    id: `tab-${index}`,
    ...(typeof tab === "string" ? { content: tab } : tab),
    // An action's url is that of its dialog's form, where React has a callback.
    actions: tab.actions?.map((action) => ({ ...action, url: undefined })),
  }));

const adapt =
  (Component) =>
  ({ tabs, selected = 0, children, ...props }) => (
    <State initial={selected}>
      {(index, select) => (
        <Component {...props} tabs={toTabs(tabs)} selected={index} onSelect={select}>
          {tabs[index].panel ?? children}
        </Component>
      )}
    </State>
  );

export const tabs = adapt(Tabs);
export const legacy_tabs = adapt(LegacyTabs);
