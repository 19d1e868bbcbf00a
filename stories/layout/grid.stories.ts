import { component, part, type Story } from "../support/index.ts";
import { placeholder } from "../support/samples.ts";

export default { title: "Layout/Grid", ...component("grid", { parts: ["grid_cell"] }) };

export const Default: Story<"grid"> = {
  use: "Use it for a dashboard, where cells span six columns on a phone and twelve on a large screen.",
  args: {
    content: [
      part("grid_cell", { column_span: { xs: "6", md: "4", lg: "8" }, content: placeholder("Sales") }),
      part("grid_cell", { column_span: { xs: "6", md: "2", lg: "4" }, content: placeholder("Orders") }),
    ],
  },
};

export const Areas: Story<"grid"> = {
  name: "Named areas",
  use: "Name the areas when cells change places between screen sizes.",
  args: {
    columns: { xs: 2, sm: 2, md: 3, lg: 3, xl: 3 },
    areas: { xs: ["product product", "sales orders"], md: ["product product sales", "product product orders"] },
    content: ["product", "sales", "orders"].map((area) =>
      part("grid_cell", { area, content: placeholder(area, "height: 100%") }),
    ),
  },
  tested: { args: { gap: { xs: "4px", lg: "24px" } } },
};

export const PlacedCell: Story<"grid"> = {
  name: "A cell in a given place",
  use: "Give a cell its `column` to leave others empty.",
  args: { content: part("grid_cell", { column: { xs: "2 / 6", lg: "4 / 10" }, content: placeholder("Centred") }) },
  tested: {
    instead: {
      content: part("grid_cell", {
        column: { xs: "2 / 6", lg: "4 / 10" },
        row: { xs: "2" },
        content: placeholder("Second row"),
      }),
    },
  },
};
