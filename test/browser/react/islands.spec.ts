import { expect, html, test as kitTest, layout, raw, render } from "../../support/app.ts";
import { onEachReact, renderer, test } from "./support.ts";

const island = (component, props, options) =>
  render("react_component", { component, props, content: html`<i>Loading</i>`, ...options });
const counter = (label = "Count", id = "island") => island("Counter", { label }, { attributes: { id } });
const rails = (id, label) =>
  html`<div id="${id}" data-react-class="Counter" data-react-props="${JSON.stringify({ label })}"></div>`;
const islandErrors = (app) =>
  [
    ...new Set(app.errors.splice(0).flatMap((text) => text.match(/React island ".*?(?= ?(?:\{element|$))/m) ?? [])),
  ].sort();

kitTest("a page loads React only once it holds an island", async ({ app, page }) => {
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const loadedReact = async () => (await Promise.all(scripts)).some((text) => text.includes("Minified React error"));

  await app.visit(render("button", { content: "Save" }));
  expect(await loadedReact()).toBe(false);
  await app.stream("append", "main", counter());
  await expect(page.locator("#island")).toHaveText("Count: 0");
  expect(await loadedReact()).toBe(true);
});

onEachReact((version) => {
  test("finds eager, lazy and dotted names, inside the wrapper", async ({ app, page }) => {
    const names = [
      "Version",
      "ShopName",
      "Admin.Legacy",
      "Module.Admin.Legacy",
      "Admin.Memo",
      "admin/counter.v2",
      "Lazy",
      "Named",
      "ReactLazy",
    ];
    await app.visit(html`${names.map((name) => island(name, { label: "<b>" }))}`);
    await expect(page.locator("main > div")).toHaveText([
      `${version}`,
      "Acme",
      "legacy <b>",
      "legacy <b>",
      ...Array(5).fill("<b>: 0"),
    ]);
    expect(new Set(await page.locator("button").evaluateAll((all) => all.map(({ id }) => id))).size).toBe(5);
  });

  test("keeps the placeholder until a lazy component arrives, and drops one that comes too late", async ({
    app,
    page,
  }) => {
    await app.visit(island("Version"));
    await page.evaluate(
      (markup) => {
        window.gate = new Promise((resolve) => (window.open = resolve));
        document.querySelector("main").innerHTML = markup;
      },
      String(
        html`${island("Lazy", {}, { attributes: { id: "stays" } })}${island("Lazy", {}, { attributes: { id: "goes" } })}${counter("Eager")}`,
      ),
    );
    await expect(page.locator("main > div")).toHaveText(["Loading", "Loading", "Eager: 0"]);
    await app.log();

    await page
      .locator("#stays")
      .evaluate((element) => element.setAttribute("data-polaris-react-props-value", '{"label":"New"}'));
    await page.locator("#goes").evaluate((element) => element.remove());
    await page.evaluate(() => window.open());
    await expect(page.locator("#stays")).toHaveText("New: 0");
    expect(await app.log()).toEqual(["mount"]);
  });

  test("a prerendered island can go, or get new props, while it waits for its component", async ({ app, page }) => {
    const content = raw(await (await renderer(version))("Counter", { label: "Old" }));
    const waiting = (id) => island("Lazy", { label: "Old" }, { content, hydrate: true, attributes: { id } });
    await app.visit(island("Version"));
    await page.evaluate(
      (markup) => {
        window.gate = new Promise((resolve) => (window.open = resolve));
        document.querySelector("main").innerHTML = markup;
      },
      String(html`${waiting("stays")}${waiting("goes")}${counter("Eager")}`),
    );
    await expect(page.locator("main > div")).toHaveText(["Old: 0", "Old: 0", "Eager: 0"]);

    await page
      .locator("#stays")
      .evaluate((element) => element.setAttribute("data-polaris-react-props-value", '{"label":"New"}'));
    await page.locator("#goes").evaluate((element) => element.remove());
    await page.evaluate(() => window.open());
    await expect(page.locator("main > div")).toHaveText(["New: 0", "Eager: 0"]);
    expect(app.errors).toEqual([]);
  });

  test("a morph brings new props and attributes, keeps state and focus, and can end the island", async ({
    app,
    page,
  }) => {
    await app.visit(html`${counter()}${island("Width")}`);
    const events = await app.record("polaris-react:counted", "polaris-react:unmounted");
    await page.getByRole("button").click();
    await app.morph(
      html`${island("Counter", { label: "Boxes" }, { attributes: { id: "island", class: "new" } })}${island("Width")}`,
    );
    await expect(page.locator("#island.new button")).toHaveText("Boxes: 1");
    await expect(page.getByRole("button")).toBeFocused();
    await app.stream("replace", "island", counter("Crates"), 'method="morph"');
    await expect(page.locator("#island:not(.new)")).toHaveText("Crates: 1");
    expect(await app.log()).toEqual(["mount"]);

    await app.morph(html`<div id="island">Plain</div>`);
    expect(await page.locator("main").innerHTML()).toBe('<div id="island">Plain</div>');
    expect(await app.log()).toEqual(["unmount"]);
    expect(await events()).toEqual([
      { type: "polaris-react:counted", detail: { count: 1 } },
      { type: "polaris-react:unmounted", detail: { component: "Counter" } },
    ]);
  });

  test("Turbo caches the placeholder, and a slow revisit ends with one live root", async ({ app, page }) => {
    let gate = Promise.resolve();
    await app.visit(async () => (await gate, counter()));
    await app.leave();
    expect(await app.log()).toEqual(["mount", "unmount"]);

    const cached = await page.evaluateHandle(() => {
      const seen = [];
      document.addEventListener("turbo:before-render", ({ detail }) =>
        seen.push(detail.newBody.querySelector("#island").innerHTML),
      );
      return seen;
    });
    let release;
    gate = new Promise((resolve) => (release = resolve));
    await page.evaluate(() => window.Turbo.visit("/"));
    await expect(page.locator("html[data-turbo-preview] #island")).toHaveText("Count: 0");
    release();
    await expect(page.locator("html:not([data-turbo-preview]) #island")).toHaveText("Count: 0");
    await app.settle();
    expect(await cached.jsonValue()).toEqual(["<i>Loading</i>", "<i>Loading</i>"]);
    expect(await app.log()).toEqual(["mount", "unmount", "mount"]);
  });

  test("Back gives one working widget when the page was copied before its islands left", async ({ app, page }) => {
    const select = render("react_select", { label: "Vendor", options: ["Acme", "Globex"] });
    await app.visit(html`${counter()}${select}`);
    for (const round of [1, 2, 3]) {
      // Turbo waits for a new stylesheet, and copies the page meanwhile.
      app.route(`/extra${round}.css`, () => new Response("", { headers: { "content-type": "text/css" } }));
      const head = `<link rel="stylesheet" href="/extra${round}.css">`;
      app.route("/other", () => layout("Other", { scripts: ["turbo", "react/client"], head }));
      await app.leave();
      await app.back();
      await page.getByRole("button").click();
      await expect(page.locator("#island")).toHaveText("Count: 1");
      await expect(page.getByRole("combobox")).toHaveCount(1);
    }
    await page.getByRole("combobox").pressSequentially("Glo");
    await page.keyboard.press("Enter");
    await expect(page.locator("select")).toHaveValue("Globex");
    expect(await app.log()).toEqual(["mount", "unmount", "mount", "unmount", "mount", "unmount", "mount"]);
    await page.locator("#island").evaluate((element) => element.removeAttribute("data-controller"));
    await expect(page.locator("#island")).toHaveText("Loading");
  });

  test("a permanent or moved island stays mounted, and unmounts when it is left behind", async ({ app, page }) => {
    const body = html`<div id="kept" data-turbo-permanent>${counter()}${rails("adopted", "Rails")}</div>`;
    await app.visit(body);
    for (const button of await page.getByRole("button").all()) await button.click();
    app.route("/other", () => layout(body, { scripts: ["turbo", "react/client"] }));
    await app.leave();
    await app.back();
    await page.locator("#kept").evaluate((kept) => {
      kept.removeAttribute("data-turbo-permanent");
      document.body.append(kept);
    });
    await app.settle();
    await expect(page.getByRole("button")).toHaveText(["Count: 1", "Rails: 1"]);
    expect(await app.log()).toEqual(["mount", "mount"]);

    await page.locator("#kept").evaluate((kept) => kept.setAttribute("data-turbo-permanent", ""));
    app.route("/other", () => layout("Other", { scripts: ["turbo", "react/client"] }));
    await app.leave();
    expect(await app.log()).toEqual(["unmount", "unmount"]);
  });

  test("mounts and unmounts once under Turbolinks 5", async ({ app, page }) => {
    await app.visit(html`${counter()}${rails("adopted", "Rails")}<a href="/other">Leave</a>`, {
      scripts: ["turbolinks", "react/client"],
    });
    await page.getByText("Leave").click();
    await expect(page.getByText("Other page")).toBeVisible();
    await app.settle();
    expect(await app.log()).toEqual(["mount", "mount", "unmount", "unmount"]);
    await page.goBack();
    await expect(page.getByRole("button")).toHaveText(["Count: 0", "Rails: 0"]);
    await app.settle();
    expect(await app.log()).toEqual(["mount", "mount"]);
  });

  test("a subscription is single after leaving, returning and morphing", async ({ app, page }) => {
    await app.visit(island("Width"));
    await app.leave();
    await app.back();
    await app.morph();
    await page.setViewportSize({ width: 500, height: 720 });
    await expect(page.locator("main")).toHaveText("narrow");
    expect(await app.log()).toEqual(["resize"]);
  });

  test("a subclass mounts on a click, with its values as props and its methods as callbacks", async ({ app, page }) => {
    const body = (title) =>
      html`<div data-controller="tally" data-tally-label-value="Start">
        <a data-action="click->tally#mount">${title}</a> <a data-action="click->tally#unmount">Close</a>
        <div id="mount" data-tally-target="mount">Idle</div>
      </div>`;
    await app.visit(body("Edit"));
    await expect(page.locator("#mount")).toHaveText("Idle");
    await page.getByText("Edit").click();
    await page.getByText("Start: 0").click();
    await expect(page.locator("#mount")).toHaveText("After 1: 1");
    await app.morph(body("Change"));
    await expect(page.locator("main")).toHaveText("Change Close Start: 1");
    await page.getByText("Close").click();
    await expect(page.locator("#mount")).toHaveText("Idle");
    expect(await app.log()).toEqual(["mount", "unmount"]);
  });

  test("a component that writes its own value back after each render comes to rest", async ({ app }) => {
    await app.visit(html`<div data-controller="echo" data-echo-label-value="Same"></div>`);
    await app.settle();
    expect(await app.log()).toEqual(["Same"]);
  });

  test("a fault names its component and cause, keeps the placeholder and spares other islands", async ({
    app,
    page,
  }) => {
    const faulty = [
      island("Countr"),
      island("Admin.Nothing"),
      island("constructor"),
      island("window.log.push(1)"),
      island("Counter", "{ name: 'x' }"),
      island("Version", "[1]"),
      island("Missing"),
      island("Fragile", { breaks: true }, { attributes: { id: "fragile" } }),
    ];
    await app.visit(html`${faulty}${counter()}`);
    await expect(page.locator("main > div")).toHaveText([...faulty.map(() => "Loading"), "Count: 0"]);
    expect(await app.log()).toEqual(["mount"]);
    expect(islandErrors(app)).toEqual([
      'React island "Admin.Nothing": there is no "Nothing" in Admin, which holds Legacy, Memo.',
      expect.stringMatching(/"Counter": data-polaris-react-props-value must be a JSON object.* but is \{ name: 'x' \}/),
      expect.stringContaining('"Countr": there is no "Countr" in the registry, which holds Counter, '),
      'React island "Fragile": out of stock',
      'React island "Missing": its import failed: Error: the network is down',
      expect.stringMatching(/"Version": .* must be a JSON object.* but is \[1\]/),
      expect.stringContaining('"constructor": there is no "constructor"'),
      expect.stringContaining('"window.log.push(1)": there is no "window"'),
    ]);

    const events = await app.record("polaris-react:error");
    const give = (id, props) =>
      page.locator(id).evaluate((element, json) => (element.dataset.polarisReactPropsValue = json), props);
    await give("#fragile", "{}");
    await expect(page.locator("#fragile")).toHaveText("whole");
    await give("#fragile", '{"breaks":true}');
    await expect(page.locator("#fragile")).toHaveText("Loading");
    await give("#island", "{oops");
    await page.getByText("Count: 0").click();
    await expect(page.locator("#island")).toHaveText("Count: 1");
    expect((await events()).map(({ detail }) => detail.component)).toEqual(["Fragile", "Counter"]);
    expect(islandErrors(app)).toHaveLength(2);
  });

  test("react-rails markup mounts once from frames and streams, and keeps its state through a morph", async ({
    app,
    page,
  }) => {
    app.route("/frame", () => layout(html`<turbo-frame id="frame">${rails("a", "A")}</turbo-frame>`));
    await app.visit('<turbo-frame id="frame" src="/frame" loading="lazy">…</turbo-frame>');
    await page.locator("#a button").click({ clickCount: 3 });
    await app.stream("append", "main", rails("b", "B"));
    await app.stream("replace", "a", rails("a", "New"), 'method="morph"');
    await expect(page.getByRole("button")).toHaveText(["New: 3", "B: 0"]);
    expect(await app.log()).toEqual(["mount", "mount"]);

    await app.stream("replace", "b", rails("b", "C"));
    expect(await app.log()).toEqual(["unmount", "mount"]);
    await page.evaluate(() => {
      window.ReactRailsUJS.mountComponents();
      window.ReactRailsUJS.unmountComponents("#b");
    });
    await expect(page.getByRole("button")).toHaveText(["New: 3"]);
    await page.evaluate(() => window.ReactRailsUJS.mountComponents(document.querySelector("main")));
    await expect(page.getByRole("button")).toHaveText(["New: 3", "C: 0"]);
    await app.settle();
    expect(await app.log()).toEqual(["unmount", "mount"]);
    await app.stream("update", "main");
    expect(await app.log()).toEqual(["unmount", "unmount"]);
  });

  test("data-component markup mounts any number of times, and leaves other libraries' alone", async ({ app, page }) => {
    await app.visit(`<div data-component="Counter" data-props='{"label":"A"}'></div>
      <div data-component="Counter" data-props='{"label":"B"}'></div>
      <div data-component="Counter"></div><div data-component="carousel">Not ours</div>`);
    await expect(page.locator("main > div")).toHaveText(["A: 0", "B: 0", "Count: 0", "Not ours"]);
  });

  test("hydrates prerendered HTML in place, with distinct ids, and repeats the server's console once", async ({
    app,
    page,
  }) => {
    const prerender = await renderer(version);
    const props = { label: "Größe" };
    const prerendered = async (component, idPrefix, logs) =>
      String(
        render("react_component", { component, props, hydrate: true, id_prefix: idPrefix, logs, content: "@" }),
      ).replace("@", await prerender(component, props, { idPrefix }));
    const printed = [];
    page.on("console", (message) => message.type() === "warning" && printed.push(message.text()));
    await app.visit(`${await prerendered("Counter", "a", [{ level: "warn", message: "low stock" }])}${await prerendered("Lazy", "b")}
      <div data-react-class="Counter" data-hydrate="t">${await prerender("Counter")}</div>
      <script>window.original ??= [...document.querySelectorAll("button")]</script>`);

    for (const button of await page.getByRole("button").all()) await button.click();
    await expect(page.getByRole("button")).toHaveText(["Größe: 1", "Größe: 1", "Count: 1"]);
    expect(
      await page.evaluate(
        () => new Set(window.original.filter((button) => button.isConnected).map(({ id }) => id)).size,
      ),
    ).toBe(3);
    await app.leave();
    await app.back();
    await expect(page.getByRole("button")).toHaveText(["Größe: 0", "Größe: 0", "Count: 0"]);
    expect((await app.log()).join(" ")).toBe("mount mount mount unmount unmount unmount mount mount mount");
    expect(printed).toEqual([expect.stringMatching(/\[server\].* low stock/)]);
  });
});
