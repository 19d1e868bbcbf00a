import { BlockStack, Box, Button, InlineError, InlineStack, Text } from "@shopify/polaris";
import { DeleteIcon, PlusIcon } from "@shopify/polaris-icons";
import { State } from "../state.tsx";

/** Polaris React has no such list. This is what an app would compose. */
export const field_rows = ({ label, children, blankRow, error, helpText, addLabel = "Add another" }) => (
  <State initial={[]}>
    {(added, setAdded) => (
      <BlockStack gap="200">
        <Text as="span" variant="headingSm">
          {label}
        </Text>
        {children}
        {added.map((key) => (
          <div key={key} ref={(row) => row?.querySelector("input").focus()}>
            {blankRow}
          </div>
        ))}
        {error && <InlineError message={error} fieldID="rows" />}
        {helpText && (
          <div>
            <Text as="span" tone="subdued" variant="bodyMd">
              {helpText}
            </Text>
          </div>
        )}
        <InlineStack>
          <Button icon={PlusIcon} onClick={() => setAdded([...added, added.length])}>
            {addLabel}
          </Button>
        </InlineStack>
      </BlockStack>
    )}
  </State>
);

export const field_row = ({ children, removed, removable = true }) =>
  removed ? (
    <></>
  ) : (
    <Box padding="300" borderWidth="025" borderColor="border" borderRadius="200">
      <InlineStack gap="200" blockAlign="start" wrap={false}>
        <div style={{ flex: 1 }}>{children}</div>
        {removable && <Button variant="tertiary" icon={DeleteIcon} accessibilityLabel="Remove" />}
      </InlineStack>
    </Box>
  );
