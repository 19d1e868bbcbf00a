import { Modal, Sheet } from "@shopify/polaris";
import { cloneElement, useEffect, useState } from "react";

/** Owns the state of a modal or a sheet, which its activator or a button that names its id opens. */
function Opened({ as: Component, id, open: initial = false, activator, ...props }) {
  const [open, setOpen] = useState(initial);
  useEffect(() => {
    const onClick = ({ target }) => target.closest(`[commandfor="${id}"]`) && setOpen(true);
    document.addEventListener("click", onClick);
    return () => document.removeEventListener("click", onClick);
  }, [id]);
  return (
    <Component
      {...props}
      open={open}
      onClose={() => setOpen(false)}
      activator={activator && cloneElement(activator, { onClick: () => setOpen(true) })}
    />
  );
}

export const modal = (props) => <Opened as={Modal} {...props} />;
export const sheet = (props) => <Opened as={Sheet} {...props} />;
export const confirm_dialog = ({ confirmLabel, cancelLabel, ...props }) =>
  modal({
    ...props,
    size: "small",
    sectioned: true,
    primaryAction: { content: confirmLabel },
    secondaryActions: [{ content: cancelLabel }],
  });
