import {
  Box,
  ButtonGroup,
  buttonsFrom,
  CalloutCard,
  Card,
  InlineStack,
  MediaCard,
  SelectAllActions,
  Text,
} from "@shopify/polaris";
import { State } from "../state.tsx";

const dismissing =
  (Card) =>
  ({ dismissible, ...props }) => (
    <State initial={true}>
      {(shown, setShown) => shown && <Card {...props} onDismiss={dismissible ? () => setShown(false) : undefined} />}
    </State>
  );

export const callout_card = dismissing(CalloutCard);
export const media_card = dismissing(MediaCard);

/** Polaris React has no section. This is the card that an app would compose, or in another card what it holds. */
export const section = ({ heading, headingAs = "h2", actions, padding, children }) => {
  const space = headingAs === "h2" ? "400" : "0";
  const parts = (
    <>
      {heading && (
        <Box padding={space} paddingBlockEnd="300">
          <InlineStack align="space-between" blockAlign="center" gap="200">
            <Text as={headingAs} variant="headingSm">
              {heading}
            </Text>
            {actions && (
              <ButtonGroup>
                {buttonsFrom(actions.map(({ plain, ...action }) => ({ ...action, variant: plain && "plain" })))}
              </ButtonGroup>
            )}
          </InlineStack>
        </Box>
      )}
      <Box padding={padding === "none" ? "0" : space} paddingBlockStart={heading && "0"}>
        {children}
      </Box>
    </>
  );
  return headingAs === "h2" ? <Card padding="0">{parts}</Card> : <div>{parts}</div>;
};

export const select_all_actions = (props) => <SelectAllActions {...props} onToggleAll={() => {}} />;
