import { ContextualSaveBar, Frame, Loading, Navigation, TopBar } from "@shopify/polaris";
import { cloneElement, useEffect, useLayoutEffect, useState } from "react";
import { State } from "../state.tsx";

const nothing = () => {};

/** React's drawer shows only when it opens after mounting. */
function OpeningFrame({ showMobileNavigation, ...props }) {
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(showMobileNavigation), [showMobileNavigation]);
  return <Frame {...props} showMobileNavigation={open} />;
}

export const frame = (props) => <OpeningFrame {...props} skipToContentTarget={undefined} />;

const withTip = (action) =>
  action && { ...action, tooltip: action.tooltip && { ...action.tooltip, content: action.tooltip.text } };

const itemProps = (item) => ({
  ...item,
  secondaryAction: withTip(item.secondaryAction),
  secondaryActions: item.secondaryActions?.map(withTip),
});

export const navigation_section = ({ items, action, ...props }) => (
  <Navigation.Section {...props} action={withTip(action)} items={items.map(itemProps)} />
);

/**
 * React pads the items by the width of a scrollbar that it measures. Headless Chromium hides that scrollbar but
 * keeps the navigation's gutter for it, so React is told the gutter, as it would find in a browser with a window.
 */
function Gutter() {
  useLayoutEffect(() => {
    const list = document.querySelector(".Polaris-Navigation__PrimaryNavigation");
    const observer = new ResizeObserver(() =>
      list.style.setProperty("--pc-app-provider-scrollbar-width", `${list.offsetWidth - list.clientWidth}px`),
    );
    observer.observe(list);
    return () => observer.disconnect();
  }, []);
}

export const navigation = ({ sections = [], children, location = "", ...props }) => (
  <Navigation {...props} location={location}>
    <Gutter />
    {sections.map((section, key) => cloneElement(navigation_section(section), { key }))}
    {children}
  </Navigation>
);

export const top_bar = ({ searchField, searchResultsVisible = false, ...props }) => (
  <State initial={{ value: searchField?.props.value ?? "", visible: searchResultsVisible }}>
    {({ value, visible }, set) => (
      <TopBar
        {...props}
        searchField={
          searchField && cloneElement(searchField, { value, onChange: (value) => set({ value, visible: !!value }) })
        }
        searchResultsVisible={visible}
      />
    )}
  </State>
);

export const top_bar_menu = ({ open = false, ...props }) => (
  <State initial={open}>
    {(open, set) => <TopBar.Menu {...props} open={open} onOpen={() => set(true)} onClose={() => set(false)} />}
  </State>
);

export const top_bar_user_menu = ({ open = false, ...props }) => (
  <State initial={open}>{(open, set) => <TopBar.UserMenu {...props} open={open} onToggle={() => set(!open)} />}</State>
);

/** React's bar creeps up step by step. A short timer keeps the stage waiting until it has stopped, as the kit's has. */
function SettledLoading() {
  useEffect(() => {
    let timer;
    const wait = () => {
      if (!(document.querySelector("[role=progressbar]")?.ariaValueNow >= 99)) timer = setTimeout(wait, 50);
    };
    wait();
    return () => clearTimeout(timer);
  }, []);
  return <Loading />;
}

export const loading = ({ active }) => (active ? <SettledLoading /> : <></>);

/** An app mounts React's bar when its form changes. */
function SaveBar({ dirty, setDirty, saveAction, discardAction, ...props }) {
  useEffect(() => {
    const onInput = () => setDirty(true);
    document.addEventListener("input", onInput);
    return () => document.removeEventListener("input", onInput);
  }, [setDirty]);
  const both = !saveAction && !discardAction;
  return (
    dirty && (
      <ContextualSaveBar
        {...props}
        saveAction={both ? {} : saveAction}
        discardAction={(both || discardAction) && { onAction: nothing, ...discardAction }}
      />
    )
  );
}

export const contextual_save_bar = ({ form, dirty = !form, ...props }) => (
  <State initial={dirty}>{(dirty, setDirty) => <SaveBar {...props} dirty={dirty} setDirty={setDirty} />}</State>
);
