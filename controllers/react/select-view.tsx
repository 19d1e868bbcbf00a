import { SelectIcon, XCircleIcon, XSmallIcon } from "@shopify/polaris-icons";
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import * as ReactSelect from "react-select";
import type { ContainerProps, MenuProps, Props, SelectComponentsConfig, SelectInstance } from "react-select";
import { all, setAttribute } from "../support/core/dom.ts";
import { Lifetime } from "../support/core/lifetime.ts";
import { float, place } from "../support/overlays/position.ts";
import type { Choice, Group } from "./native-select.ts";

export interface SelectProps extends Props<Choice, boolean, Group> {
  nonce?: string;
  /** Attributes for the input. react-select has props for only some of them. */
  aria?: Record<string, string>;
  noOptionsText?: string;
  /** The label of a chosen option's remove button, with `{children}` for the option. */
  removeLabel?: string;
}

const { default: Select, components, NonceProvider } = ReactSelect;
const MENU_MARGIN = 16;

/** react-select cancels Escape even when its menu is closed, which would keep a modal around it open. */
function SelectContainer({ innerProps, ...props }: ContainerProps<Choice, boolean, Group>): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    if (event.key !== "Escape" || props.selectProps.menuIsOpen) innerProps.onKeyDown?.(event);
  };
  return <components.SelectContainer {...props} innerProps={{ ...innerProps, onKeyDown }} />;
}

/** The menu is in the top layer, where no card or modal clips it. */
function Menu({ innerProps, children }: MenuProps<Choice, boolean, Group>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const lifetime = new Lifetime();
    const overlay = ref.current!;
    const control = overlay.previousElementSibling!;
    const onSide = (_: boolean, room: number): void =>
      overlay.style.setProperty("--pc-react-select-room", `${room - MENU_MARGIN}px`);
    float(lifetime, overlay, control, () => {
      overlay.style.removeProperty("--pc-react-select-room");
      place(overlay, control, { position: "below", alignment: "left", fullWidth: true, onSide });
    });
    return () => lifetime.end();
  }, []);
  return (
    <div {...innerProps} ref={ref} className="Polaris-PositionedOverlay">
      <div className="react-select__menu">{children}</div>
    </div>
  );
}

function Glyph({ source: Source }: { source: typeof SelectIcon }): ReactNode {
  return (
    <span className="Polaris-Icon">
      <Source className="Polaris-Icon__Svg" focusable="false" aria-hidden />
    </span>
  );
}

const parts: SelectComponentsConfig<Choice, boolean, Group> = {
  SelectContainer,
  Menu,
  IndicatorSeparator: null,
  // react-select goes on describing its input by the placeholder that typing has removed.
  Input: (props) => <components.Input {...props} {...(props.value && { "aria-describedby": undefined })} />,
  DropdownIndicator: (props) => (
    <components.DropdownIndicator {...props}>
      <Glyph source={SelectIcon} />
    </components.DropdownIndicator>
  ),
  ClearIndicator: (props) => (
    <components.ClearIndicator {...props}>
      <Glyph source={XCircleIcon} />
    </components.ClearIndicator>
  ),
  MultiValue: (props) => (
    <components.MultiValue
      {...props}
      innerProps={{ ...props.innerProps, ...(props.isFocused && { "data-focused": "" }) }}
    />
  ),
  MultiValueRemove: ({ innerProps, data, selectProps }) => {
    const label = (selectProps as SelectProps).removeLabel?.replace("{children}", () => data.label);
    return (
      <div role="button" {...innerProps} aria-label={label ?? innerProps["aria-label"]}>
        <Glyph source={XSmallIcon} />
      </div>
    );
  },
};

let caches = 0;
const liveKeys = new Set<string>();

/** Turbo also puts the styles of a page that it has cached back in the head. */
function removeUnusedStyles(): void {
  for (const style of all(document, "style[data-emotion^=polaris-]"))
    if (!liveKeys.has(style.dataset.emotion!)) style.remove();
}

/** Under a strict policy, Emotion needs a cache with the nonce. It never removes that cache's styles itself. */
function Styles({ nonce, children }: { nonce?: string; children: ReactNode }): ReactNode {
  // Its keys are made of letters.
  const [key] = useState(() => `polaris-${String(caches++).replace(/\d/g, (digit) => "abcdefghij"[+digit]!)}`);
  useLayoutEffect(() => {
    liveKeys.add(key);
    return () => {
      liveKeys.delete(key);
      removeUnusedStyles();
    };
  }, [key]);
  return nonce ? <NonceProvider {...{ nonce, children }} cacheKey={key} /> : children;
}

export default function PolarisSelect({ nonce, aria = {}, noOptionsText, ...props }: SelectProps): ReactNode {
  const select = useRef<SelectInstance<Choice, boolean, Group>>(null);

  useLayoutEffect(() => {
    const input = select.current!.inputRef!;
    const names = ["aria-required", "aria-describedby"].filter((name) => name in aria);
    // react-select writes its own description as the selection changes.
    const write = (): void => names.forEach((name) => setAttribute(input, name, aria[name]));
    const observer = new MutationObserver(write);
    observer.observe(input, { attributeFilter: ["aria-describedby"] });
    write();
    return () => {
      observer.disconnect();
      names.forEach((name) => input.removeAttribute(name));
    };
  });

  return (
    <Styles nonce={nonce}>
      <Select<Choice, boolean, Group>
        unstyled
        className="Polaris-ReactSelect"
        classNamePrefix="react-select"
        components={parts}
        tabSelectsValue={false}
        isOptionSelected={(option, selection) => selection.includes(option)}
        filterOption={ReactSelect.createFilter({ stringify: ({ label }) => label })}
        {...(noOptionsText && { noOptionsMessage: () => noOptionsText })}
        {...aria}
        {...props}
        ref={select}
      />
    </Styles>
  );
}
