import { Box, Button, DatePicker, Popover, TextField } from "@shopify/polaris";
import { CalendarIcon } from "@shopify/polaris-icons";
import { State } from "../state.tsx";

export const date_picker = ({ selected, month, year, ...props }) => {
  const start = selected?.start ?? selected ?? new Date();
  return (
    <State initial={{ selected, month: month ?? start.getMonth(), year: year ?? start.getFullYear() }}>
      {(state, set) => (
        <DatePicker
          {...props}
          {...state}
          onChange={(selected) => set({ ...state, selected })}
          onMonthChange={(month, year) => set({ ...state, month, year })}
        />
      )}
    </State>
  );
};

/** Polaris React has no date field. This is the one that an app would compose. */
export const date_field = ({ value, ...props }) => (
  <State initial={false}>
    {(open, setOpen) => (
      <TextField
        {...props}
        value={value?.toLocaleDateString("en", { dateStyle: "long" }) ?? ""}
        connectedRight={
          <Popover
            active={open}
            preferredAlignment="right"
            autofocusTarget="none"
            onClose={() => setOpen(false)}
            activator={
              <Button
                icon={CalendarIcon}
                size="large"
                accessibilityLabel="Choose a date"
                disabled={props.disabled || props.readOnly}
                onClick={() => setOpen(true)}
              />
            }
          >
            <Box padding="400" width="288px">
              {date_picker({ ...props, selected: value })}
            </Box>
          </Popover>
        }
      />
    )}
  </State>
);
