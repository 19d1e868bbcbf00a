import {
  Checkbox,
  ChoiceList,
  ColorPicker,
  hexToRgb,
  OptionList,
  RadioButton,
  RangeSlider,
  rgbToHsb,
  Select,
  Tag,
  TextField,
} from "@shopify/polaris";
import { State } from "../state.tsx";

const controlled = (initial, draw) => <State initial={initial}>{draw}</State>;

export const text_field = ({ value = "", ...props }) =>
  controlled(value, (text, set) => (
    <TextField {...props} value={text} onChange={set} onClearButtonClick={() => set("")} />
  ));

/** Polaris React has no number or money field. These are the text fields that an app would compose. */
export const number_field = ({ value, locale = "en", digits, ...props }) =>
  text_field({ ...props, value: value && new Intl.NumberFormat(locale, digits).format(value) });

export const money_field = ({ currency, locale = "en", ...props }) => {
  const money = new Intl.NumberFormat(locale, { style: "currency", currency });
  const parts = money.formatToParts(1);
  const sign = parts.find(({ type }) => type === "currency");
  const digits = { minimumFractionDigits: money.resolvedOptions().minimumFractionDigits };
  return number_field({ [parts[0] === sign ? "prefix" : "suffix"]: sign.value, ...props, locale, digits });
};

export const select = ({ value, ...props }) =>
  controlled(value, (chosen, set) => <Select {...props} value={chosen} onChange={set} />);

export const checkbox = ({ checked, ...props }) =>
  controlled(checked, (state, set) => <Checkbox {...props} checked={state} onChange={set} />);

export { checkbox as switch };

// The browser keeps the group's state, as it does for a radio button without `checked`.
export const radio_button = ({ checked, ...props }) =>
  props.tone ? (
    <RadioButton {...props} checked={checked} />
  ) : (
    <div style={{ display: "contents" }} ref={(root) => root && (root.querySelector("input").checked = checked)}>
      <RadioButton {...props} />
    </div>
  );

export const choice_list = ({ selected = [], choices, ...props }) =>
  controlled(selected, (chosen, set) => (
    <ChoiceList
      {...props}
      selected={chosen}
      onChange={set}
      choices={choices.map(({ content, alwaysShowContent, ...choice }) => ({
        ...choice,
        renderChildren: (isSelected) => (isSelected || alwaysShowContent) && content,
      }))}
    />
  ));

export const tag = ({ clickable, removable, removeAction, ...props }) =>
  controlled(
    true,
    (shown, set) =>
      shown && (
        <Tag
          {...props}
          onClick={clickable && (() => {})}
          onRemove={(removable || removeAction) && (() => set(false))}
        />
      ),
  );

export const option_list = ({ selected = [], ...props }) =>
  controlled(selected, (chosen, set) => <OptionList {...props} selected={chosen} onChange={set} />);

export const range_slider = ({ value, ...props }) =>
  controlled(value ?? props.min ?? 0, (number, set) => <RangeSlider {...props} value={number} onChange={set} />);

const hsbOf = (hex) => ({ ...rgbToHsb(hexToRgb(hex.slice(0, 7))), alpha: parseInt(hex.slice(7) || "ff", 16) / 255 });

export const color_picker = ({ value = "#000000", color = hsbOf(value), ...props }) =>
  controlled(color, (chosen, set) => <ColorPicker {...props} color={chosen} onChange={set} />);
