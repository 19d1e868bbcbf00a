import { Hono } from "hono";
import { html, render, type Markup } from "stimulus-polaris/partials";
import { FOODS, GROUPS, type Food } from "../data/foods.ts";
import { page, type Shop } from "./layout.ts";

export const foods = new Hono<Shop>().get("/", (c) => {
  const query = c.req.query("query") ?? "";
  const groups = GROUPS.filter((group) => c.req.queries("groups[]")?.includes(group));
  const found = FOODS.filter(
    ({ name, group }) =>
      name.toLowerCase().includes(query.trim().toLowerCase()) && (groups.length === 0 || groups.includes(group)),
  );

  // The form only ever sees a native select. react-select stands in for it, and tells it what was picked.
  const select = render("react_select", {
    label: "Food groups",
    label_hidden: true,
    name: "groups[]",
    multiple: true,
    placeholder: "All food groups",
    options: GROUPS,
    selected: groups,
    attributes: { class: "food-groups" },
  });
  const filters = render("filters", { query_value: query, query_placeholder: "Search foods", content: select });
  const list = html`<turbo-frame id="foods" data-turbo-action="advance">${filters}${table(found)}</turbo-frame>`;

  const content = render("page", { title: "Foods", content: render("card", { padding: "0", content: list }) });
  return page(c, "Foods", content);
});

function table(found: Food[]): Markup {
  return render("index_table", {
    resource_name: { singular: "food", plural: "foods" },
    selectable: false,
    headings: ["Food", "Group", "In season"],
    content: found.map(({ name, group, season }) =>
      render("index_table_row", {
        id: `food-${name.replace(/\W+/g, "-")}`,
        content: [
          render("text", { as: "span", font_weight: "semibold", content: name }),
          render("badge", { content: group }),
          season,
        ].map((content) => render("index_table_cell", { content })),
      }),
    ),
  });
}
