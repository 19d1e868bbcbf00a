import { expect, html, layout, render } from "../../support/app.ts";
import { onEachReact, test } from "./support.ts";

const form = (body) =>
  html`<form method="post" action="/upload" enctype="multipart/form-data" data-turbo="false">
    ${body}<button>Send</button><button type="reset">Reset</button>
  </form>`;
const byHand = (props) =>
  html`<div
    id="zone"
    data-controller="polaris-react-dropzone"
    data-polaris-react-dropzone-props-value="${JSON.stringify(props)}"
  ></div>`;

async function drop(page, ...names) {
  const dataTransfer = await page.evaluateHandle((names) => {
    const transfer = new DataTransfer();
    for (const name of names) transfer.items.add(new File([`inside ${name}`], name, { lastModified: 1 }));
    return transfer;
  }, names);
  await page.locator(".Polaris-DropZone").dispatchEvent("drop", { dataTransfer });
}

onEachReact(() => {
  const zones = {
    "the partial": render("react_dropzone", { name: "files[]", accept: ".csv" }),
    "hand-written markup": byHand({ name: "files[]", accept: ".csv" }),
  };
  for (const [kind, zone] of Object.entries(zones)) {
    test(`react_dropzone: ${kind} reports drops and sends its files with a multipart form`, async ({ app, page }) => {
      app.route("/upload", async (request) => {
        const files = (await request.formData()).getAll("files[]");
        return layout((await Promise.all(files.map(async (file) => `${file.name}=${await file.text()}`))).join(), {
          scripts: [],
        });
      });
      await app.visit(form(zone));
      const events = await app.record("polaris-react-dropzone:drop", "polaris-react-dropzone:drop-rejected", "change");
      await drop(page, "a.csv", "b.png");
      await expect(page.getByRole("alert")).toHaveText("b.png: File type is not valid");
      expect(await events()).toEqual([
        { type: "change" },
        {
          type: "polaris-react-dropzone:drop",
          detail: { files: ["a.csv", "b.png"], acceptedFiles: ["a.csv"], rejectedFiles: ["b.png"] },
        },
        { type: "polaris-react-dropzone:drop-rejected", detail: { files: ["b.png"] } },
      ]);

      const chooser = page.waitForEvent("filechooser");
      await page.getByRole("button", { name: "Add files" }).click();
      await (await chooser).setFiles({ name: "c.csv", mimeType: "text/csv", buffer: Buffer.from("picked") });
      await drop(page, "a.csv", "d.csv");
      await page.getByRole("button", { name: "Remove d.csv" }).click();
      expect((await events()).filter(({ type }) => type === "change")).toHaveLength(4);
      await app.morph();
      await expect(page.locator(".Polaris-Tag")).toHaveText(["a.csv", "c.csv"]);
      await page.getByText("Send").click();
      await expect(page.locator("main")).toHaveText("a.csv=inside a.csv,c.csv=picked");
    });
  }
});

test("react_dropzone: a single file is replaced, required, and gone after a reset", async ({ app, page }) => {
  await app.visit(
    form(render("react_dropzone", { name: "logo", allow_multiple: false, required: true }, { locale: "de" })),
  );
  await page.getByText("Send").click();
  await expect(page.locator(".Polaris-DropZone input")).toBeFocused();
  await expect(page.getByRole("button", { name: "Datei hinzufügen" })).toBeVisible();
  await drop(page, "a.png");
  await drop(page, "b.png");
  expect(await app.formData()).toEqual([["logo", "b.png"]]);
  await page.getByText("Reset").click();
  await expect(page.locator(".Polaris-Tag")).toHaveCount(0);
  expect(await app.formData()).toEqual([["logo", ""]]);
});

test("react_dropzone: follows its props, leaves the page's theme alone, and unmounts on disconnect", async ({
  app,
  page,
}) => {
  await app.visit(form(byHand({ name: "files", label: "Old" })), {
    head: "<script>document.documentElement.className = 'p-theme-dark-experimental'</script>",
  });
  await drop(page, "a.csv");
  await app.morph(form(byHand({ name: "files", label: "New", disabled: true })));
  await expect(page.locator("label")).toHaveText("New");
  await expect(page.locator(".Polaris-Tag")).toHaveText("a.csv");
  expect(await app.formData()).toEqual([]);
  await expect(page.locator("html")).toHaveClass("p-theme-dark-experimental");
  await page.locator("#zone").evaluate((zone) => zone.removeAttribute("data-controller"));
  await expect(page.locator("#zone")).toHaveText("");
});

test("an island and a drop zone keep their state while a frame beside them advances", async ({ app, page }) => {
  const counter = render("react_component", { component: "Counter" });
  await app.visit(({ url }) => {
    const number = Number(new URL(url).searchParams.get("page") ?? 1);
    return html`${form(render("react_dropzone", { name: "files" }))}${counter}
      <turbo-frame id="list" data-turbo-action="advance"
        ><a href="/?page=${number + 1}">Page ${number}</a></turbo-frame
      >`;
  });
  await drop(page, "a.csv");
  await page.getByText("Count: 0").click();
  await page.getByText("Page 1").click();
  await expect(page).toHaveURL(/page=2/);
  await app.settle();
  await drop(page, "b.csv");
  await page.getByText("Count: 1").click();
  await expect(page.getByText("Count: 2")).toBeVisible();
  expect(await app.formData()).toEqual([
    ["files", "a.csv"],
    ["files", "b.csv"],
  ]);

  await app.back();
  await expect(page.getByText("Count: 0")).toHaveCount(1);
  await expect(page.locator(".Polaris-Tag")).toHaveText("a.csv");
  expect(await app.formData()).toEqual([["files", "a.csv"]]);
});
