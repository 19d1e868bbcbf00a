import { Banner, Collapsible, Frame, Toast } from "@shopify/polaris";
import { cloneElement, useEffect, useState } from "react";
import { State } from "../state.tsx";

export const banner = ({ dismissible, ...props }) => (
  <State initial={true}>
    {(shown, setShown) => shown && <Banner {...props} onDismiss={dismissible && (() => setShown(false))} />}
  </State>
);

const nothing = () => {};

export const toast = ({ children, url, ...props }) => (
  <Toast {...props} content={children} onClick={url && nothing} onDismiss={nothing} />
);

// Toasts need a frame, but are drawn in a portal outside it.
export const toast_manager = ({ children }) => (
  <div hidden>
    <Frame>
      <Later>{children}</Later>
    </Frame>
  </div>
);

/** A toast that is there before the frame's portal never gets the classes that place it. */
function Later({ children }) {
  const [ready, setReady] = useState(false);
  useEffect(() => void setTimeout(() => setReady(true), 50), []);
  return ready && children;
}

function Toggled({ id, open: initial = false, activator, ...props }) {
  const [open, setOpen] = useState(initial);
  useEffect(() => {
    const onClick = ({ target }) => target.closest(`[aria-controls="${id}"]`) && setOpen((was) => !was);
    document.addEventListener("click", onClick);
    return () => document.removeEventListener("click", onClick);
  }, [id]);
  return (
    <>
      {activator && cloneElement(activator, { onClick: () => setOpen(!open), ariaExpanded: open })}
      <Collapsible {...props} id={id} open={open} />
    </>
  );
}

export const collapsible = (props) => <Toggled {...props} />;
