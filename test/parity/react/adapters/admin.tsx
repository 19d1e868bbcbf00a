// Polaris React has none of these. Outside the admin, each should look like the components that it is made of.
import { Badge, Box, Button, InlineStack, Page } from "@shopify/polaris";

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
