import { test } from "../support/admin.ts";
import { expect, html, render } from "../support/app.ts";

const bar = (options) => render("title_bar", { title: "Picnic <set>", ...options });
const press = (admin, name) => admin.titleBar.getByRole("button", { name }).click();

test("title_bar: the admin shows it, and its links are Turbo visits", async ({ admin, page }) => {
  admin.route("/edit", bar({ title: "Edit", back_action: { content: "Picnic", url: "/other" } }));
  await admin.visit(
    bar({
      badge: { content: "Active" },
      primary_action: { content: "Edit", url: "/edit" },
      secondary_actions: [
        { content: "Locked", disabled: true },
        { icon: "DeleteIcon", accessibility_label: "Delete" },
        { content: "View", url: "/other", external: true },
      ],
    }),
  );
  const wasReloaded = await admin.watchReload();
  await expect(admin.titleBar.getByRole("heading")).toHaveText("Picnic <set>");
  await expect(admin.titleBar).toContainText("Active");
  await expect(admin.titleBar.getByRole("button")).toHaveText(["Locked", "Delete", "View", "Edit"]);
  await expect(admin.titleBar.getByRole("button", { name: "Locked" })).toBeDisabled();
  await expect(admin.frame.getByText("Picnic <set>").filter({ visible: true })).toHaveCount(0);

  await admin.app.route("/other", () => "<h1>In a tab</h1>");
  const [tab] = await Promise.all([page.context().waitForEvent("page"), press(admin, "View")]);
  await expect(tab.getByRole("heading")).toHaveText("In a tab");
  await tab.close();

  admin.route("/other", "<h2>Other page</h2>");
  await press(admin, "Edit");
  await admin.expectPath("/edit");
  await press(admin, "Picnic");
  await expect(admin.frame.getByRole("heading")).toHaveText("Other page");
  await expect(admin.titleBar.getByRole("button")).toHaveCount(0);
  expect(await wasReloaded()).toBe(false);
});

test("title_bar: an action submits its form once, with its name, or opens a modal", async ({ admin }) => {
  const posts = [];
  let release;
  admin.route("/save", async (request) => {
    posts.push(await request.text());
    await new Promise((resolve) => (release = resolve));
    return new Response(null, { status: 204 });
  });
  const submit = (content) => ({ content, submit: true, form: "bundle", name: "do", value: content });
  await admin.visit(
    html`${bar({
        primary_action: submit("Publish"),
        secondary_actions: [{ content: "Help", attributes: { command: "show-modal", commandfor: "help" } }],
        action_groups: [{ title: "More", actions: [submit("Copy"), submit("Archive")] }],
      })}
      <form id="bundle" method="post" action="/save"><input name="title" value="Picnic" aria-label="Title" /></form>
      ${render("modal", { id: "help", title: "Help", content: "Text" })}`,
  );

  const publish = admin.titleBar.getByRole("button", { name: "Publish" });
  await publish.click();
  await expect(publish).toBeDisabled();
  await expect.poll(() => posts).toEqual(["title=Picnic&do=Publish"]);
  release();
  await expect(publish).toBeEnabled();

  await admin.titleBar.getByText("More").click();
  await press(admin, "Archive");
  await expect.poll(() => posts).toEqual(["title=Picnic&do=Publish", "title=Picnic&do=Archive"]);
  release();

  await press(admin, "Help");
  await expect(admin.frame.getByRole("dialog", { name: "Help" })).toBeVisible();
});

test("title_bar: the admin follows a stream that replaces or morphs it", async ({ admin }) => {
  const named = (title) => bar({ title, primary_action: { content: title, url: "/other" }, attributes: { id: "bar" } });
  await admin.visit(named("One"));
  for (const [title, method] of [
    ["Two", ""],
    ["Three", 'method="morph"'],
  ]) {
    await admin.stream("replace", "bar", named(title), method);
    await expect(admin.titleBar.getByRole("heading")).toHaveText(title);
    await expect(admin.frame.getByRole("link")).toHaveCount(0);
  }
  await press(admin, "Three");
  await admin.expectPath("/other");
});
