import { AlphaPicker, Autocomplete, Combobox, InlineStack, Labelled, Listbox, Tag } from "@shopify/polaris";
import { cloneElement, useState } from "react";
import { ComboboxListboxOptionContext } from "../../../../node_modules/@shopify/polaris/build/esm/utilities/combobox/context.js";
import { State } from "../state.tsx";

// A shorthand arrives as its bare value.
const full = (option) => {
  if (typeof option === "string") return { value: option, label: option };
  return option.options
    ? { ...option, options: option.options.map(full) }
    : { ...option, label: option.label ?? option.content ?? option.value };
};
const choicesOf = (selected = []) => [selected].flat().map(full);
const valuesOf = (selected) => choicesOf(selected).map(({ value }) => value);
const matching = (options, query) =>
  options.filter(({ label }) => !query || label.toLowerCase().includes(query.toLowerCase()));
const toggled = (values, value) =>
  values.includes(value) ? values.filter((other) => other !== value) : [...values, value];

export const listbox_options = ({ options = [], selected }) => (
  <>
    {options.map(full).map(({ label, ...option }) => (
      <Listbox.Option key={option.value} {...option} selected={valuesOf(selected).includes(option.value)}>
        {label}
      </Listbox.Option>
    ))}
  </>
);

export const listbox_text_option = ({ media, children, ...props }) => (
  <Listbox.TextOption {...props}>
    {media && (
      <div
        className={`Polaris-Autocomplete-MappedOption__Media Polaris-Autocomplete-MappedOption--singleSelectionMedia ${props.disabled ? "Polaris-Autocomplete-MappedOption--disabledMedia" : ""}`}
      >
        {media}
      </div>
    )}
    {children}
  </Listbox.TextOption>
);

function OwnedListbox({ options = [], selected, allowMultiple, query, children, ...props }) {
  const [values, setValues] = useState(valuesOf(selected));
  return (
    <ComboboxListboxOptionContext.Provider value={{ allowMultiple }}>
      <Listbox {...props} onSelect={(value) => setValues(allowMultiple ? toggled(values, value) : [value])}>
        {listbox_options({ options: matching(options.map(full), query), selected: values })}
        {children}
      </Listbox>
    </ComboboxListboxOptionContext.Provider>
  );
}

export const listbox = (props) => <OwnedListbox {...props} />;

export const combobox = ({ activator, children, ...props }) => (
  <State initial="">
    {(query, setQuery) => {
      const { label, placeholder, prefix } = fieldOf(activator);
      return (
        <Combobox
          {...props}
          activator={<Combobox.TextField {...{ label, placeholder, prefix }} value={query} onChange={setQuery} />}
        >
          {cloneElement(children, { query })}
        </Combobox>
      );
    }}
  </State>
);

/** The text field inside the state that its own adapter gives it. */
const fieldOf = ({ props }) => props.children(props.initial, () => {}).props;

function OwnedAutocomplete({ options = [], selected, allowMultiple, ...props }) {
  const all = options.map(full);
  const labelOf = (value) => [...all, ...choicesOf(selected)].find((option) => option.value === value)?.label ?? "";
  const [values, setValues] = useState(valuesOf(selected));
  const [query, setQuery] = useState();
  const tags = allowMultiple && values.length > 0 && (
    <InlineStack gap="100">
      {values.map((value) => (
        <Tag key={value} onRemove={() => {}}>
          {labelOf(value)}
        </Tag>
      ))}
    </InlineStack>
  );
  return (
    <Autocomplete
      {...props}
      allowMultiple={allowMultiple}
      options={matching(all, query)}
      selected={values}
      onSelect={setValues}
      textField={
        <Autocomplete.TextField
          {...props}
          loading={false}
          value={query ?? (allowMultiple ? "" : labelOf(values[0]))}
          onChange={setQuery}
          verticalContent={tags}
        />
      }
    />
  );
}

export const autocomplete = (props) => <OwnedAutocomplete {...props} />;

export const picker = ({ options = [], activator, addAction, disabled, error, helpText, ...props }) => (
  <State initial="">
    {(query, setQuery) => (
      <Labelled id="picker" error={error} helpText={helpText}>
        <AlphaPicker
          {...props}
          activator={{ disabled, ...activator }}
          searchField={props.searchField && { ...props.searchField, onChange: setQuery }}
          addAction={addAction && { ...addAction, children: addAction.content.replace("{value}", query) }}
          options={options.map(full).map(({ label, ...option }) => ({ ...option, children: label }))}
        />
      </Labelled>
    )}
  </State>
);
