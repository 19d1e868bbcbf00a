// Polaris React has none of these. Outside the admin, each should look like the components that it is made of.
import { Badge, Box, Button, InlineStack, Labelled, Page, Text, Thumbnail } from "@shopify/polaris";
import { ImageIcon, XIcon } from "@shopify/polaris-icons";
import { useState } from "react";

export const app_bridge = () => <></>;

export const app_nav = ({ items }) => (
  <Box paddingBlock="200" paddingInline="400">
    <InlineStack gap="200">
      {items.map(({ label, url }) => (
        <Button key={url} variant="tertiary" url={url}>
          {label}
        </Button>
      ))}
    </InlineStack>
  </Box>
);

export const title_bar = ({ badge, ...props }) => (
  <Page {...props} titleMetadata={badge && <Badge tone={badge.tone}>{badge.content}</Badge>} />
);

export const app_window = ({ activator }) => activator;

function ResourcePicker({ selected = [], buttonLabel = "Select", labelAction, required, disabled, ...props }) {
  const [rows, setRows] = useState([selected].flat());
  const row = { display: "grid", gridTemplateColumns: "auto 1fr auto", alignItems: "center", gap: 12 };
  return (
    <Labelled {...props} id="picker" action={labelAction} requiredIndicator={required} disabled={disabled}>
      {rows.map(({ id, title }) => (
        <div key={id} style={{ ...row, marginBottom: 8, paddingRight: 4 }}>
          <Thumbnail size="small" source={ImageIcon} alt="" />
          <Text as="p">{title}</Text>
          <Button
            variant="tertiary"
            icon={XIcon}
            disabled={disabled}
            accessibilityLabel={`Remove ${title}`}
            onClick={() => setRows(rows.filter((other) => other.id !== id))}
          />
        </div>
      ))}
      <InlineStack gap="200" blockAlign="center" wrap={false}>
        <div style={{ flex: "none", display: "flex" }}>
          <Button disabled>{buttonLabel}</Button>
        </div>
        <Text as="span" tone="subdued">
          Open this page in the Shopify admin to choose.
        </Text>
      </InlineStack>
    </Labelled>
  );
}

export const resource_picker = (props) => <ResourcePicker {...props} />;
