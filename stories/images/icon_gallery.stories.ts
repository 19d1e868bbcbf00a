import { icons } from "#generated/data";
import { html, render, type IconName } from "stimulus-polaris/partials";

export default { title: "Images and icons/Icon gallery" };

const names = Object.keys(icons).sort() as IconName[];

/** Every icon with its name, and a field that keeps those whose names hold each word typed. */
function gallery(): HTMLElement {
  const search = render("text_field", { label: "Search icons", type: "search", auto_complete: "off" });
  const tiles = names.map(
    (name) =>
      html`<li
        data-name="${name.replace(/Icon$/, "").toLowerCase()}"
        style="padding: 12px 4px; text-align: center; overflow-wrap: anywhere"
      >
        ${render("icon", { source: name })}<span style="user-select: all">${name}</span>
      </li>`,
  );
  const root = document.createElement("div");
  root.innerHTML = String(
    html`${search}
      <p role="status" style="margin-block: 8px"></p>
      <ul
        style="display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); padding: 0; list-style: none"
      >
        ${tiles}
      </ul>`,
  );

  const filter = (): void => {
    const words = root
      .querySelector("input")!
      .value.toLowerCase()
      .split(/[\s_-]+/)
      .map((word) => word.replace(/(?<=.)icon$/, ""));
    const items = [...root.querySelectorAll("li")];
    for (const item of items) item.hidden = !words.every((word) => item.dataset.name!.includes(word));
    root.querySelector(":scope > [role=status]")!.textContent =
      `${items.filter(({ hidden }) => !hidden).length} of ${items.length} icons`;
  };
  root.addEventListener("input", filter);
  filter();
  return root;
}

export const Default = { use: "Pass a name as an `icon` or as the `source` of an icon.", render: gallery };
