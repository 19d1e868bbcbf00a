/** What the page with menus adds to each row. */
import { ActionList, Button, Popover, Tooltip } from "@shopify/polaris";
import { MenuHorizontalIcon } from "@shopify/polaris-icons";
import { useState } from "react";

function Menu({ url }) {
  const [open, setOpen] = useState(false);
  const items = ["Edit", "Duplicate", "Archive"].map((content) => ({ content, url: `${url}/${content}` }));
  function toggle(event) {
    event.stopPropagation();
    setOpen(!open);
  }
  const activator = (
    <Button icon={MenuHorizontalIcon} variant="tertiary" accessibilityLabel="Actions" onClick={toggle} />
  );
  return (
    <Popover active={open} activator={activator} onClose={() => setOpen(false)}>
      <ActionList actionRole="menuitem" items={items} />
    </Popover>
  );
}

export const extras = { Tip: Tooltip, Menu };
