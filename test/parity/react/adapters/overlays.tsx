import { Popover, Tooltip } from "@shopify/polaris";
import { cloneElement } from "react";
import { State } from "../state.tsx";

export const popover = ({ activator, active = false, ...props }) => (
  <State initial={active}>
    {(open, setOpen) => (
      <Popover
        {...props}
        active={open}
        onClose={() => setOpen(false)}
        activator={cloneElement(activator, { onClick: () => setOpen(!open) })}
      />
    )}
  </State>
);

export const tooltip = ({ text, ...props }) => <Tooltip {...props} content={text} />;
