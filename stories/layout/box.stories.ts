import { component, part, type Story } from "../support/index.ts";

export default {
  title: "Layout/Box",
  ...component("box", { differences: ["Pass `aria-*` attributes in `attributes`."] }),
};

export const Default: Story<"box"> = {
  use: "Use it for padding, a background or a border from Polaris' tokens.",
  args: { background: "bg-surface", padding: "400", content: "A box" },
  tested: { args: { color: "text-info", shadow: "200", border_radius: "200" } },
};

export const ResponsivePadding: Story<"box"> = {
  name: "Padding that follows the screen",
  use: "Give a value for each breakpoint where it should change.",
  args: {
    background: "bg-surface-info",
    padding: { xs: "200", md: "800" },
    content: "The padding grows with the screen.",
  },
  tested: {
    args: {
      padding: undefined,
      padding_block: { xs: "200", md: "800" },
      padding_inline: { xs: "100", lg: "1200" },
      content: part("box", {
        background: "bg-surface",
        padding_block_start: "100",
        padding_block_end: "400",
        padding_inline_start: "600",
        padding_inline_end: "0",
        content: "The outer padding grows with the screen.",
      }),
    },
  },
};

export const Borders: Story<"box"> = {
  name: "With a border",
  use: "Give a colour and a width to outline a group within a card.",
  args: {
    padding: "400",
    border_width: "025",
    border_color: "border",
    border_radius: "200",
    content: "Shipping address",
  },
  tested: {
    args: {
      border_radius: undefined,
      border_color: "border-emphasis",
      border_block_start_width: "100",
      border_block_end_width: "050",
      border_inline_start_width: "050",
      border_inline_end_width: "0",
      border_start_start_radius: "400",
      border_start_end_radius: "100",
      border_end_start_radius: "0",
      border_end_end_radius: "750",
      content: part("box", {
        border_style: "dashed",
        border_width: "025",
        border_color: "transparent",
        outline_color: "border-critical",
        outline_style: "dashed",
        outline_width: "050",
        content: "An outline inside uneven borders",
      }),
    },
  },
};

export const Positioned: Story<"box"> = {
  args: {
    as: "section",
    position: "relative",
    width: "80%",
    min_width: "200px",
    max_width: "480px",
    min_height: "120px",
    overflow_x: "hidden",
    overflow_y: "clip",
    background: "bg-surface",
    content: part("box", {
      position: "absolute",
      inset_block_start: "400",
      inset_block_end: "400",
      inset_inline_start: "800",
      inset_inline_end: "200",
      z_index: "1",
      opacity: "0.9",
      background: "bg-surface-success",
      content: "Placed by its insets",
    }),
  },
};

export const Hidden: Story<"box"> = {
  name: "Left out of print",
  use: "Use `print_hidden` for what makes no sense on paper.",
  args: { print_hidden: true, content: "Not printed." },
  tested: {
    args: {
      id: "summary",
      role: "group",
      tab_index: 0,
      content: ["Not printed.", part("box", { visually_hidden: true, content: "For screen readers only." })],
    },
  },
};
