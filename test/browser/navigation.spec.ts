import stories, { Rollup } from "../../stories/navigation/navigation.stories.ts";
import { sections } from "../../stories/support/shell.ts";
import { expect, html, keyTests, layout, render, test } from "../support/app.ts";

const link = (page, name) => page.getByRole("link", { name });

keyTests(stories, {
  async Enter({ app, page }) {
    await app.visit(render("navigation", { location: "/", sections }));
    await page.setViewportSize({ width: 375, height: 720 });
    await link(page, "Orders").press("Enter");
    await app.morph();
    await expect(link(page, "Drafts")).toBeVisible();
    await link(page, "Products").press("Enter");
    await expect(link(page, "Drafts")).toBeHidden();
    await expect(link(page, "Products")).toHaveAttribute("aria-expanded", "true");
    await link(page, "Products").press("Enter");
    await expect(link(page, "Collections")).toBeHidden();

    app.route("/orders", () => layout("Orders page"));
    await page.setViewportSize({ width: 1280, height: 720 });
    await link(page, "Orders").press("Enter");
    await expect(page.getByText("Orders page")).toBeVisible();
  },

  async "Enter, Space"({ app, page }) {
    await app.visit(render("navigation", Rollup.args));
    await expect(page.getByRole("link")).toHaveText(["Orders", "Products", "Marketing"]);
    await page.getByRole("button", { name: "Show all", expanded: false }).press("Enter");
    await expect(page.getByRole("link")).toHaveCount(5);
    await page.getByRole("button", { name: "Show fewer", expanded: true }).press("Space");
    await expect(page.getByRole("link")).toHaveCount(3);
  },
});

test("navigation: the server and the browser find the same current item", async ({ app, page }) => {
  const subs = [
    { label: "All", url: "/orders" },
    { label: "Drafts", url: "/orders/drafts" },
  ];
  const views = [...subs, { label: "Open", url: "/orders?is=open" }, { label: "Paid", url: "/orders?is=paid" }];
  const cases = [
    ["/orders", { url: "/orders" }, "Item"],
    ["/orders/?page=2#top", { url: "/orders?status=open" }, "Item"],
    ["/orders/7", { url: "/orders/" }, "Item"],
    ["/orders-archive", { url: "/orders" }, ""],
    ["/shop/orders", { url: "/orders" }, ""],
    ["/orders/7", { url: "/orders", exact_match: true }, ""],
    ["/orders/", { url: "/orders", exact_match: true }, "Item"],
    ["/", { url: "/", exact_match: true }, "Item"],
    ["/returns/1", { url: "/orders", exact_match: true, match_paths: ["/refunds", "/returns"] }, "Item"],
    ["/orders/new", { url: "/orders", match_paths: ["/orders/new"], exclude_paths: ["/orders/new"] }, ""],
    ["/products", { url: "/orders", matches: true }, "Item"],
    ["/orders", { url: "/orders", matches: false }, ""],
    ["/orders", { url: "/orders", selected: false }, ""],
    ["/orders", { selected: true }, "Item"],
    ["/orders/drafts/2", { url: "/orders", sub_navigation_items: subs }, "Drafts"],
    ["/orders/2", { url: "/sales", sub_navigation_items: subs }, "All"],
    ["/sales", { url: "/sales", sub_navigation_items: subs }, "Item"],
    ["/orders?page=2&is=paid", { url: "/orders", sub_navigation_items: views }, "Paid"],
    ["/orders?is=opened", { url: "/orders", sub_navigation_items: views }, "All"],
    ["/orders/drafts?is=open", { url: "/orders", sub_navigation_items: views }, "Drafts"],
  ];
  const navigations = (inBrowser) =>
    html`${cases.map(([location, item]) => {
      const section = { items: [{ label: "Item", ...item }] };
      const given = inBrowser ? { content: render("navigation_section", section) } : { sections: [section] };
      return render("navigation", { location, ...given });
    })}`;
  const read = () =>
    page.locator("nav").evaluateAll((all) =>
      all.map((nav) => ({
        current: [...nav.querySelectorAll("[aria-current=page]")].map((item) => item.innerText.trim()).join(),
        items: [...nav.querySelectorAll(".Polaris-Navigation__Item")].map((item) => [
          [...item.classList].sort(),
          item.ariaExpanded,
          item.parentElement.matches(".Polaris-Navigation__ItemInnerWrapper--selected"),
        ]),
      })),
    );

  await page.mouse.move(1200, 1);
  await app.visit(navigations(false), { scripts: [] });
  const fromServer = await read();
  expect(fromServer.map(({ current }) => current)).toEqual(cases.map(([, , current]) => current));
  await app.visit(navigations(true));
  expect(await read()).toEqual(fromServer);
});

test("navigation: a permanent one follows the address", async ({ app, page }) => {
  const navigation = render("navigation", { sections, attributes: { id: "menu", "data-turbo-permanent": true } });
  for (const path of ["/orders", "/orders/drafts"]) app.route(path, () => layout(navigation));
  await app.visit(navigation);
  const current = page.locator("[aria-current=page]");
  await expect(current).toHaveText("Home");
  await link(page, "Orders").click();
  await link(page, "Drafts").click();
  await expect(current).toHaveText("Drafts");
  await app.back();
  await expect(current).toContainText("Orders");
});

test("navigation: a label that is cut short shows whole in a tooltip", async ({ app, page }) => {
  const label = "Wholesale for cafés and restaurants in the whole region";
  await app.visit(render("navigation", { sections: [{ items: [{ label, url: "/w", truncate_text: true }] }] }));
  await link(page, label).focus();
  await expect(page.locator(":popover-open")).toHaveText(label);
});
