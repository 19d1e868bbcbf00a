import { CalloutCard, MediaCard, SelectAllActions } from "@shopify/polaris";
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

export const select_all_actions = (props) => <SelectAllActions {...props} onToggleAll={() => {}} />;
